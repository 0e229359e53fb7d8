/** A `*for` over a long list: until its rows are built and laid out. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { HostCore } from "../core/host/host_core.ts";
import { moduleFiles, scratch } from "../tests/support.js";
import { CLIENT } from "../tests/widgets/html/pages.js";
import { median, type Row, verify } from "./measure.ts";

const ROUNDS = 3;
const EACH = '*for="local item in self.items"';
const LISTS = {
  blocks: `<div ${EACH} class="row" onclick="print(item)"><span>{{item}}</span></div>`,
  "flex rows": `<div ${EACH} class="row" style="display: flex"><b>{{item}}</b><i>x</i></div>`,
  "table rows": `<table><tbody><tr ${EACH} class="row"><td>{{item}}</td></tr></tbody></table>`,
};

const LUA = `
  local self = Controller and Controller:new() or model
  function _G.fill(count)
    self.items = {}
    for i = 1, count do self.items[i] = 'Row ' .. i end
    _G.id = g_html.load('list', 'list.html')
  end
  function _G.finish()
    local rows = g_html.getRootWidget(id):querySelectorAll('.row')
    local isLaidOut = rows[#rows]:getY() > rows[1]:getY()
    g_html.destroy(id)
    return isLaidOut and #rows
  end`;

function pageWith(list: string): string {
  return `<style>.row:nth-child(odd) { background-color: #333 } .row:hover { color: red }</style>
    <html><div><div style="height: 300px; overflow: scroll">${list}</div></div></html>`;
}

/** In milliseconds of the processor. */
function timeToFill(host: HostCore, count: number): number {
  const { callers } = host.parts;
  const before = process.cpuUsage();
  callers.evaluate(`fill(${count})`, "bench");
  host.wait(60);
  const { user, system } = process.cpuUsage(before);
  verify(callers.evaluate("return finish()", "bench")[0] === count, "the rows are missing");
  host.wait(60);
  return (user + system) / 1000;
}

/** With a client that has HTML, its own Lua makes the rows. */
export function html(checkout?: string): Row[] {
  using small = scratch(CLIENT);
  const hasHtml = checkout !== undefined && existsSync(join(checkout, "data/styles/html.css"));
  return Object.entries(LISTS).map(([name, list]) => {
    const host = new HostCore({
      clock: "virtual",
      client: hasHtml ? checkout : small.path,
      sources: moduleFiles("list", LUA, "  autoload-priority: 2000\n", {
        "list.html": pageWith(list),
      }),
      onLog: () => {},
    });
    host.start();
    timeToFill(host, 1000);
    const time = (count: number) =>
      median(Array.from({ length: ROUNDS }, () => timeToFill(host, count)));
    const row = { baseline: time(200), ours: time(2000) };
    host.stop();
    return { ...row, work: `*for, 2,000 ${name}`, baselineName: "200", unit: "ms", target: 12 };
  });
}
