import { type Bytes, fromArray, toArray } from "../../base/text/bytes.ts";
import { ArgumentError } from "../errors.ts";
import { substring } from "../substring.ts";
import { LuaTable } from "../table.ts";
import { isFunction, isTruthy, type LuaValue, typeName } from "../values.ts";
import type { LuaVm } from "../vm.ts";
import { type Arguments, integerAt, isText, NOTHING, stringAt } from "./arguments.ts";
import { format } from "./format.ts";
import { Matcher } from "./pattern.ts";

const MAX_BYTE_RESULTS = 8000;

export function openString(vm: LuaVm): void {
  const { meter } = vm;
  const transformed = (args: Arguments, change: (bytes: Uint8Array) => Uint8Array) => {
    const text = stringAt(args, 0);
    meter.allowString(text.length);
    return fromArray(change(toArray(text)));
  };
  const string = vm.library({
    len: (args) => stringAt(args, 0).length,
    sub: (args) => part(stringAt(args, 0), integerAt(args, 1), integerAt(args, 2, -1)),
    lower: (args) => transformed(args, (bytes) => flipCase(bytes, 65)),
    upper: (args) => transformed(args, (bytes) => flipCase(bytes, 97)),
    reverse: (args) => transformed(args, (bytes) => bytes.reverse()),
    rep(args) {
      const text = stringAt(args, 0);
      const count = integerAt(args, 1);
      const gap = stringAt(args, 2, "");
      if (count <= 0) return "";
      meter.allowString(text.length * count + gap.length * (count - 1));
      return (text + gap).repeat(count - 1) + text;
    },
    byte(args) {
      const whole = stringAt(args, 0);
      const first = integerAt(args, 1, 1);
      const text = part(whole, first, integerAt(args, 2, first));
      if (text.length > MAX_BYTE_RESULTS) throw new Error("string slice too long");
      return text.length === 1 ? text.charCodeAt(0) : [...toArray(text)];
    },
    char: (args) =>
      args.map((_, i) => {
        const byte = integerAt(args, i);
        if (byte < 0 || byte > 255) throw new ArgumentError(i, "invalid value");
        return String.fromCharCode(byte);
      }).join(""),
    format: (args) => format(vm, args),
    find: (args) => find(vm, args),
    match(args) {
      const text = stringAt(args, 0);
      const matcher = new Matcher(text, stringAt(args, 1), meter);
      return matcher.search(startOf(args, text)) ? matcher.values : undefined;
    },
    gmatch(args) {
      const matcher = new Matcher(stringAt(args, 0), stringAt(args, 1), meter, false);
      const step = vm.native("gmatch", () => matcher.searchOn() ? matcher.values : NOTHING, true);
      return Object.assign(step, { keeps: args[0], matcher });
    },
    gsub: (args) => substitute(vm, args),
  });
  // 5.0's name, which 5.1 and LuaJIT 2.0 keep.
  string.set("gfind", string.get("gmatch"));
  const metatable = LuaTable.of({ __index: string });
  vm.setMetatable("", metatable);
  vm.guard(metatable);
  vm.globals.set("string", string);
}

function flipCase(bytes: Uint8Array, letterA: number): Uint8Array {
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] >= letterA && bytes[i] < letterA + 26) bytes[i] ^= 32;
  }
  return bytes;
}

function part(text: Bytes, first: number, last: number): Bytes {
  const start = first < 0 ? Math.max(text.length + first, 0) : Math.max(first - 1, 0);
  return substring(text, start, last < 0 ? Math.max(text.length + last + 1, 0) : last);
}

function startOf(args: Arguments, text: Bytes): number {
  const init = integerAt(args, 2, 1);
  return Math.max(0, Math.min(init < 0 ? text.length + init : init - 1, text.length));
}

function find(vm: LuaVm, args: Arguments): LuaValue[] | undefined {
  const text = stringAt(args, 0);
  const pattern = stringAt(args, 1);
  if (isTruthy(args[3]) || !/[\^$*+?.([%-]/.test(pattern)) {
    const index = findPlain(vm, text, pattern, startOf(args, text));
    return index < 0 ? undefined : [index + 1, index + pattern.length];
  }
  const matcher = new Matcher(text, pattern, vm.meter);
  if (!matcher.search(startOf(args, text))) return undefined;
  return [matcher.start + 1, matcher.end, ...matcher.captures];
}

/** Searches in windows, as one `indexOf` with a long needle can take minutes. */
function findPlain(vm: LuaVm, text: Bytes, needle: Bytes, from: number): number {
  const window = Math.max(1, Math.floor(2 ** 24 / (needle.length + 1)));
  for (let start = from; start + needle.length <= text.length; start += window) {
    const slice = text.slice(start, start + window + needle.length);
    const index = slice.indexOf(needle);
    vm.meter.spend((index < 0 ? slice.length : index) >> 6);
    if (index >= 0) return start + index;
  }
  return -1;
}

function substitute(vm: LuaVm, args: Arguments): LuaValue[] {
  const text = stringAt(args, 0);
  const matcher = new Matcher(text, stringAt(args, 1), vm.meter);
  const most = Math.min(integerAt(args, 3, text.length + 1), matcher.anchored ? 1 : Infinity);
  const replacementOf = replacer(vm, args, matcher);
  const pieces: Bytes[] = [];
  let copied = 0;
  let count = 0;
  let length = text.length;
  for (; count < most && matcher.searchOn(); count++) {
    const { start, end } = matcher;
    const replacement = replacementOf();
    length += replacement.length - (end - start);
    vm.meter.allowString(length, replacement.length);
    pieces.push(substring(text, copied, start), replacement);
    copied = end;
  }
  return [pieces.join("") + substring(text, copied, text.length), count];
}

function replacer(vm: LuaVm, args: Arguments, matcher: Matcher): () => Bytes {
  const source = args[2];
  if (isText(source)) {
    const template = stringAt(args, 2);
    if (!template.includes("%")) return () => template;
    return () => {
      let length = 0;
      return template.replace(/%(.?)/gs, (_, char: string) => {
        if (!/\d/.test(char)) return char || "\0";
        const value = char === "0" ? matcher.whole : matcher.value(Number(char) - 1);
        length += String(value).length;
        vm.meter.allowString(length, 16);
        return String(value);
      });
    };
  }
  if (!(source instanceof LuaTable) && !isFunction(source)) {
    throw new ArgumentError(2, "string/function/table expected");
  }
  return () => {
    const value = source instanceof LuaTable
      ? vm.index(source, matcher.value(0), true)
      : vm.callInline(source, matcher.values)[0];
    if (!isTruthy(value)) return matcher.whole;
    if (isText(value)) return stringAt([value], 0);
    throw new Error(`invalid replacement value (a ${typeName(value)})`);
  };
}
