/** A running `othost` with its page open in Chromium. */
import assert from "node:assert/strict";
import { findProgram, launch } from "../../support.js";

const CHROMIUM = findProgram("chromium", "chromium-browser", "google-chrome");

export async function openBrowser() {
  const { chromium } = await import("playwright-core");
  return await chromium.launch({
    executablePath: CHROMIUM,
    chromiumSandbox: false,
    args: ["--disable-background-networking", "--disable-component-update", "--disable-gpu"],
  });
}

/** Starts the host in a folder, and resolves once it has printed its page's address. */
export async function serve(folder, ...args) {
  const host = launch(folder, ["--port", "0", ...args]);
  return Object.assign(host, { address: (await host.waitFor(/Page: (\S+)/))[1] });
}

/** The test gets `visit(host)`, which opens a tab. Any error in a tab's console fails it. */
export function pageTest(name, test) {
  Deno.test({
    name,
    ignore: !CHROMIUM,
    async fn() {
      const browser = await openBrowser();
      const errors = [];
      try {
        await test(async ({ address }, options = {}) => {
          const page = await browser.newPage({
            viewport: { width: 1280, height: 800 },
            ...options,
          });
          page.setDefaultTimeout(20_000);
          page.on("pageerror", (error) => errors.push(error.stack));
          page.on("console", (message) => {
            const isError = message.type() === "error" && !/WebSocket/.test(message.text());
            if (isError) errors.push(message.text());
          });
          await options.prepare?.(page);
          await page.goto(address);
          await page.locator("[data-widget=root]").waitFor();
          return page;
        });
      } finally {
        await browser.close();
      }
      assert.deepEqual(errors, []);
    },
  });
}
