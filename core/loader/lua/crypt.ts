import { Buffer } from "node:buffer";
import { encodeText } from "../../base/storage/text_file.ts";
import { fromArray, textOf } from "../../base/text/bytes.ts";
import { crc32Of, hashOf } from "../../base/text/hashes.ts";
import { declarers, type TableDeclaration } from "../../lua/bridge/declare.ts";

interface Machine {
  id: string;
}

const { fn } = declarers<Machine>();

function inCase(hex: string, upperCase = false): string {
  return upperCase ? hex.toUpperCase() : hex;
}

function toBase64(_: Machine, text: string): string {
  return Buffer.from(encodeText(text)).toString("base64");
}

function fromBase64(_: Machine, text: string): string {
  return textOf(fromArray(Buffer.from(text, "base64")));
}

function decrypt(machine: Machine, text: string): string {
  const plain = fromBase64(machine, text);
  return toBase64(machine, plain) === text ? plain : "";
}

export const CRYPT: TableDeclaration<Machine> = {
  name: "g_crypt",
  doc: "Hashes and encodings.",
  members: [
    fn("base64Encode(text: string): string", "To Base64.", toBase64),
    fn("base64Decode(text: string): string", "From Base64.", fromBase64),
    fn("encrypt(text: string): string", "Only Base64: it keeps no secret.", toBase64),
    fn("decrypt(text: string): string", "Undoes `encrypt`. Empty for other text.", decrypt),
    ...(["md5", "sha1", "sha256", "sha512"] as const).map((algorithm) =>
      fn(
        `${algorithm}Encode(text: string, upperCase?: boolean): string`,
        "The hash, in hexadecimal.",
        (_, text, upperCase) => inCase(hashOf(algorithm, encodeText(text)), upperCase),
      )
    ),
    fn(
      "sha256(text: string): string",
      "The same as `sha256Encode`.",
      (_, text) => hashOf("sha256", encodeText(text)),
    ),
    fn(
      "crc32(text: string, upperCase?: boolean): string",
      "The checksum.",
      (_, text, upperCase) => inCase(crc32Of(encodeText(text)), upperCase),
    ),
    fn("genUUID(): string", "A random UUID.", () => crypto.randomUUID()),
    fn("getMachineUUID(): string", "A random id for this host.", (machine) => machine.id),
    fn(
      "setMachineUUID(id?: string): boolean",
      "Replaces it. False if the id is empty.",
      (machine, id) => {
        if (id) machine.id = id;
        return Boolean(id);
      },
    ),
  ],
};
