/** What a script's text tells of the files and events that it will ask for. */

/** One that is not closed matches too, so that no text is searched twice. */
const COMMENT_OR_STRING =
  /--\[(=*)\[.*?(?:\]\1\]|$)|--[^\n]*|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?/gs;
const REGISTERED = /\bregister(?:Creature)?Event\b[^"'\n)]{0,80}["']([^"'\n]{1,200})["']/g;
const LOADED = /\b(?:dofile|loadfile|require)\b[^"'\n)]{0,80}["']([^"'\n]{1,200})["']/g;

/** Instructions in comments often quote the very lines that are looked for. */
function argumentsOf(pattern: RegExp, source: string): string[] {
  const code = source.replace(COMMENT_OR_STRING, (text) => text.startsWith("--") ? "" : text);
  return [...code.matchAll(pattern)].map(([, argument]) => argument);
}

export function eventsRegisteredIn(source: string): string[] {
  return argumentsOf(REGISTERED, source);
}

/** The `stemOf` each file that it runs. */
export function filesLoadedIn(source: string): string[] {
  return argumentsOf(LOADED, source).map(stemOf);
}

/** `json` for `data/lib/json.lua`, and for `lib.json`. */
export function stemOf(path: string): string {
  return path.toLowerCase().replace(/\.lua$/, "").split(/[./\\]/).at(-1)!;
}
