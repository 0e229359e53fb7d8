import { bytesOf } from "../../../base/text/bytes.ts";
import type { Owner } from "../../../loader/owner.ts";
import { fieldsOf, type Signals } from "../../../loader/signals.ts";
import { LuaTable } from "../../../lua/table.ts";
import type { LuaValue } from "../../../lua/values.ts";
import type { WidgetsContext } from "../../lua/context.ts";
import { widgetIn } from "../../lua/widget_in.ts";
import type { Widget } from "../../widget.ts";
import type { PageScripting } from "../scripting.ts";

type Services = Pick<WidgetsContext, "vm" | "bridge" | "callers"> & { readonly signals: Signals };

function valueOf(text: string): LuaValue {
  if (text === "" || text === "true" || text === "false") return text !== "false";
  return Number.isFinite(Number(text)) ? Number(text) : bytesOf(text);
}

export class LuaPageScripting implements PageScripting {
  constructor(private readonly services: Services) {}

  has(widget: Widget, method: string): boolean {
    const { signals, bridge } = this.services;
    return signals.handlerOf(bridge.wrap(widget), method) !== undefined;
  }

  hasClass(name: string): boolean {
    return this.services.vm.globals.get(name) instanceof LuaTable;
  }

  spend(): void {
    this.services.vm.meter.spend(1);
  }

  /** Calls the setter of that name, or else sets a field. */
  setAttribute(widget: Widget, name: string, text: string): void {
    const { bridge, signals, callers } = this.services;
    if (name === "text" || name === "title") return widget.caption.setText(text);
    const object = bridge.wrap(widget);
    const field = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    const setterName = `set${field[0].toUpperCase()}${field.slice(1)}`;
    const setter = signals.handlerOf(object, bytesOf(setterName));
    if (setter === undefined) fieldsOf(object).set(bytesOf(field), valueOf(text));
    else callers.invoke(setter, [object, valueOf(text)]);
  }

  newRadioGroup(): Widget | undefined {
    const { vm, callers } = this.services;
    if (!this.hasClass("UIRadioGroup")) return undefined;
    return widgetIn(callers.invoke(vm.index(vm.globals.get("UIRadioGroup"), "create"), [])?.[0]);
  }

  /**
   * Works under a frame of the owner's own Lua. The rows of a `*for` are added by a timer of the
   * client's library, and would otherwise be that library's.
   */
  onBehalfOf<Result>(owner: Owner, work: () => Result): Result {
    const { vm, callers } = this.services;
    if (callers.caller() === owner) return work();
    let outcome!: { result: Result } | { error: Error };
    const native = vm.native("html", () => {
      try {
        outcome = { result: work() };
      } catch (error) {
        if (!(error instanceof Error)) throw error;
        outcome = { error };
      }
    });
    vm.callInline(vm.compile("local work = ... work()", "=html", owner), [native]);
    if ("error" in outcome) throw outcome.error;
    return outcome.result;
  }
}
