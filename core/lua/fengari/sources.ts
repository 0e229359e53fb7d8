/**
 * fengari's files as functions. They are imported as text, since to read them would need a
 * permission. The command line's bundle has its own form of this file.
 */
import defs from "fengari/src/defs.js" with { type: "text" };
import lapi from "fengari/src/lapi.js" with { type: "text" };
import lcode from "fengari/src/lcode.js" with { type: "text" };
import ldebug from "fengari/src/ldebug.js" with { type: "text" };
import ldo from "fengari/src/ldo.js" with { type: "text" };
import ldump from "fengari/src/ldump.js" with { type: "text" };
import lfunc from "fengari/src/lfunc.js" with { type: "text" };
import ljstype from "fengari/src/ljstype.js" with { type: "text" };
import llex from "fengari/src/llex.js" with { type: "text" };
import llimits from "fengari/src/llimits.js" with { type: "text" };
import lobject from "fengari/src/lobject.js" with { type: "text" };
import lopcodes from "fengari/src/lopcodes.js" with { type: "text" };
import lparser from "fengari/src/lparser.js" with { type: "text" };
import lstate from "fengari/src/lstate.js" with { type: "text" };
import lstring from "fengari/src/lstring.js" with { type: "text" };
import ltable from "fengari/src/ltable.js" with { type: "text" };
import ltm from "fengari/src/ltm.js" with { type: "text" };
import luaconf from "fengari/src/luaconf.js" with { type: "text" };
import lundump from "fengari/src/lundump.js" with { type: "text" };
import lvm from "fengari/src/lvm.js" with { type: "text" };
import lzio from "fengari/src/lzio.js" with { type: "text" };

/** A CommonJS file, with all that it may ask of its surroundings. */
export type SourceFunction = (
  module: { exports: object },
  require: (name: string) => object,
  process: { env: object },
) => void;

// deno-fmt-ignore
export const TEXTS: Readonly<Record<string, string>> = {
  defs, lapi, lcode, ldebug, ldo, ldump, lfunc, ljstype, llex, llimits, lobject, lopcodes,
  lparser, lstate, lstring, ltable, ltm, luaconf, lundump, lvm, lzio,
};

export function functionText(name: string): string {
  return `function (module, require, process) {${TEXTS[name]}\n}`;
}

/** @param name As in `lvm`. */
export function sourceOf(name: string): SourceFunction {
  return globalThis.eval(`(${functionText(name)})\n//# sourceURL=fengari/${name}.js`);
}
