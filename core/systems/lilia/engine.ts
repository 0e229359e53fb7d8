/** The functions of Lilia's engine that its keybinds are written with. */
import { keyName } from "../../keybinds/keys/codes.ts";
import { keyCodeOfEnum } from "../../keybinds/keys/key_enum.ts";
import { declarers, type TableDeclaration } from "../../lua/bridge/declare.ts";
import { isFunction, isTruthy, type LuaValue } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import { ENGINE_KEYS, enumOfName } from "./key_names.ts";

const { fn } = declarers<LuaVm>();

function isValid(vm: LuaVm, object: LuaValue): boolean {
  if (typeof object !== "object") return false;
  const ownAnswer = vm.index(object, "IsValid");
  if (isFunction(ownAnswer)) return isTruthy(vm.call(ownAnswer, [object])[0]);
  const isDestroyed = vm.index(object, "isDestroyed");
  return !isFunction(isDestroyed) || !isTruthy(vm.call(isDestroyed, [object])[0]);
}

export const ENGINE: TableDeclaration<LuaVm>[] = [{
  name: "_G",
  doc: "What Lilia's scripts expect of their engine.",
  constants: ENGINE_KEYS,
  members: [
    fn(
      "IsValid(object?: any): boolean",
      "Whether it is an object that is not destroyed. Its own `IsValid` method has the last word.",
      isValid,
    ),
  ],
}, {
  name: "input",
  doc: "Key names, for the `KEY_…` codes.",
  members: [
    fn(
      "GetKeyName(code?: integer): string?",
      "The name for a code.",
      (_, code = 0) => keyName(keyCodeOfEnum(code)),
    ),
    fn(
      "GetKeyCode(name: string): integer",
      "The code for a name, or `KEY_NONE`.",
      (_, name) => enumOfName(name),
    ),
  ],
}];
