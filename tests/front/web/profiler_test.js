import assert from "node:assert/strict";
import { moduleFiles, scratch, within } from "../../support.js";
import { pageTest, serve } from "./browser.js";

pageTest(
  "the profiler records, lists a timer, and saves a .cpuprofile",
  async (visit, download) => {
    const lua = "function tick() end\ncycleEvent(tick, 20)";
    using folder = scratch(within("modules", moduleFiles("demo", lua)));
    await using host = await serve(folder);
    const page = await visit(host);
    await page.getByRole("tab", { name: "Develop" }).click();
    await page.getByRole("tab", { name: "Profiler" }).click();
    const save = page.getByRole("button", { name: "Save .cpuprofile" });
    assert.equal(await save.isDisabled(), true);
    await page.getByRole("button", { name: "Record" }).click();
    await page.getByRole("rowheader", { name: "timer: tick /demo/demo.lua:1" }).waitFor();
    await page.getByRole("button", { name: "Stop", exact: true }).click();
    await page.getByRole("button", { name: "Record" }).waitFor();
    assert.match(await page.locator(".profiler p").innerText(), /fengari's.*relative/);
    const { nodes } = JSON.parse(await download(save));
    assert.ok(nodes.some(({ callFrame }) => callFrame.functionName === "tick"));
  },
);
