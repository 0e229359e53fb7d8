/** Numbers to text and back, as LuaJIT does it. */

const MAX_NUMBER_LENGTH = 20_000;
const DECIMAL = /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/;
const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/;

export function parseNumber(text: string): number | undefined {
  if (text.length > MAX_NUMBER_LENGTH || /[^\t-\r -~]/.test(text)) return undefined;
  const trimmed = text.trim().toLowerCase();
  const sign = trimmed[0] === "-" ? -1 : 1;
  const digits = /^[+-]/.test(trimmed) ? trimmed.slice(1) : trimmed;
  if (DECIMAL.test(digits) || /^0b[01]+$/.test(digits)) return sign * Number(digits);
  if (digits === "inf" || digits === "infinity") return sign * Infinity;
  if (digits === "nan") return NaN;
  const [, whole, fraction = "", exponent = "0"] = HEXADECIMAL.exec(digits) ?? [];
  if (whole === undefined) return undefined;
  return sign * Number(`0x${whole}${fraction}`) * 2 ** (Number(exponent) - 4 * fraction.length);
}

/** `%.14g`. */
export function formatNumber(n: number): string {
  if (Number.isInteger(n) && Math.abs(n) < 1e14 && n !== 0) return String(n);
  return (isNegative(n) ? "-" : "") + formatMagnitude(Math.abs(n), "g", 14);
}

/** C's `pow`, which gives 1 in three cases where JavaScript gives NaN. */
export function power(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}

export function isNegative(n: number): boolean {
  return n < 0 || Object.is(n, -0);
}

/** C's `%e`, `%f`, `%g` or `%a` for a number that is not negative. */
export function formatMagnitude(
  n: number,
  style: string,
  precision: number | undefined,
  keepsPoint = false,
): string {
  if (!Number.isFinite(n)) return Number.isNaN(n) ? "nan" : "inf";
  if (style === "a") return hexadecimal(n, precision);
  const text = decimal(n, style, precision ?? 6);
  if (keepsPoint) return text.includes(".") ? text : text.replace(/e|$/, ".$&");
  return style === "g" && text.includes(".") ? text.replace(/\.?0*(?=e|$)/, "") : text;
}

function decimal(n: number, style: string, places: number): string {
  if (style === "f") return fixed(n, places);
  if (style === "e") return exponential(n, places);
  const digits = Math.max(places, 1);
  const text = exponential(n, digits - 1);
  const exponent = Number(text.slice(text.indexOf("e") + 1));
  if (exponent < -4 || exponent >= digits) return text;
  return fixed(n, Math.min(digits - 1 - exponent, 100));
}

function fixed(n: number, places: number): string {
  if (n < 1e21) return n.toFixed(places);
  return `${BigInt(n)}${places > 0 ? "." : ""}${"0".repeat(places)}`;
}

function exponential(n: number, places: number): string {
  return n.toExponential(places).replace(/e([+-])(\d)$/, "e$10$2");
}

function hexadecimal(n: number, places: number | undefined): string {
  const [half, exponent] = splitExponent(n);
  const scale = 16 ** Math.min(places ?? 13, 13);
  const [whole, fraction = ""] = (Math.round(half * 2 * scale) / scale).toString(16).split(".");
  const digits = fraction.padEnd(places ?? 0, "0");
  const power = n === 0 ? 0 : exponent - 1;
  return `0x${whole}${digits && "."}${digits}p${power < 0 ? "" : "+"}${power}`;
}

/** C's `frexp`. */
export function splitExponent(n: number): [fraction: number, exponent: number] {
  if (n === 0 || !Number.isFinite(n)) return [n, 0];
  let exponent = Math.floor(Math.log2(Math.abs(n))) + 1;
  const size = Math.abs(withExponent(n, -exponent));
  if (size >= 1) exponent++;
  else if (size < 0.5) exponent--;
  return [withExponent(n, -exponent), exponent];
}

/** C's `ldexp`, in two steps so that the power of two does not overflow by itself. */
export function withExponent(n: number, exponent: number): number {
  const half = Math.trunc(exponent / 2);
  return n === 0 ? n : n * 2 ** half * 2 ** (exponent - half);
}

/** Lua's `%`. Most operands are small and whole, and need no division of doubles. */
export function modulo(a: number, b: number): number {
  if ((a | 0) === a && (b | 0) === b && a > 0 && b > 0) return (a | 0) % (b | 0) | 0;
  return a - Math.floor(a / b) * b;
}
