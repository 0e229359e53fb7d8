import type { Place } from "../../../base/problems/problem.ts";
import { bytesOf } from "../../../base/text/bytes.ts";
import { sourceAtLine } from "../../../loader/module_runner.ts";
import type { Owner } from "../../../loader/owner.ts";
import { fieldsOf, type Signals } from "../../../loader/signals.ts";
import { withLineMark } from "../../../lua/library/line_marks.ts";
import { LuaTable } from "../../../lua/table.ts";
import type { LuaValue } from "../../../lua/values.ts";
import type { WidgetsContext } from "../../lua/context.ts";
import { widgetIn } from "../../lua/widget_in.ts";
import type { Widget } from "../../widget.ts";
import { LOOP, setterOf } from "../attributes.ts";
import type { PageScripting } from "../scripting.ts";

type Services = Pick<WidgetsContext, "vm" | "bridge" | "callers"> & { readonly signals: Signals };

const CALLER = "local method = ... return function(...) method(...) end";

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

  placed(code: string, place: Place): string {
    return withLineMark(code, place);
  }

  /** Without a list, the client's library fails in a way that names neither page nor line. */
  placedLoop(loop: string, place: Place): string {
    return loop.replace(
      LOOP,
      (_, start, list) => `${start}(g_html.__list(${withLineMark(list, place)}))`,
    );
  }

  /** What goes wrong in the method is then told at the page's line, not at the library's. */
  lendMethod(widget: Widget, method: string, { file, line = 1 }: Place, work: () => void): void {
    const { vm, bridge, signals, callers } = this.services;
    const object = bridge.wrap(widget);
    const name = bytesOf(method);
    const chunk = vm.compile(sourceAtLine(CALLER, line), bytesOf(`=${file}`), callers.owner());
    const [caller] = vm.callInline(chunk, [signals.handlerOf(object, name)]);
    const fields = fieldsOf(object);
    const own = fields.get(name);
    fields.set(name, caller);
    try {
      work();
    } finally {
      fields.set(name, own);
    }
  }

  setAttribute(widget: Widget, name: string, text: string): void {
    const { bridge, signals, callers } = this.services;
    if (name === "text" || name === "title") return widget.caption.setText(text);
    const object = bridge.wrap(widget);
    const field = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    const setter = signals.handlerOf(object, bytesOf(setterOf(name)));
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
