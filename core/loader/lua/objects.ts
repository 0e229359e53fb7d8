import { BASE_CLASS } from "../../lua/bridge/bridge.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { wrongType } from "../../lua/library/arguments.ts";
import { LuaUserdata, type LuaValue } from "../../lua/values.ts";
import { fn, type LoaderContext } from "./context.ts";

function asObject(value: LuaValue): LuaUserdata {
  if (value instanceof LuaUserdata) return value;
  throw wrongType([value], 0, BASE_CLASS);
}

export const OBJECTS: TableDeclaration<LoaderContext> = {
  name: BASE_CLASS,
  doc: "Every object of the engine has these as methods.",
  members: [
    fn(
      "getClassName(object: any): string?",
      "The name of its class.",
      ({ bridge }, object) => bridge.classNameOf(asObject(object)),
    ),
    fn(
      "getFieldsTable(object: any): table?",
      "The fields that Lua has stored on it, if there are any.",
      (_, object) => asObject(object).fields,
    ),
  ],
};
