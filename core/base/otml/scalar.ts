/** How any string is spelt as an OTML value or tag. */
import { percentEscape } from "../text/percent.ts";

const UNESCAPED: Record<string, string> = { t: "\t", n: "\n" };
const ESCAPED: Record<string, string> = { "\t": "\\t", "\n": "\\n" };

/** Removes ASCII white space only: a no-break space is content. */
export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

function isSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}

export function isQuoted(raw: string): boolean {
  return raw.startsWith('"') && raw.endsWith('"');
}

export function unquote(raw: string): string {
  if (!isQuoted(raw)) return raw;
  return raw.slice(1, -1).replace(/\\([\\"'tn])/g, (_, char) => UNESCAPED[char] ?? char);
}

export function quote(text: string): string {
  return `"${text.replace(/[\\"\t\n]/g, (char) => ESCAPED[char] ?? `\\${char}`)}"`;
}

/** Whether the parser gives `raw` back as it is when it follows a colon. */
export function survivesParsing(raw: string): boolean {
  return raw === trim(raw) && !raw.includes("\n") && !/^(?:~|\|[-+]?|\[.*\])$/s.test(raw);
}

export function quoteIfNeeded(text: string): string {
  return text !== "" && survivesParsing(text) && !isQuoted(text) ? text : quote(text);
}

/** OTML has no quoted tags, so what a tag cannot hold is spelt `%XX`. */
export function escapeTag(name: string): string {
  return percentEscape(name, /[:\p{Cc}\ufeff]|^[- /]| $/gu);
}
