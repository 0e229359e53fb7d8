/** A running `othost` with its page open in a browser. */
import assert from "node:assert/strict";
import { eventually, findProgram, launch, PATIENCE_SECONDS, scratch } from "../../support.js";
import { lagBy } from "./lag.js";

const CHROMIUM = findProgram("chromium", "chromium-browser", "google-chrome");
const FIREFOX = findProgram("firefox-esr", "firefox");
const LAG_MS = Number(Deno.env.get("OTHOST_LAG_MS") ?? 0);

/** `pageTest` then runs in Firefox. */
const IS_FIREFOX = Deno.env.get("OTHOST_BROWSER") === "firefox";
/** How the page names the browser of `pageTest`. */
export const BROWSER_NAME = IS_FIREFOX ? "Firefox" : "The browser";

export async function openBrowser() {
  const { chromium } = await import("playwright-core");
  return await chromium.launch({
    executablePath: CHROMIUM,
    chromiumSandbox: false,
    args: ["--disable-background-networking", "--disable-component-update", "--disable-gpu"],
  });
}

/** This channel drives an ordinary Firefox, over WebDriver BiDi. */
export async function openFirefox(downloadsPath) {
  const { firefox } = await import("playwright-core");
  return await firefox.launch({ channel: "moz-firefox", executablePath: FIREFOX, downloadsPath });
}

/** The text of the file that a click saves. Firefox tells its driver of no download. */
async function downloadBy(button, folder) {
  if (!IS_FIREFOX) {
    const [file] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
    return Deno.readTextFileSync(await file.path());
  }
  await button.click();
  let text;
  await eventually(() => {
    const [file, ...parts] = Deno.readDirSync(folder.path);
    text = folder.read(file.name);
    assert.ok(text !== "" && parts.length === 0 && !file.name.endsWith(".part"));
  });
  return text;
}

/** Starts the host in a folder, and resolves once it has printed its page's address. */
export async function serve(folder, ...args) {
  const host = launch(folder, ["--port", "0", ...args]);
  try {
    return Object.assign(host, { address: (await host.waitFor(/Page: (\S+)/))[1] });
  } catch (error) {
    await host.stop();
    throw error;
  }
}

export async function canvasPng(page) {
  const address = await page.locator(".surface canvas").evaluate((canvas) => canvas.toDataURL());
  return Uint8Array.fromBase64(address.split(",")[1]);
}

/**
 * The test gets `visit(host)`, which opens a tab, and `download(button)`. Any error in a tab's
 * console fails it, but for a lost connection: a test may end its host first.
 */
export function pageTest(name, test) {
  if (IS_FIREFOX) firefoxTest(name, test);
  else chromiumTest(name, test);
}

export function chromiumTest(name, test) {
  browserTest(name, CHROMIUM && openBrowser, test);
}

export function firefoxTest(name, test) {
  browserTest(`in Firefox, ${name}`, FIREFOX && openFirefox, test);
}

function browserTest(name, open, test) {
  Deno.test({
    name,
    ignore: !open,
    async fn() {
      using downloads = scratch();
      const browser = await open(downloads.path);
      const errors = [];
      const noteError = (text) => {
        if (!/WebSocket|ws:\/\//.test(text)) errors.push(text);
      };
      try {
        const visit = async ({ address }, { lagMs = LAG_MS, ...options } = {}) => {
          const page = await browser.newPage({
            viewport: { width: 1280, height: 800 },
            ...options,
          });
          page.setDefaultTimeout(PATIENCE_SECONDS * 1000);
          page.on("pageerror", (error) => noteError(error.stack));
          page.on("console", (message) => {
            if (message.type() === "error") noteError(message.text());
          });
          if (lagMs > 0) await page.addInitScript(lagBy, lagMs);
          await options.prepare?.(page);
          await page.goto(address);
          await page.locator("[data-widget=root]").waitFor();
          return page;
        };
        await test(visit, (button) => downloadBy(button, downloads));
      } finally {
        await browser.close();
      }
      assert.deepEqual(errors, []);
    },
  });
}
