/** The many objects of a host that never change once made. A checkpoint need not note them. */
import { isProto } from "../lua/fengari/saved_code.ts";
import { LuaString } from "../lua/fengari/string.ts";
import { AdoptedStyle } from "../widgets/adopted_style.ts";
import { Typeface } from "../widgets/text/typeface.ts";

export function isFixed(object: object): boolean {
  return object instanceof LuaString || isProto(object) || object instanceof AdoptedStyle ||
    object instanceof Typeface;
}
