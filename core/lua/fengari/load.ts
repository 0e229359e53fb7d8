/**
 * Loads a private copy of fengari's compiler and VM, so that what we change in it is invisible to
 * any other user of fengari in the process. Its libraries, which reach the system, never load.
 */

import { formatNumber, modulo } from "../numbers.ts";
import type { Internals } from "./internals.ts";
import { linesOfLuaJit } from "./lines.ts";
import { sourceOf } from "./sources.ts";
import { STRING_MODULE } from "./string.ts";

export const MAX_STACK_SLOTS = 130_000;

/** Reading FENGARICONF would need a permission, and would let it change the dialect. */
const PROCESS = { env: {} };
/** Asked only for the search paths of the libraries. */
const OS = { platform: () => "linux" };

const modules = new Map<string, { exports: object }>();

function load(name: string): object {
  if (!modules.has(name)) {
    const module = { exports: {} };
    modules.set(name, module);
    sourceOf(name)(module, (path) => path === "os" ? OS : load(/\w+/.exec(path)![0]), PROCESS);
  }
  return modules.get(name)!.exports;
}

function part<Name extends keyof Internals>(name: Name): Internals[Name] {
  return load(name) as Internals[Name];
}

/** Replaces members of a fengari module, and fails if one of them is not there to replace. */
export function replace<Module extends object>(module: Module, members: Partial<Module>): void {
  for (const name of Object.keys(members)) {
    if (!(name in module)) throw new Error(`fengari has no "${name}": othost needs version 0.1.5`);
  }
  Object.assign(module, members);
}

/** The rest of fengari copies these members as it loads, so they are replaced first. */
function adaptFoundations(): void {
  replace(part("luaconf"), {
    LUA_COMPAT_FLOATSTRING: true,
    LUAI_MAXSTACK: MAX_STACK_SLOTS,
    lua_number2str: formatNumber,
  });
  replace(part("llimits"), { luai_nummod: (_L, a, b) => modulo(a, b) });
  const { lislalpha, lislalnum } = part("ljstype");
  replace(part("ljstype"), {
    lislalpha: (byte) => byte >= 0x80 || lislalpha(byte),
    lislalnum: (byte) => byte >= 0x80 || lislalnum(byte),
  });
  replace(part("lstring"), STRING_MODULE);
}

/** The parser and the code generator need each other, so the parser's module is filled in last. */
function loadParser(): void {
  const parser = {};
  modules.set("lparser", { exports: parser });
  // fengari's modules need each other too, and this is an order in which they load.
  part("lapi");
  replace(part("lcode"), linesOfLuaJit(part("lcode"), part("lopcodes").OpCodesI.OP_CALL));
  modules.delete("lparser");
  Object.assign(parser, load("lparser"));
}

export const defs = part("defs");
adaptFoundations();
loadParser();
export const ldebug = part("ldebug");
export const ldo = part("ldo");
export const lfunc = part("lfunc");
export const ljstype = part("ljstype");
export const llex = part("llex");
export const lobject = part("lobject");
export const lopcodes = part("lopcodes");
export const lstate = part("lstate");
export const ltable = part("ltable");
export const ltm = part("ltm");
export const lvm = part("lvm");
export const lzio = part("lzio");
