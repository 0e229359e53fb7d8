/**
 * Loads a private copy of fengari's compiler and VM, so that what we change in it is invisible to
 * any other user of fengari in the process. Its libraries, which reach the system, never load.
 */
import { createRequire } from "node:module";
import process from "node:process";
import "fengari/package.json" with { type: "json" };
import { formatNumber } from "../numbers.ts";
import type { Internals } from "./internals.ts";
import { linesOfLuaJit } from "./lines.ts";
import { STRING_MODULE } from "./string.ts";

export const MAX_STACK_SLOTS = 130_000;

const require = createRequire(import.meta.resolve("fengari/package.json"));

function part<Name extends keyof Internals>(name: Name): Internals[Name] {
  return require(`./src/${name}.js`);
}

/** Replaces members of a fengari module, and fails if one of them is not there to replace. */
export function replace<Module extends object>(module: Module, members: Partial<Module>): void {
  for (const name of Object.keys(members)) {
    if (!(name in module)) throw new Error(`fengari has no "${name}": othost needs version 0.1.5`);
  }
  Object.assign(module, members);
}

function takeFromCache(): typeof require.cache {
  const sources = require.resolve("./src/defs.js").slice(0, -"defs.js".length);
  const taken = Object.entries(require.cache).filter(([path]) => path.startsWith(sources));
  for (const [path] of taken) delete require.cache[path];
  return Object.fromEntries(taken);
}

/** The rest of fengari copies these members as it loads, so they are replaced first. */
function adaptFoundations(): Pick<Internals, "defs"> {
  // Reading FENGARICONF would need a permission, and would let it change the dialect.
  const environment = process.env;
  process.env = {};
  const defs = part("defs");
  process.env = environment;

  replace(part("luaconf"), {
    LUA_COMPAT_FLOATSTRING: true,
    LUAI_MAXSTACK: MAX_STACK_SLOTS,
    lua_number2str: formatNumber,
  });
  replace(part("llimits"), { luai_nummod: (_L, a, b) => a - Math.floor(a / b) * b });
  const { lislalpha, lislalnum } = part("ljstype");
  replace(part("ljstype"), {
    lislalpha: (byte) => byte >= 0x80 || lislalpha(byte),
    lislalnum: (byte) => byte >= 0x80 || lislalnum(byte),
  });
  replace(part("lstring"), STRING_MODULE);
  return { defs };
}

/** The parser and the code generator need each other, so the parser's module is filled in last. */
function loadParser(): void {
  const path = require.resolve("./src/lparser.js");
  const parser = {};
  require.cache[path] = { exports: parser, loaded: true } as NodeJS.Module;
  // fengari's modules need each other too, and this is an order in which they load.
  part("lapi");
  replace(part("lcode"), linesOfLuaJit(part("lcode"), part("lopcodes").OpCodesI.OP_CALL));
  delete require.cache[path];
  Object.assign(parser, require(path));
}

const othersCopy = takeFromCache();
export const { defs } = adaptFoundations();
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
takeFromCache();
Object.assign(require.cache, othersCopy);
