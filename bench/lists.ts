/** A change to a list should cost what it touches, however long the list is. */
import process from "node:process";
import { HostCore } from "../core/host/host_core.ts";
import { median, race, type Row, verify } from "./measure.ts";
import { moduleOf } from "./workloads.ts";

const ROUNDS = 9;

function hostWith(lua: string) {
  const core = new HostCore({
    sources: moduleOf("list", lua),
    clock: "virtual",
    limits: { widgets: 100_000, runMilliseconds: 600_000 },
    onLog({ level, message }) {
      if (level === "error") throw new Error(message);
    },
  });
  core.start();
  const run = (code: string) => {
    const [result] = core.parts.callers.evaluate(code, "bench");
    core.settle();
    return result;
  };
  return { core, run };
}

/**
 * Milliseconds of processor time to hide each row, to show each, and to destroy each. On a busy
 * machine the wall clock would favour the short run, which fits in one turn of the scheduler.
 */
function eachRow(rows: number): number[] {
  const { core, run } = hostWith(`
    _G.list = g_ui.createWidget('TextList', rootWidget) list:resize(200, 400)
    for i = 1, ${rows} do g_ui.createWidget('ListItem', list):setText(i) end`);
  const times = ["hide", "show", "destroy"].map((verb) => {
    const start = process.cpuUsage();
    run(`for _, row in ipairs(list:getChildren()) do row:${verb}() end`);
    const { user, system } = process.cpuUsage(start);
    const isLong = Number(run("return list:getChildrenRect().height")) > rows * 10;
    verify(isLong === (verb === "show"), `${verb} did not change the list`);
    return (user + system) / 1000;
  });
  core.stop();
  return times;
}

/** As a client's chat: wrapping text fields, from the bottom up. Events run after each line. */
function consoleOf(lines: number) {
  const { core, run } = hostWith(`
    g_ui.importStyleFromString('Line < UITextEdit\\n  height: 14\\n  text-wrap: true\\n  text-auto-resize: true\\n  focusable: false')
    local log = g_ui.createWidget('TextList', rootWidget) log:resize(400, 200)
    log:getLayout():setAlignBottom(true)
    local count = 0
    local function add()
      count = count + 1
      g_ui.createWidget('Line', log):setText('Somebody says: line ' .. count)
    end
    for _ = 1, ${lines} do add() end
    function _G.say() add() log:getFirstChild():destroy() end
    function _G.rise() return log:getLastChild():getY() - log:getFirstChild():getY() end`);
  const { vm } = core.parts;
  const say = () => {
    vm.call(vm.globals.get("say"));
    core.settle();
    return 1;
  };
  return {
    say,
    check: () => verify(run("return rise()") === (lines - 1) * 14, "the lines are out of place"),
  };
}

export function lists(): Row[] {
  const rounds = Array.from({ length: ROUNDS }, () => [eachRow(5000), eachRow(500)]);
  const rows = ["Hide", "Show", "Destroy"].map((verb, i) => ({
    work: `${verb} each of 5000 rows`,
    unit: "ms",
    ours: median(rounds.map(([long]) => long[i])),
    baseline: median(rounds.map(([, short]) => short[i])),
    baselineName: "500 rows",
    target: 12,
  }));
  const long = consoleOf(50_000);
  const short = consoleOf(500);
  const { ours, baseline } = race({ ours: long.say, baseline: short.say });
  long.check();
  short.check();
  const work = "Add a line to 50000 and drop the first";
  return [...rows, { work, unit: "µs", ours, baseline, baselineName: "500 lines", target: 3 }];
}
