/** `string.format`. */
import type { Bytes } from "../../base/text/bytes.ts";
import { formatMagnitude, isNegative } from "../numbers.ts";
import { substring } from "../substring.ts";
import type { LuaValue } from "../values.ts";
import type { LuaVm } from "../vm.ts";
import { anyAt, type Arguments, numberAt, stringAt } from "./arguments.ts";
import { stringify } from "./base.ts";

const DIRECTIVE = /%([-+ #0]*)(\d{0,2})(?:\.(\d{0,2}))?(.?)/gs;
const RADIXES: Readonly<Record<string, number>> = { o: 8, x: 16, X: 16 };

interface Directive {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly letter: string;
}

export function format(vm: LuaVm, args: Arguments): Bytes {
  const { meter } = vm;
  const template = stringAt(args, 0);
  let index = 0;
  let length = template.length;
  meter.allowString(length);
  return template.replace(DIRECTIVE, (whole, flags, width, digits, letter) => {
    meter.spend(2);
    if (whole === "%%") return "%";
    if (!/^[diouxXeEfFgGaAcsqp]$/.test(letter)) {
      throw new Error(`invalid option '${whole}' to 'format'`);
    }
    const precision = digits === undefined ? undefined : Number(digits);
    const directive = { flags, width: Number(width), precision, letter };
    const piece = formatOne(vm, args, ++index, directive);
    length += piece.length;
    meter.allowString(length, piece.length);
    return piece;
  });
}

function formatOne(vm: LuaVm, args: Arguments, index: number, spec: Directive): Bytes {
  const { letter } = spec;
  const value = anyAt(args, index);
  if (letter === "p") return pad(pointer(vm, value), spec);
  if (letter === "c") return pad(String.fromCharCode(numberAt(args, index) & 0xff), spec);
  if (letter === "s" || letter === "q") {
    const text = stringAt([stringify(vm, value)], 0);
    return letter === "q"
      ? quoted(text)
      : pad(substring(text, 0, spec.precision ?? text.length), spec);
  }
  const number = numberAt(args, index);
  const text = "diouxX".includes(letter) ? integer(number, spec) : float(number, spec);
  return "XEFGA".includes(letter) ? text.toUpperCase() : text;
}

function pointer(vm: LuaVm, value: LuaValue): Bytes {
  if (typeof value === "object" || typeof value === "function") {
    return vm.libraryState.addressOf(value);
  }
  if (typeof value !== "string") return "NULL";
  // Equal strings are one object in LuaJIT, so a string's address must follow from its bytes.
  vm.meter.spend(value.length >> 4);
  let hash = 0;
  for (let i = 0; i < value.length; i++) hash = Math.imul(hash, 31) + value.charCodeAt(i) | 0;
  return `0x1${(hash >>> 0).toString(16).padStart(8, "0")}`;
}

function integer(number: number, spec: Directive): string {
  const { flags, precision, letter } = spec;
  const signed = letter === "d" || letter === "i";
  // What does not fit in 64 bits becomes the smallest number that does, as on x86-64.
  const fits = number >= -(2 ** 63) && number < 2 ** (signed ? 63 : 64);
  const whole = fits ? BigInt(Math.trunc(number)) : -(2n ** 63n);
  const value = signed ? whole : BigInt.asUintN(64, whole);
  const radix = RADIXES[letter] ?? 10;
  let digits = (value < 0n ? -value : value).toString(radix).padStart(precision ?? 0, "0");
  if (precision === 0 && value === 0n) digits = "";
  let prefix = signed ? sign(value < 0n, flags) : "";
  if (flags.includes("#") && radix === 16 && value !== 0n) prefix = "0x";
  if (flags.includes("#") && radix === 8 && !digits.startsWith("0")) prefix = "0";
  return padNumber(prefix, digits, spec, precision === undefined);
}

function float(number: number, spec: Directive): string {
  const { flags, precision, letter } = spec;
  const style = letter.toLowerCase();
  const digits = formatMagnitude(Math.abs(number), style, precision, flags.includes("#"));
  const prefix = sign(isNegative(number), Number.isNaN(number) ? flags.replaceAll("+", "") : flags);
  const radix = digits.startsWith("0x") ? "0x" : "";
  return padNumber(prefix + radix, digits.slice(radix.length), spec, Number.isFinite(number));
}

function sign(negative: boolean, flags: string): string {
  if (negative) return "-";
  if (flags.includes("+")) return "+";
  return flags.includes(" ") ? " " : "";
}

function padNumber(prefix: string, digits: string, spec: Directive, takesZeros: boolean): string {
  const zeros = takesZeros && spec.flags.includes("0") && !spec.flags.includes("-");
  return pad(prefix + (zeros ? digits.padStart(spec.width - prefix.length, "0") : digits), spec);
}

function pad(text: Bytes, { flags, width }: Directive): Bytes {
  return flags.includes("-") ? text.padEnd(width) : text.padStart(width);
}

function quoted(text: Bytes): Bytes {
  const escaped = text.replace(/["\\]|[^ -~\x80-\xff]/g, (char, offset) => {
    if (char === '"' || char === "\\" || char === "\n") return `\\${char}`;
    const digits = /\d/.test(text[offset + 1] ?? "") ? 3 : 1;
    return `\\${String(char.charCodeAt(0)).padStart(digits, "0")}`;
  });
  return `"${escaped}"`;
}
