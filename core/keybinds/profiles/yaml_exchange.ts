/** A profile as YAML, to give to someone else. It has the same entries as the profile's file. */
import { basename } from "node:path";
import { isMap, isScalar, isSeq, LineCounter, parseDocument, stringify, type YAMLMap } from "yaml";
import { OtmlNode } from "../../base/otml/node.ts";
import { MAX_OTML_DEPTH } from "../../base/otml/parse.ts";
import { isQuoted, quote } from "../../base/otml/scalar.ts";
import { FileError, fileErrorAt } from "../../base/problems/errors.ts";
import type { Log } from "../../base/problems/log.ts";
import { type Place, unknownName } from "../../base/problems/problem.ts";
import { readable } from "../../base/text/bytes.ts";
import { KeyError, parseSequence } from "../keys/sequence.ts";
import { type Profile, PROFILE_FORMAT, PROFILE_SECTIONS } from "./profile.ts";
import { markSharedKeys } from "./shared_keys.ts";
import type { ProfileStore } from "./store.ts";

type PlaceAt = (offset?: number) => Place;

const TOP_NAMES = ["version", "name", "protected", ...PROFILE_SECTIONS];
const IS_TYPED = /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/;

function isKeys(name: string, inData: boolean): boolean {
  return !inData && (name === "primary" || name === "secondary");
}

function plain(node: OtmlNode, inData: boolean): unknown {
  const { children, name, value, text } = node;
  if (children.length === 0) {
    if (value === "") return isKeys(name, inData) ? "" : null;
    const isTyped = !isKeys(name, inData) && !isQuoted(value) && IS_TYPED.test(text);
    return isTyped ? JSON.parse(text) : readable(text);
  }
  if (children[0].tag === "" && !children[0].unique) {
    return children.map((item) => plain(item, inData));
  }
  const holdsData = (child: OtmlNode) => inData || (name === "" && child.name === "data");
  return new Map(children.map((child) => [readable(child.name), plain(child, holdsData(child))]));
}

export function exportProfile({ name, file }: Profile): string {
  const sections = PROFILE_SECTIONS.flatMap((tag) => file.document.get(tag) ?? [])
    .filter((node) => node.hasChildren);
  const entries = sections.map((node) => [node.tag, plain(node, false)]);
  return stringify({ version: PROFILE_FORMAT, name, ...Object.fromEntries(entries) });
}

/** Makes a profile of an export, under a name that is free. Throws a `FileError` with line and column. */
export function importProfile(
  store: ProfileStore,
  text: string,
  file: string,
  { name, log }: { name?: string; log?: Log } = {},
): Profile {
  const exported = readExportedProfile(text, file, log);
  const wanted = exported.name?.trim() || basename(file).replace(/\.ya?ml$/i, "");
  const profile = store.create(name ?? store.freeName(wanted), exported.content);
  for (const cause of markSharedKeys(profile)) log?.warn({ place: { file }, cause });
  return profile;
}

function readExportedProfile(
  text: string,
  file: string,
  log: Log | undefined,
): { name?: string; content: OtmlNode } {
  const lineCounter = new LineCounter();
  const placeAt: PlaceAt = (offset = 0) => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line, column: col };
  };
  const document = parseDocument(withPlainSpaces(readable(text)), {
    lineCounter,
    prettyErrors: false,
  });
  const [error] = document.errors;
  if (error) throw new FileError(placeAt(error.pos[0]), error.message);

  const strays = isMap(document.contents) ? takeOutStrays(document.contents) : [];
  const content = otmlOf(document.contents, placeAt);
  checkVersion(content, placeAt());
  for (const { name, offset } of strays) {
    const problem = unknownName(placeAt(offset), "section", name, TOP_NAMES);
    log?.warn({ ...problem, advice: "It is left out" });
  }
  const name = content.get("name");
  content.remove(name);
  return { name: name?.text, content };
}

/** The library takes neither a lone CR for the end of a line, nor a web page's no-break spaces. */
function withPlainSpaces(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(
    /^[ \u00a0-]+|\u00a0(?<=^[^:\n]{1,200}:\u00a0)/gm,
    (spaces) => spaces.replaceAll("\u00a0", " "),
  );
}

function otmlOf(root: unknown, placeAt: PlaceAt): OtmlNode {
  const fill = (node: OtmlNode, value: unknown, inData: boolean, depth: number): OtmlNode => {
    const place = placeAt((value as { range?: number[] } | null)?.range?.[0]);
    if (depth >= MAX_OTML_DEPTH - 1) throw new FileError(place, "nested too deep");
    if (isMap(value)) {
      for (const { key, value: item } of value.items) {
        const name = String(isScalar(key) ? key.source : key);
        const holdsData = inData || (depth > 0 && node.tag === "" && name === "data");
        node.add(fill(OtmlNode.entry(name), item, holdsData, depth + 1));
      }
    } else if (isSeq(value)) {
      for (const item of value.items) node.add(fill(OtmlNode.item(), item, inData, depth + 1));
    } else if (isScalar(value) && value.value !== null) {
      const text = typeof value.value === "string" ? value.value : value.source ?? "";
      if (isKeys(node.name, inData)) checkKeys(text, place);
      const looksTyped = inData && typeof value.value === "string" && IS_TYPED.test(text);
      node.value = looksTyped ? quote(text) : OtmlNode.item(text).value;
    } else if (value !== null && !isScalar(value)) {
      throw new FileError(place, "aliases are not supported");
    }
    return node;
  };
  return fill(new OtmlNode(), root, false, 0);
}

function checkVersion(content: OtmlNode, place: Place): void {
  const version = content.get("version")?.text;
  if (version === String(PROFILE_FORMAT)) return;
  const cause = version === undefined
    ? 'not an exported profile: it has no "version"'
    : `format ${version} is from a newer othost; this one reads ${PROFILE_FORMAT}`;
  throw new FileError(place, cause);
}

/** Spells the known names as a profile does, whatever their letter case, and removes the others. */
function takeOutStrays(root: YAMLMap.Parsed): { name: string; offset: number }[] {
  const strays = [];
  for (const pair of [...root.items]) {
    const { key } = pair;
    const name = String(isScalar(key) ? key.source : key);
    if (isScalar(key) && TOP_NAMES.includes(name.toLowerCase())) key.source = name.toLowerCase();
    else {
      strays.push({ name, offset: key.range[0] });
      root.items.splice(root.items.indexOf(pair), 1);
    }
  }
  return strays;
}

function checkKeys(text: string, place: Place): void {
  try {
    parseSequence(text);
  } catch (error) {
    throw error instanceof KeyError ? fileErrorAt(place, error) : error;
  }
}
