/** Brackets and commas, as both C++ and our declarations write them. */

/** The items between the commas that are inside no brackets or quotes. */
export function splitList(text: string): string[] {
  const items: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: mark, index } of text.matchAll(/"(?:\\.|[^"\\])*"|->|[<>()[\]{},]/g)) {
    if ("<([{".includes(mark)) depth++;
    else if (">)]}".includes(mark)) depth--;
    else if (mark === "," && depth === 0) {
      items.push(text.slice(start, index).trim());
      start = index + 1;
    }
  }
  const last = text.slice(start).trim();
  return last === "" ? items : [...items, last];
}

/** Where the `(` or `{` at `open` is closed, or else the end of the text. */
export function closerOf(text: string, open: number): number {
  const marks = text[open] === "(" ? /"(?:\\.|[^"\\\n])*"|[()]/g : /"(?:\\.|[^"\\\n])*"|[{}]/g;
  marks.lastIndex = open;
  let depth = 0;
  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    if (match[0] === text[open]) depth++;
    else if (match[0].length === 1 && --depth === 0) return match.index;
  }
  return text.length;
}

/** What is between the bracket at `open` and its closer. */
export function inside(text: string, open: number): string {
  return text.slice(open + 1, closerOf(text, open));
}

/** The same for the bracket with which a match ends. */
export function insideAfter(text: string, match: RegExpExecArray): string {
  return inside(text, match.index + match[0].length - 1);
}
