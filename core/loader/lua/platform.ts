/** The parts of the engine that tell of the machine, and that encode and convert values. */
import { Buffer } from "node:buffer";
import process from "node:process";
import { encodeText } from "../../base/storage/text_file.ts";
import { bytesOf, fromArray, textOf } from "../../base/text/bytes.ts";
import { printColor } from "../../base/color.ts";
import { fn, type TableDeclaration } from "../../lua/bridge/declare.ts";
import type { Runtime } from "../../host/parts.ts";

const DESKTOP = 1;
const SYSTEMS = ["unknown", "windows", "linux", "darwin"];
const MAX_MATCHES = 10_000;

export const PLATFORM: TableDeclaration = {
  name: "g_platform",
  doc: "The machine, which is always a desktop.",
  members: [
    fn("getOSName(): string", "The kind of system.", () => Deno.build.os),
    fn("getDevice(): table", "Its `type` and `os`, as numbers.", () => ({
      type: DESKTOP,
      os: Math.max(SYSTEMS.indexOf(Deno.build.os), 0),
    })),
    fn("getDeviceShortName(): string", "Empty: no device has styles of its own.", () => ""),
    fn("getOsShortName(): string", "Empty: no system has styles of its own.", () => ""),
    fn("isDesktop(): boolean", "True.", () => true),
    ...(["Mobile", "Browser", "Console"] as const).map((kind) =>
      fn(`is${kind}(): boolean`, "False.", () => false)
    ),
  ],
};

function digest(algorithm: string, text: string, upperCase = false): string {
  const hash = process.getBuiltinModule("node:crypto").createHash(algorithm);
  const hex = hash.update(encodeText(text)).digest("hex");
  return upperCase ? hex.toUpperCase() : hex;
}

function toBase64(_: Runtime, text: string): string {
  return Buffer.from(encodeText(text)).toString("base64");
}

function fromBase64(_: Runtime, text: string): string {
  return textOf(fromArray(Buffer.from(text, "base64")));
}

class Machine {
  id: string = crypto.randomUUID();
}

export const CRYPT: TableDeclaration = {
  name: "g_crypt",
  doc: "Hashes and encodings.",
  members: [
    fn("base64Encode(text: string): string", "To Base64.", toBase64),
    fn("base64Decode(text: string): string", "From Base64.", fromBase64),
    fn("encrypt(text: string): string", "Only Base64: it keeps no secret.", toBase64),
    fn("decrypt(text: string): string", "Undoes `encrypt`.", fromBase64),
    ...(["md5", "sha1", "sha256", "sha512"] as const).map((algorithm) =>
      fn(
        `${algorithm}Encode(text: string, upperCase?: boolean): string`,
        "The hash, in hexadecimal.",
        (_, text, upperCase) => digest(algorithm, text, upperCase),
      )
    ),
    fn(
      "sha256(text: string): string",
      "The same as `sha256Encode`.",
      (_, text) => digest("sha256", text),
    ),
    fn(
      "crc32(text: string, upperCase?: boolean): string",
      "The checksum.",
      (_, text, upperCase) => {
        const hex = process.getBuiltinModule("node:zlib").crc32(encodeText(text)).toString(16);
        return upperCase ? hex.toUpperCase() : hex;
      },
    ),
    fn("genUUID(): string", "A random UUID.", () => crypto.randomUUID()),
    fn("getMachineUUID(): string", "A random id for this host.", (rt) => rt.state(Machine).id),
    fn(
      "setMachineUUID(id?: string): boolean",
      "Replaces it. False if the id is empty.",
      (rt, id) => Boolean(id && (rt.state(Machine).id = id)),
    ),
  ],
};

/** The meter cannot look inside a regular expression, so V8's own timeout watches it. */
function regexMatch({ limits, vm }: Runtime, text: string, pattern: string): string[][] {
  const { runInThisContext } = process.getBuiltinModule("node:vm");
  const [subject, source] = [text, pattern].map((part) => JSON.stringify(bytesOf(part)));
  const code = `[...${subject}.matchAll(new RegExp(${source}, "g")).take(${MAX_MATCHES})]`;
  try {
    const matches: string[][] = runInThisContext(code, { timeout: limits.runMilliseconds });
    for (const group of matches.flat()) vm.meter.allowString(group?.length ?? 0);
    return matches.map((groups) => Array.from(groups, (group) => textOf(group ?? "")));
  } catch (error) {
    if (error instanceof SyntaxError) return [];
    vm.meter.spend(Infinity);
    throw error;
  }
}

export const CONVERSIONS: TableDeclaration = {
  name: "_G",
  doc: "Conversions.",
  members: [
    fn("topoint(text: Point): Point", 'Reads `"x y"`.', (_, point) => point),
    fn("tosize(text: Size): Size", 'Reads `"width height"`.', (_, size) => size),
    fn("torect(text: Rect): Rect", 'Reads `"x y width height"`.', (_, rect) => rect),
    fn("tocolor(text: Color): Color", "Reads a colour.", (_, color) => color),
    fn("pointtostring(point: Point): string", "The reverse.", (_, p) => Object.values(p).join(" ")),
    fn("sizetostring(size: Size): string", "The reverse.", (_, s) => Object.values(s).join(" ")),
    fn("recttostring(rect: Rect): string", "The reverse.", (_, r) => Object.values(r).join(" ")),
    fn("colortostring(color: Color): string", "The reverse.", (_, color) => printColor(color)),
    fn(
      "ucwords(text: string): string",
      "Capitalises each word.",
      (_, text) => text.replace(/(?<=^| )[a-z]/g, (letter) => letter.toUpperCase()),
    ),
    fn(
      "regexMatch(text: string, pattern: string): string[][]",
      "Each match of an ECMAScript pattern, with its groups.",
      (rt, text, pattern) => text && pattern ? regexMatch(rt, text, pattern) : [],
    ),
  ],
};
