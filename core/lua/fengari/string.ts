import { type Bytes, fromArray, toArray } from "../../base/text/bytes.ts";

/**
 * Stands in for fengari's string, whose hash lets "\1\17" and "\17\1" collide and puts "\n" after
 * " ". Ours is keyed by the bytes themselves, so it also crosses to TypeScript without a copy.
 */
export class LuaString {
  /** The last heap measurement that counted it. */
  mark = 0;
  private array: Uint8Array | undefined;

  constructor(readonly bytes: Bytes) {}

  getstr(): Uint8Array {
    return this.array ??= toArray(this.bytes);
  }

  tsslen(): number {
    return this.bytes.length;
  }
}

// fengari calls this one with `new`, which an arrow function would refuse.
function stringOfArray(_thread: unknown, array: Uint8Array): LuaString {
  return new LuaString(fromArray(array));
}

export const STRING_MODULE = {
  luaS_hash: fromArray,
  luaS_bless: stringOfArray,
  luaS_new: stringOfArray,
  luaS_newliteral: (_thread: unknown, ascii: string) => new LuaString(ascii),
  luaS_eqlngstr: (a: LuaString, b: LuaString) => a.bytes === b.bytes,
  luaS_hashlongstr: (string: LuaString) => string.bytes,
};
