/** The console's `lua`. */
import type { BuiltInCommand } from "../../base/command.ts";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import type { Callers } from "../../loader/callers.ts";
import { LuaError } from "../../lua/errors.ts";
import type { LuaValue } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import { completeLua, type Scope } from "../completion.ts";
import type { Console } from "../console.ts";
import { linesOf } from "../values/lines.ts";

export interface LuaCommandServices extends Scope {
  readonly callers: Callers;
  readonly console: Console;
}

function isExpression(vm: LuaVm, code: string): boolean {
  try {
    vm.compile(`return ${bytesOf(code)}`, "=console");
    return true;
  } catch (error) {
    if (error instanceof LuaError) return false;
    throw error;
  }
}

/** A program reads this, so it is what `print` gives, unless that is only an address. */
function textForProgram(vm: LuaVm, value: LuaValue): string {
  const hasText = typeof value !== "object" || vm.metatableOf(value)?.get("__tostring");
  if (!hasText) return linesOf([value]).join("\n");
  return textOf(String(vm.call(vm.globals.get("tostring"), [value])[0]));
}

export function luaCommand(services: LuaCommandServices): BuiltInCommand {
  const { vm, callers, console } = services;
  return {
    name: "lua",
    help: "CODE: runs Lua, and shows what an expression gives",
    isPrivileged: true,
    takesLine: true,
    complete: (code) => completeLua(services, code),
    run(_, code) {
      const values = callers.evaluate(isExpression(vm, code) ? `return ${code}` : code, "console");
      if (values.length === 0) return;
      if (console.viewers.size > 0) {
        for (const show of console.viewers) show(values);
      } else if (values.some((value) => value !== undefined)) {
        return [values.map((value) => textForProgram(vm, value)).join("\t")];
      }
    },
  };
}
