/** What othost accepts in files and key names, and the real client does not. */
import { findKeyCode, keyName } from "../../keybinds/keys/codes.ts";
import type { Manifest } from "../../loader/manifest.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import { parseOtml } from "../../base/otml/parse.ts";
import { at } from "../../base/problems/problem.ts";

const LAST_CLIENT_KEY = 150;

export function unportableKeys(text: string): string | undefined {
  if (/[^\s+]\s+[^\s+]/.test(text.trim())) {
    return `the real client has no key sequences such as "${text}": use one key there`;
  }
  for (const name of text.split("+").map((part) => part.trim())) {
    const code = findKeyCode(name);
    if (
      code === undefined ||
      keyName(code)!.toLowerCase() === name.toLowerCase() && code <= LAST_CLIENT_KEY
    ) continue;
    return code > LAST_CLIENT_KEY
      ? `the real client has no key "${name}": use another key there`
      : `the real client does not know the name "${name}": write ${keyName(code)}`;
  }
}

export function unportableEncoding(file: string, content: Uint8Array): string[] {
  const isUtf16 = content[0] >= 0xfe || content.subarray(0, 4).includes(0);
  // LuaJIT skips a UTF-8 mark, and the OTML parser does not.
  const hasMark = content[0] === 0xef && content[1] === 0xbb && !/\.lua$/i.test(file);
  const what = isUtf16 ? "UTF-16" : hasMark && "a byte-order mark";
  return what
    ? [at({ file, line: 1 }, `the real client cannot read ${what}: save it as plain UTF-8`)]
    : [];
}

/** Compares what a strict parser reads with what ours did. */
export function unportableOtml(file: string, text: string, lenient: OtmlNode): string[] {
  const flat = (node: OtmlNode): OtmlNode[] =>
    node.allChildren.flatMap((child) => [child, ...flat(child)]);
  const lines = text.split("\n");
  const ours = new Map(flat(lenient).map((node) => [node.line, node]));
  const comment = (line: number) =>
    at(
      { file, line },
      "the real client reads this comment as data: write it on a line of its own, after //",
    );
  try {
    const blank = lines.findIndex((line) => /^(?:(?: {2})* | *\t\s*)\r?$/.test(line)) + 1;
    if (blank > 0 && !/:\s*\|/.test(text)) {
      return [
        at(
          { file, line: blank },
          "the real client refuses a blank line with a tab or an odd indent: use an empty line",
        ),
      ];
    }
    const misread = flat(parseOtml(text, file)).find(({ line, tag, value }) =>
      /^\s*(?:--|#(?!\w+\s*<))/.test(lines[line - 1]) ||
      (/\s--(?:\s|$)/.test(tag + value) && ours.has(line) &&
        ours.get(line)!.tag + ours.get(line)!.value !== tag + value)
    );
    const position = flat(lenient).find(({ tag, value }) =>
      tag === "position" && /^-?\d/.test(value)
    );
    return [
      ...misread ? [comment(misread.line)] : [],
      ...position ? [at(position, 'the real client has no such "position": write pos')] : [],
    ];
  } catch {
    return [comment(lines.findIndex((line) => /^\s*(?:--|#)/.test(line)) + 1)];
  }
}

export function unportableManifest(
  { file, isTutorialForm, otuis, serverScripts, hooks }: Manifest,
): string[] {
  const ignored = (node: OtmlNode | undefined, field: string, instead: string) =>
    node ? [at(node, `the real client ignores "${field}": ${instead}`)] : [];
  return [
    ...isTutorialForm
      ? [
        at(
          { file, line: 1 },
          'the real client needs a root: write "Module" first, and indent the fields under it',
        ),
      ]
      : [],
    ...ignored(otuis[0], "otuis", "use g_ui.importStyle in init"),
    ...ignored(serverScripts[0], "server-scripts", "add them to your game server"),
    ...ignored(hooks.onReload, "@onReload", "use @onLoad"),
    ...ignored(
      hooks.onFocus ?? hooks.onBlur,
      "@onFocus and @onBlur",
      "use a widget's onFocusChange",
    ),
  ];
}
