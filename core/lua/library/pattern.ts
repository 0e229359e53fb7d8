/** Lua's patterns. The matcher counts its steps, so that a slow pattern can be stopped. */
import type { Bytes } from "../../base/text/bytes.ts";
import type { Meter } from "../meter.ts";
import { substring } from "../substring.ts";

const MAX_CAPTURES = 32;
const MAX_DEPTH = 200;
const UNFINISHED = -1;
const POSITION = -2;
const FAILED = -1;

const [ESCAPE, OPEN_SET, CLOSE_SET, CARET, DASH, DOT] = [..."%[]^-."].map((c) => c.charCodeAt(0));

/** A capital is the complement. */
const CLASSES: Readonly<Record<string, RegExp>> = {
  a: /[A-Za-z]/,
  c: /[^ -~\x80-\xff]/,
  d: /\d/,
  g: /[!-~]/,
  l: /[a-z]/,
  p: /[!-/:-@[-`{-~]/,
  s: /[\t-\r ]/,
  u: /[A-Z]/,
  w: /[A-Za-z\d]/,
  x: /[A-Fa-f\d]/,
  z: /\0/,
};

/** For each byte that has come after a `%`, which bytes it stands for. */
const MEMBERS = new Array<readonly boolean[] | undefined>(256);

function membersOf(letter: number): boolean[] {
  const name = String.fromCharCode(letter);
  const members = CLASSES[name.toLowerCase()];
  const isComplement = !(name in CLASSES);
  return Array.from(
    { length: 256 },
    (_, byte) =>
      members ? members.test(String.fromCharCode(byte)) !== isComplement : byte === letter,
  );
}

function inClass(byte: number, letter: number): boolean {
  return (MEMBERS[letter] ??= membersOf(letter))[byte];
}

export class Matcher {
  /** Where the last match starts and ends. */
  start = 0;
  end = 0;
  /** Whether the pattern opens with `^`. */
  readonly anchored: boolean;
  private readonly pattern: Bytes;
  private readonly found: { start: number; length: number }[] = [];
  private depth = 0;
  private resumeAt = 0;

  constructor(
    private readonly subject: Bytes,
    pattern: Bytes,
    private readonly meter: Meter,
    mayAnchor = true,
  ) {
    this.anchored = mayAnchor && pattern.startsWith("^");
    // As in 5.1, a zero byte ends a pattern: `%z` stands for one.
    const zero = pattern.indexOf("\0");
    this.pattern = pattern.slice(this.anchored ? 1 : 0, zero < 0 ? undefined : zero);
  }

  /** Finds the first match at or after `from`. */
  search(from: number): boolean {
    for (let start = from; start <= this.subject.length; start++) {
      this.found.length = 0;
      this.depth = 0;
      this.end = this.match(start, 0);
      this.start = start;
      if (this.end !== FAILED) return true;
      if (this.anchored) break;
    }
    return false;
  }

  /** Finds the match after the last one that this found. */
  searchOn(): boolean {
    if (!this.search(this.resumeAt)) return false;
    this.resumeAt = Math.max(this.end, this.start + 1);
    return true;
  }

  get whole(): Bytes {
    return substring(this.subject, this.start, this.end);
  }

  get captures(): (Bytes | number)[] {
    return this.found.map((_, index) => this.value(index));
  }

  /** One of `values`. */
  value(index: number): Bytes | number {
    if (index === 0 && this.found.length === 0) return this.whole;
    if (index >= this.found.length) throw new Error("invalid capture index");
    const { start, length } = this.found[index];
    if (length === UNFINISHED) throw new Error("unfinished capture");
    return length === POSITION ? start + 1 : substring(this.subject, start, start + length);
  }

  /** The captures, or the whole match if the pattern has none. */
  get values(): (Bytes | number)[] {
    return this.found.length > 0 ? this.captures : [this.whole];
  }

  /** Matches the pattern from `p` against the subject from `s`. Returns the end, or FAILED. */
  private match(s: number, p: number): number {
    if (++this.depth > MAX_DEPTH) throw new Error("pattern too complex");
    const end = this.matchItems(s, p);
    this.depth--;
    return end;
  }

  private matchItems(s: number, p: number): number {
    const pattern = this.pattern;
    while (s !== FAILED) {
      this.meter.spend(1);
      if (p === pattern.length) return s;
      const symbol = pattern[p];
      const following = pattern[p + 1];
      if (symbol === "(") return this.openCapture(s, p);
      if (symbol === ")") return this.closeCapture(s, p + 1);
      if (symbol === "$" && following === undefined) return s === this.subject.length ? s : FAILED;
      if (symbol === "%" && following === "b") {
        s = this.balanced(s, p + 2);
        p += 4;
      } else if (symbol === "%" && following === "f") {
        if (pattern[p + 2] !== "[") throw new Error("missing '[' after '%f' in pattern");
        const after = this.itemEnd(p + 2);
        const inSet = (i: number) => this.inSet(this.subject.charCodeAt(i) || 0, p + 2, after - 1);
        s = !inSet(s - 1) && inSet(s) ? s : FAILED;
        p = after;
      } else if (symbol === "%" && following >= "0" && following <= "9") {
        s = this.repeatedCapture(s, Number(following));
        p += 2;
      } else {
        const after = this.itemEnd(p);
        const suffix = pattern[after];
        if (suffix === "*" || suffix === "+") return this.longest(s, p, after, suffix === "+");
        if (suffix === "-") return this.shortest(s, p, after);
        const fits = this.fits(s, p, after);
        if (suffix === "?") {
          const end = fits ? this.match(s + 1, after + 1) : FAILED;
          if (end !== FAILED) return end;
          p = after + 1;
        } else {
          s = fits ? s + 1 : FAILED;
          p = after;
        }
      }
    }
    return FAILED;
  }

  private longest(s: number, p: number, after: number, needsOne: boolean): number {
    let reach = s;
    while (this.fits(reach, p, after)) reach++;
    this.meter.spend((reach - s) >> 2);
    for (const least = needsOne ? s + 1 : s; reach >= least; reach--) {
      const end = this.match(reach, after + 1);
      if (end !== FAILED) return end;
    }
    return FAILED;
  }

  private shortest(s: number, p: number, after: number): number {
    for (;; s++) {
      const end = this.match(s, after + 1);
      if (end !== FAILED || !this.fits(s, p, after)) return end;
    }
  }

  private openCapture(s: number, p: number): number {
    if (this.found.length >= MAX_CAPTURES) throw new Error("too many captures");
    const isPosition = this.pattern[p + 1] === ")";
    this.found.push({ start: s, length: isPosition ? POSITION : UNFINISHED });
    const end = this.match(s, p + (isPosition ? 2 : 1));
    if (end === FAILED) this.found.pop();
    return end;
  }

  private closeCapture(s: number, p: number): number {
    const capture = this.found.findLast(({ length }) => length === UNFINISHED);
    if (!capture) throw new Error("invalid pattern capture");
    capture.length = s - capture.start;
    const end = this.match(s, p);
    if (end === FAILED) capture.length = UNFINISHED;
    return end;
  }

  private repeatedCapture(s: number, number: number): number {
    const { start, length = UNFINISHED } = this.found[number - 1] ?? {};
    if (length === UNFINISHED) throw new Error("invalid capture index");
    this.meter.spend(length >> 4);
    const text = this.subject.slice(start, start + length);
    return length >= 0 && this.subject.startsWith(text, s) ? s + length : FAILED;
  }

  private balanced(s: number, p: number): number {
    const open = this.pattern[p];
    const close = this.pattern[p + 1];
    if (close === undefined) throw new Error("unbalanced pattern");
    if (this.subject[s] !== open) return FAILED;
    for (let i = s + 1, depth = 1; i < this.subject.length; i++) {
      this.meter.spend(1);
      if (this.subject[i] === close) {
        if (--depth === 0) return i + 1;
      } else if (this.subject[i] === open) depth++;
    }
    return FAILED;
  }

  /** The index after the character, class or set that starts at `p`. */
  private itemEnd(p: number): number {
    const pattern = this.pattern;
    const first = pattern.charCodeAt(p++);
    if (first === ESCAPE) {
      if (p === pattern.length) throw new Error("malformed pattern (ends with '%')");
      return p + 1;
    }
    if (first !== OPEN_SET) return p;
    if (pattern.charCodeAt(p) === CARET) p++;
    do {
      if (p >= pattern.length) throw new Error("malformed pattern (missing ']')");
      if (pattern.charCodeAt(p++) === ESCAPE) p++;
    } while (pattern.charCodeAt(p) !== CLOSE_SET);
    return p + 1;
  }

  private fits(s: number, p: number, after: number): boolean {
    if (s >= this.subject.length) return false;
    const byte = this.subject.charCodeAt(s);
    const item = this.pattern.charCodeAt(p);
    if (item === ESCAPE) return inClass(byte, this.pattern.charCodeAt(p + 1));
    return item === OPEN_SET ? this.inSet(byte, p, after - 1) : item === DOT || item === byte;
  }

  private inSet(byte: number, open: number, close: number): boolean {
    this.meter.spend((close - open) >> 2);
    const pattern = this.pattern;
    const negated = pattern.charCodeAt(open + 1) === CARET;
    for (let p = open + (negated ? 2 : 1); p < close; p++) {
      const item = pattern.charCodeAt(p);
      if (item === ESCAPE) {
        if (inClass(byte, pattern.charCodeAt(++p))) return !negated;
      } else if (pattern.charCodeAt(p + 1) === DASH && p + 2 < close) {
        p += 2;
        if (byte >= item && byte <= pattern.charCodeAt(p)) return !negated;
      } else if (item === byte) return !negated;
    }
    return negated;
  }
}
