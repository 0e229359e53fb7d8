/** What `host.NAME(…)` does in Lua: whatever the harness does under that name. */
import { lstatSync } from "node:fs";
import { join } from "node:path";
import { isPlainFileName } from "../../base/storage/file_names.ts";
import { ProblemError } from "../../base/problems/errors.ts";
import { nearest } from "../../base/text/suggest.ts";
import { Host } from "../../host/host.ts";
import type { Parts } from "../../host/parts.ts";
import { viewOf } from "../../host/widget_view.ts";
import { luaToPlain, plainToLua } from "../../lua/bridge/plain_values.ts";
import { formatNumber } from "../../lua/numbers.ts";
import { type LuaValue, typeName } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import { findWidget, requireWidget } from "../../widgets/find.ts";
import { widgetIn } from "../../widgets/lua/widget_in.ts";
import { savePicture, screenshot, screenshotCommand } from "../../widgets/screenshots.ts";
import type { Widget } from "../../widgets/widget.ts";
import type { PictureOptions } from "../testing/pictures.ts";
import { TestHost } from "../testing/test_host.ts";
import { show } from "./show.ts";

/** The runner starts and ends the host. */
const RUNNERS_OWN = ["constructor", "start", "dispose", "act", "afterAction"];

/** The parameters that cannot be left out. */
const PARAMETERS = new Map<string, readonly ("string" | "number" | "widget")[]>(Object.entries({
  press: ["string"],
  keyDown: ["string"],
  keyUp: ["string"],
  hold: ["string", "number"],
  type: ["string"],
  wait: ["number"],
  lua: ["string"],
  run: ["string"],
  assertScreenshot: ["string"],
  widget: ["widget"],
  findWidget: ["widget"],
  click: ["widget"],
  rightClick: ["widget"],
  doubleClick: ["widget"],
  hover: ["widget"],
  drag: ["widget"],
}));
const TAKES_VIEWS = /^(?:click|rightClick|doubleClick|hover|drag|snapshot)$/;

/** A test's host, and where its pictures are. */
export interface Stage {
  readonly host: TestHost;
  readonly parts: Parts;
  /** The test file's folder. */
  readonly folder: string;
  /** Whether new pictures take the place of the stored ones. */
  readonly update?: boolean;
}

/** Where Lua needs something other than a copy of the harness's answer. */
const OWN_ACTIONS: Record<string, (stage: Stage, args: unknown[]) => LuaValue | void> = {
  widget: ({ parts: { bridge, ui } }, [id]) => bridge.wrap(requireWidget(ui, String(id))),
  findWidget: ({ parts: { bridge, ui } }, [id]) => bridge.toLua(findWidget(ui, String(id))),
  allCalls: ({ host, parts }) => plainToLua(parts.vm, host.game.allCalls),
  allowLeaks({ parts }) {
    parts.loader.onLeftovers = () => {};
  },
  assertScreenshot({ host, folder, update }, [name, how]) {
    const { id, maxPixels }: PictureOptions = typeof how === "string" ? { id: how } : how ?? {};
    host.assertScreenshot(pictureIn(folder, String(name)), { id, maxPixels, update });
  },
};

/** Lua names the file, so it must be a picture within the test's own folder. */
function pictureIn(folder: string, name: string): string {
  const steps = name.split("/");
  const isLink = (_step: string, index: number) =>
    lstatSync(join(folder, ...steps.slice(0, index + 1)), { throwIfNoEntry: false })
      ?.isSymbolicLink();
  if (/\.png$/i.test(name) && steps.every(isPlainFileName) && !steps.some(isLink)) {
    return join(folder, name);
  }
  throw new Error(`"${name}" is not the name of a .png file within the test's folder`);
}

/** The same for the console's command, which `host.run` reaches. */
export function confinePictures({ parts: { console, ui }, folder }: Stage): void {
  console.define({
    ...screenshotCommand(ui),
    run: ([name = ""]) => savePicture(pictureIn(folder, name), screenshot(ui)),
  });
}

function actionsOf(host: TestHost): string[] {
  const members = [Host.prototype, TestHost.prototype, host].flatMap(Object.getOwnPropertyNames);
  return [...members.filter((name) => !RUNNERS_OWN.includes(name)), ...Object.keys(OWN_ACTIONS)];
}

/** The path of ids by which the harness finds a widget. */
function pathOf(widget: Widget): string {
  return widget.parent?.parent ? `${pathOf(widget.parent)}.${widget.id}` : widget.id;
}

/** The harness is typed for TypeScript, and says nothing of use about a wrong argument. */
function argumentFor(vm: LuaVm, action: string, index: number, value: LuaValue): unknown {
  const expected = PARAMETERS.get(action)?.[index];
  const widget = widgetIn(value);
  if (widget && expected !== "string" && expected !== "number") {
    return TAKES_VIEWS.test(action) ? viewOf(widget) : pathOf(widget);
  }
  if (expected === "string" && typeof value === "number") return formatNumber(value);
  if (expected !== undefined && typeName(value) !== (expected === "widget" ? "string" : expected)) {
    const wanted = expected === "widget" ? "an id or a widget" : `a ${expected}`;
    throw new ProblemError(`host.${action} takes ${wanted}, and got ${show(value)}`);
  }
  return luaToPlain(vm, value);
}

export function perform(stage: Stage, action: string, args: LuaValue[]): LuaValue {
  const { host, parts: { vm } } = stage;
  const length = Math.max(args.length, PARAMETERS.get(action)?.length ?? 0);
  const plain = Array.from({ length }, (_, i) => argumentFor(vm, action, i, args[i]));
  if (Object.hasOwn(OWN_ACTIONS, action)) {
    return OWN_ACTIONS[action](stage, plain) ?? undefined;
  }
  const actions = actionsOf(host);
  if (!actions.includes(action)) {
    throw new ProblemError(`there is no host.${action}`, { suggestion: nearest(action, actions) });
  }
  const member = Reflect.get(host, action);
  return plainToLua(vm, typeof member === "function" ? member.apply(host, plain) : member);
}
