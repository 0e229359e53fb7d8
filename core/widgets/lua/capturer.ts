/** The window that `KeybindManager` shows while it waits for a key. */
import { OtmlNode } from "../../base/otml/node.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import type { LuaKeys } from "../../keybinds/lua/lua_keys.ts";
import type { Callers } from "../../loader/callers.ts";
import type { Signals } from "../../loader/signals.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import { declarers, type TableDeclaration } from "../../lua/bridge/declare.ts";
import type { LuaFunction, LuaValue } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import { destroy } from "../tree.ts";
import type { Ui } from "../ui.ts";
import type { Widget } from "../widget.ts";

export interface CapturerServices {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly callers: Callers;
  readonly signals: Signals;
  readonly ui: Ui;
  readonly keys: LuaKeys;
}

interface CapturerContext extends CapturerServices {
  shown?: Widget;
}

const { field, method } = declarers<CapturerContext>().membersOf<unknown>();

function createCapturer(
  context: CapturerContext,
  text: string,
  onCapture?: LuaFunction,
  onCancel?: LuaFunction,
): Widget {
  const { ui, keys, signals, bridge, vm } = context;
  const owner = context.callers.owner();
  const finish = (callback: LuaFunction | undefined, args: LuaValue[]) => {
    if (context.shown === window) context.shown = undefined;
    const wasOpen = !window.destroyed;
    destroy(window);
    if (callback && wasOpen) context.callers.invoke(callback, args, owner);
  };
  const window = ui.build(new OtmlNode("CapturerWindow"), ui.root);
  const capturer = keys.manager.createCapturer(
    (combo) => finish(onCapture, [bytesOf(combo)]),
    () => finish(onCancel, []),
  );
  window.childById("context")?.caption.setText(text);
  signals.attach(bridge.wrap(window), "onDestroy", vm.native("cancel", () => capturer.cancel()));
  context.shown = window;
  return window;
}

export const CAPTURER: TableDeclaration<CapturerContext> = {
  name: "KeybindManager",
  doc: "It can show a window that captures a key.",
  members: [
    field("capturer: UIWidget?", "The window of the capture under way.", ({ shown }) => shown),
    method(
      "createCapturer(text: string, onCapture?: function, onCancel?: function): UIWidget",
      "Shows a window, and gives the next key to `onCapture` and to nothing else. Escape cancels.",
      (context, _, text, onCapture, onCancel) => createCapturer(context, text, onCapture, onCancel),
    ),
  ],
};
