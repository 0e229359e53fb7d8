/** What othost accepts in files and key names, and the real client does not. */
import type { Family } from "../../base/family.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import type { Problem } from "../../base/problems/problem.ts";
import { isPlainFileName } from "../../base/storage/file_names.ts";
import { findKeyCode, keyName } from "../../keybinds/keys/codes.ts";
import type { Manifest } from "../../loader/manifest.ts";

const LAST_CLIENT_KEY = 150;

export function unportableKeys(text: string, family: Family): Problem | undefined {
  if (/[^\s+]\s+[^\s+]/.test(text.trim())) {
    return {
      cause: `the real client has no key sequences such as "${text}"`,
      fix: "use one key there",
    };
  }
  for (const name of text.split("+").map((part) => part.trim())) {
    const code = findKeyCode(name);
    if (code === undefined || (family.name === "mehah" && /^control$/i.test(name))) continue;
    if (code > LAST_CLIENT_KEY) {
      return { cause: `the real client has no key "${name}"`, fix: "use another key there" };
    }
    if (keyName(code)!.toLowerCase() !== name.toLowerCase()) {
      return {
        cause: `the real client does not know the name "${name}"`,
        fix: `write ${keyName(code)}`,
      };
    }
  }
}

/** Files that cannot be unpacked on Windows, where most players are. */
export function unportableNames(files: readonly string[]): Problem[] {
  const firstByLowerCase = new Map(files.toReversed().map((file) => [file.toLowerCase(), file]));
  return files.flatMap((file) => {
    const details = { place: { file }, fix: "rename it" };
    const refused = file.split("/").find((name) => !isPlainFileName(name));
    if (refused) return { ...details, cause: `Windows does not allow the name "${refused}"` };
    const first = firstByLowerCase.get(file.toLowerCase());
    return first === file
      ? []
      : { ...details, cause: `on Windows this is the same file as ${first}` };
  });
}

export function unportableEncoding(file: string, content: Uint8Array): Problem[] {
  const isUtf16 = content[0] >= 0xfe || content.subarray(0, 4).includes(0);
  // LuaJIT skips a UTF-8 mark, and the OTML parser does not.
  const hasMark = content[0] === 0xef && content[1] === 0xbb && !/\.lua$/i.test(file);
  if (!isUtf16 && !hasMark) return [];
  const cause = `the real client cannot read ${isUtf16 ? "UTF-16" : "a byte-order mark"}`;
  return [{ place: { file, line: 1 }, cause, fix: "save it as plain UTF-8" }];
}

export function unportableManifest(
  { file, isTutorialForm, otuis, serverScripts, hooks, withClient }: Manifest,
): Problem[] {
  const ignored = (place: OtmlNode | undefined, field: string, fix: string) =>
    place ? [{ place, cause: `the real client ignores "${field}"`, fix }] : [];
  const needsRoot = {
    place: { file, line: 1 },
    cause: "the real client needs a root",
    fix: 'write "Module" first, and indent the fields under it',
  };
  return [
    ...isTutorialForm ? [needsRoot] : [],
    ...ignored(otuis[0], "otuis", "use g_ui.importStyle in init"),
    ...withClient
      ? ignored(serverScripts[0], "server-scripts", "add them to your game server")
      : [],
    ...ignored(hooks.onReload, "@onReload", "use @onLoad"),
    ...ignored(
      hooks.onFocus ?? hooks.onBlur,
      "@onFocus and @onBlur",
      "use a widget's onFocusChange",
    ),
  ];
}
