/** From input to the picture in Chromium, and screenshots. */
import { chromium, type Page } from "playwright-core";
import { PageServer } from "../core/front/web/server.ts";
import { HostCore } from "../core/host/host_core.ts";
import { screenshot } from "../core/widgets/screenshots.ts";
import { findProgram } from "../tests/support.js";
import { median, type Row, verify } from "./measure.ts";
import { moduleOf, startedHost } from "./workloads.ts";

const ROUNDS = 60;
const BOOTS = 3;

/** Runs in the page. `window.shown` resolves once the last input's pixels are on the canvas. */
const STOPWATCH = `
  let start, done;
  window.arm = () => void (window.shown = new Promise((resolve) => done = resolve));
  for (const type of ["keydown", "mousemove"]) {
    addEventListener(type, (event) => start = event.timeStamp, true);
  }
  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (...args) {
    putImageData.apply(this, args);
    const resolve = done;
    // The task after this frame's callbacks runs once the browser has laid out and painted.
    setTimeout(() => resolve?.(performance.now() - start));
  };`;

function buttons(count: number): HostCore {
  const lua = `
    local first
    for i = 0, ${count - 1} do
      local button = g_ui.createWidget('Button', rootWidget)
      button:setText(i % 10)
      button:setRect({ x = i % 50 * 16, y = math.floor(i / 50) * 15, width = 16, height = 15 })
      first = first or button
    end
    g_keyboard.bindKeyDown('F2', function() first:setText((first:getText() + 1) % 10) end)`;
  return startedHost(moduleOf("buttons", lua), "real");
}

async function timeInput(page: Page, act: () => Promise<void>): Promise<number> {
  // Input comes at any moment of a frame.
  await page.waitForTimeout(20 + Math.random() * 17);
  await page.evaluate("arm()");
  await act();
  return await page.evaluate("shown");
}

async function inputToPicture(executablePath: string): Promise<Row[]> {
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
  const stages = [];
  for (const count of [2000, 20]) {
    const core = buttons(count);
    const server = new PageServer(core, 0);
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    await page.addInitScript(STOPWATCH);
    await page.goto(server.address);
    const { x, y } = (await page.locator("[data-widget=root]").boundingBox())!;
    verify(await page.locator("[data-widget]").count() === count + 1, "widgets are missing");
    stages.push({ core, server, page, x, y, key: [] as number[], hover: [] as number[] });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { page, x, y, key, hover } of stages) {
      key.push(await timeInput(page, () => page.keyboard.press("F2")));
      hover.push(await timeInput(page, () => page.mouse.move(x + 24 + round % 2 * 16, y + 8)));
    }
  }
  await browser.close();
  for (const { core, server } of stages) {
    await server.close();
    core.stop();
  }
  const [many, few] = stages;
  return (["key", "hover"] as const).map((input) => ({
    work: `A ${input} to the picture in Chromium, 2000 widgets`,
    unit: "ms",
    ours: median(many[input]),
    baseline: median(few[input]),
    baselineName: "20 widgets",
    target: 1.5,
  }));
}

function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Both are warm: the boots have the cache of compiled Lua, and the images have been drawn before. */
function gameScreen(client: string): Row {
  const cache = Deno.makeTempDirSync();
  let core: HostCore | undefined;
  const boots = Array.from({ length: BOOTS + 1 }, () => {
    core?.stop();
    return timed(() => {
      core = new HostCore({ client, cache, clock: "virtual", onLog() {}, onPrint() {} });
      core.start();
    });
  });
  const { game, ui } = core!.parts;
  game.login("Bench");
  core!.wait(1000);
  verify(screenshot(ui).length > 20_000, "the screen is blank");
  const ours = median(Array.from({ length: 15 }, () => timed(() => screenshot(ui))));
  core!.stop();
  Deno.removeSync(cache, { recursive: true });
  const work = "A screenshot of the client's game screen";
  return {
    work,
    unit: "ms",
    ours,
    baseline: median(boots.slice(1)),
    baselineName: "its boot",
    target: 0.2,
  };
}

export async function pictures(client?: string): Promise<Row[]> {
  const browser = findProgram("chromium", "chromium-browser", "google-chrome");
  if (!browser) console.error("Chromium was not found, so the page is not timed");
  return [...browser ? await inputToPicture(browser) : [], ...client ? [gameScreen(client)] : []];
}
