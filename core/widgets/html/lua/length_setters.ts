import type { WidgetsContext } from "../../lua/context.ts";
import { widgetIn } from "../../lua/widget_in.ts";
import { elementOf } from "../element.ts";
import { sizingOf } from "../properties.ts";

/**
 * On an element, `setWidth` and `setHeight` are CSS's: they take `"50%"` and `"auto"`, and add the
 * padding. A host that never loads a page does not pay for this.
 */
export function extendLengthSetters({ vm, bridge }: WidgetsContext): void {
  const methods = bridge.tables.get("UIWidget")!;
  for (const [name, dimension] of [["setWidth", "width"], ["setHeight", "height"]] as const) {
    const plain = methods.get(name);
    const setter = vm.native(name, (args) => {
      const [self, value] = args;
      const element = elementOf(widgetIn(self));
      const text = typeof value === "number" ? value.toFixed(3) : String(value);
      const sizing = element && sizingOf(text.trim().toLowerCase());
      if (!sizing) return vm.callInline(plain, args);
      element.setLength(dimension, sizing);
      return [];
    });
    methods.set(name, setter);
  }
}
