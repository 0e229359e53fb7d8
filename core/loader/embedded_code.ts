/** The Lua in a line of a style or a manifest, as the chunk that runs. Tools read that same chunk. */
import type { OtmlNode } from "../base/otml/node.ts";

export const HOLDS_LUA = /^[@!&]/;
const COLOR = /^#[\da-f]{3,8}$/i;
const BARE_NAME = /^\s*(?!(?:return|end)\b)([A-Za-z_][\w.:]*)\s*(?:--.*)?\s*$/;

/** The closing stays on the code's last line if it can, so that an error is told at that line. */
function enclosed(opening: string, code: string, closing: string): string {
  const trimmed = code.trimEnd();
  const mayEndInComment = trimmed.slice(trimmed.lastIndexOf("\n") + 1).includes("--");
  return `${opening}${trimmed}${mayEndInComment ? "\n" : " "}${closing}`;
}

/** Whether a line of a style is a handler, an expression, or a field that is no plain colour. */
export function holdsCode({ tag, text }: OtmlNode): boolean {
  return HOLDS_LUA.test(tag) && !(tag[0] === "&" && COLOR.test(text));
}

/** For a line that `holdsCode`. The chunk returns the handler, the text or the field's value. */
export function styleChunkOf({ tag, text }: OtmlNode): string {
  if (tag[0] === "!") return enclosed("return tostring(", text, ")");
  if (tag[0] === "&" || /^\s*function\s*\(/.test(text)) return `return ${text}`;
  return enclosed("return function(self) ", text, "end");
}

/** The function that a manifest's hook names without calling it, as tutorials write. */
export function bareNameIn({ text }: OtmlNode): string | undefined {
  return BARE_NAME.exec(text)?.[1];
}

export function hookChunkOf(hook: OtmlNode): string {
  const name = bareNameIn(hook);
  return name ? `${name}()` : hook.text;
}
