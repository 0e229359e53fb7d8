import { CommandError } from "../../base/problems/errors.ts";
import { describeValue } from "../../commands/values/describe.ts";
import { countEntries, entriesOf, hasEntries } from "../../commands/values/entries.ts";
import { describeResult } from "../../commands/values/lines.ts";
import type { LuaValue } from "../../lua/values.ts";
import { widgetIn } from "../../widgets/lua/widget_in.ts";
import type { ShownValue, Unfolding } from "./page/console_protocol.ts";

const MAX_KEPT = 20_000;
const PART = 100;

/** The Lua values that the pages may ask to unfold. The longest unused are let go. */
export class ShownValues {
  readonly #kept = new Map<number, LuaValue>();
  #lastHandle = 0;

  show(value: LuaValue, text = describeResult(value)): ShownValue {
    if (!hasEntries(value)) return { text };
    this.#kept.set(++this.#lastHandle, value);
    if (this.#kept.size > MAX_KEPT) this.#kept.delete(this.#kept.keys().next().value!);
    const widget = widgetIn(value);
    const isInTree = widget && widget.lineage.includes(widget.ui.root);
    return { text, handle: this.#lastHandle, widget: isInTree ? widget.serial : undefined };
  }

  /** Some of what it holds now. */
  unfold(handle: number, start: number): Unfolding {
    const value = this.#kept.get(handle);
    if (value === undefined) throw new CommandError("That value is too old: ask for it again");
    this.#kept.delete(handle);
    this.#kept.set(handle, value);
    const entries = entriesOf(value, start, PART)
      .map(({ name, value }) => ({ name, ...this.show(value, describeValue(value)) }));
    return { entries, total: countEntries(value) };
  }
}
