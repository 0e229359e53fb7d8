import { LuaUserdata, type LuaValue } from "../../lua/values.ts";
import { Widget } from "../widget.ts";

/** The widget that a Lua value stands for, if it is one. */
export function widgetIn(value: LuaValue): Widget | undefined {
  const payload = value instanceof LuaUserdata ? value.payload : undefined;
  return payload instanceof Widget ? payload : undefined;
}
