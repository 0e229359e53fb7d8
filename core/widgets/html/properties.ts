/** The properties that CSS adds to a widget's own, and those that it reads more leniently. */
import { BLACK, CLEAR, type Color } from "../../base/color.ts";
import { ALIGN, SIDES } from "../../base/geometry.ts";
import { PROPERTIES } from "../properties.ts";
import type { Widget } from "../widget.ts";
import { type Alignment, type Box, type Dimension, type Display, DISPLAYS } from "./layout/box.ts";
import {
  cssColorOf,
  factorOf,
  type Length,
  lengthOf,
  pixelsOf,
  sidesOf,
  wordsOf,
} from "./values.ts";

const WHITE_SPACES = ["normal", "nowrap", "pre", "pre-wrap", "pre-line"] as const;
const OVERFLOWS = ["visible", "hidden", "scroll", "auto", "clip"] as const;
export type Overflow = typeof OVERFLOWS[number];
export type Sizing = Length | "auto" | "fit-content";

/** What properties are set on. */
export interface Styled extends Box {
  whiteSpace: typeof WHITE_SPACES[number];
  setLength(dimension: Dimension, sizing: Sizing): void;
  setDisplay(display: Display): void;
  setPosition(position: Box["position"]): void;
  setOverflow(overflow: Overflow): void;
  takeTextOfChildren(): void;
}

export interface CssProperty {
  /** What a value must be, for a message. */
  readonly expected: string;
  readonly keywords?: readonly string[];
  /** The client refuses a bad value. Otherwise it passes over one in silence. */
  readonly isStrict?: boolean;
  /** The layout reads it. */
  readonly movesBoxes: boolean;
  /** Gives what applies the value, or undefined for a bad one. */
  read(text: string): ((target: Styled) => void) | undefined;
}

const properties = new Map<string, CssProperty>();
export const CSS_PROPERTIES: ReadonlyMap<string, CssProperty> = properties;

function define<Value>(
  name: string,
  expected: string,
  parse: (lowerCase: string, written: string) => Value | undefined,
  apply: (target: Styled, value: Value) => unknown,
  more: Partial<CssProperty> = {},
): void {
  const read = (text: string) => {
    const value = parse(text.trim().toLowerCase(), text.trim());
    return value === undefined ? undefined : (target: Styled) => apply(target, value);
  };
  properties.set(name, { expected, read, movesBoxes: true, ...more });
}

/** @param meanings Each keyword's value, or a list of keywords that stand for themselves. */
function choice<const Value>(
  name: string,
  meanings: readonly Value[] | Record<string, Value>,
  apply: (target: Styled, value: Value) => unknown,
  more: Partial<CssProperty> = {},
): void {
  const values = new Map<string, Value>(
    Array.isArray(meanings) ? meanings.map((word) => [word, word]) : Object.entries(meanings),
  );
  const keywords = [...values.keys()];
  const expected = `one of ${keywords.slice(0, 7).join(", ")}${keywords.length > 7 ? ", …" : ""}`;
  define(name, expected, (text) => values.get(text), apply, { keywords, ...more });
}

function setOwn({ widget }: { widget: Widget }, name: string, value: unknown): void {
  PROPERTIES.get(name)!.set(widget, value);
}

function orAuto<Value>(parse: (text: string) => Value | undefined) {
  return (text: string) => text === "auto" ? "auto" as const : parse(text);
}

export function sizingOf(text: string): Sizing | undefined {
  return text === "fit-content" ? text : orAuto(lengthOf)(text);
}

const LENGTH = 'a length such as "10px"';
const LENGTHS = `one to four lengths, such as "5px 10px"`;
const COLOR = 'a colour such as "#ff8800", "red" or "rgb(255, 136, 0)"';
const LOOK = { movesBoxes: false };

function defineBox(): void {
  for (const name of ["width", "height"] as const) {
    define(name, `${LENGTH}, "50%", auto or fit-content`, sizingOf, (box, sizing) => {
      box.setLength(name, sizing);
    });
    for (const limit of [`min-${name}`, `max-${name}`]) {
      define(limit, LENGTH, pixelsOf, (box, length) => setOwn(box, limit, length));
    }
  }
  const setMargin = (box: Styled, side: typeof SIDES[number], length: number | "auto") => {
    box.autoMargins[side] = length === "auto";
    setOwn(box, `margin-${side}`, length === "auto" ? 0 : length);
  };
  define("margin", LENGTHS, (text) => sidesOf(text, orAuto(pixelsOf)), (box, sides) => {
    for (const [side, length] of sides) setMargin(box, side, length);
  });
  for (const name of ["padding", "border-width"]) {
    define(name, LENGTHS, (text) => sidesOf(text, pixelsOf), (box, sides) => {
      for (const [side, length] of sides) setOwn(box, `${name}-${side}`, length);
    });
  }
  for (const side of SIDES) {
    define(`margin-${side}`, LENGTH, orAuto(pixelsOf), (box, n) => setMargin(box, side, n));
    define(`padding-${side}`, LENGTH, pixelsOf, (box, n) => setOwn(box, `padding-${side}`, n));
    for (const name of [`border-width-${side}`, `border-${side}-width`]) {
      define(name, LENGTH, pixelsOf, (box, n) => setOwn(box, `border-width-${side}`, n));
    }
    define(side, `${LENGTH} or auto`, orAuto(lengthOf), (box, offset) => {
      box.offsets[side] = offset === "auto" ? undefined : offset;
    });
  }
}

const ENDS = {
  "flex-start": "start",
  "center": "center",
  "flex-end": "end",
  "start": "start",
  "end": "end",
} as const;

function defineFlow(): void {
  const sides = { left: "left", right: "right", none: "none" } as const;
  const logical = { "inline-start": "left", "inline-end": "right" } as const;
  choice("display", DISPLAYS, (box, display) => box.setDisplay(display), { isStrict: true });
  choice("position", ["static", "relative", "absolute"], (box, how) => box.setPosition(how));
  choice("overflow", OVERFLOWS, (box, overflow) => box.setOverflow(overflow));
  choice("float", { ...sides, ...logical }, (box, side) => box.float = side);
  choice("clear", { both: "both", ...sides, ...logical }, (box, side) => box.clear = side);
  choice(
    "justify-items",
    {
      "normal": "normal",
      "left": "start",
      "right": "end",
      ...ENDS,
      "inline-start": "start",
      "inline-end": "end",
    },
    (box, how) => box.justifyItems = how,
  );
  choice("vertical-align", ["top", "middle", "bottom", "center"], (box, how) => {
    box.verticalAlign = how;
  });
  define("line-height", LENGTH, pixelsOf, (box, length) => box.lineHeight = length);
}

function basisOf(text: string): Length | "auto" | undefined {
  return orAuto(lengthOf)(text === "content" ? "auto" : text);
}

function flexOf(text: string): Pick<Box, "grow" | "shrink" | "basis"> | undefined {
  if (text === "auto") return { grow: 1, shrink: 1, basis: undefined };
  if (text === "none") return { grow: 0, shrink: 0, basis: undefined };
  const words = wordsOf(text);
  const factors: number[] = [];
  while (factors.length < 2 && factorOf(words[0] ?? "") !== undefined) {
    factors.push(Number(words.shift()));
  }
  const [grow = 0, shrink = 1] = factors;
  const basis = basisOf(words[0] ?? "0");
  if (basis === undefined || words.length > 1 || text === "") return undefined;
  return { grow, shrink, basis: basis === "auto" ? undefined : basis };
}

function defineFlex(): void {
  const spaces = {
    "space-between": "space-between",
    "space-around": "space-around",
    "space-evenly": "space-evenly",
  } as const;
  const across: Record<string, Alignment> = {
    stretch: "stretch",
    ...ENDS,
    top: "start",
    bottom: "end",
    normal: "stretch",
  };
  choice("flex-direction", ["row", "column", "row-reverse", "column-reverse"], (box, direction) => {
    box.direction = direction;
  });
  choice("flex-wrap", ["nowrap", "wrap", "wrap-reverse"], (box, wrap) => box.wrap = wrap);
  const flowOf = (text: string) => {
    const parts = wordsOf(text).map((word) =>
      properties.get(word.includes("wrap") ? "flex-wrap" : "flex-direction")!.read(word)
    );
    return parts.includes(undefined) ? undefined : parts;
  };
  define("flex-flow", 'like "row wrap"', flowOf, (box, parts) => {
    for (const apply of parts) apply!(box);
  });
  choice("justify-content", { ...spaces, ...ENDS, left: "start", right: "end" }, (box, how) => {
    box.justifyContent = how;
  });
  choice("align-items", { ...across, baseline: "start" }, (box, how) => box.alignItems = how);
  choice("align-content", { ...spaces, ...across }, (box, how) => box.alignContent = how);
  choice("align-self", { auto: "auto", ...across, baseline: "start" }, (box, how) => {
    box.alignSelf = how;
  });
  const gapOf = (text: string) => text === "normal" ? 0 : pixelsOf(text);
  define("row-gap", LENGTH, gapOf, (box, gap) => box.rowGap = gap);
  define("column-gap", LENGTH, gapOf, (box, gap) => box.columnGap = gap);
  define("gap", LENGTH, (text) => sidesOf(text, gapOf), (box, [[, row], [, column]]) => {
    box.rowGap = row;
    box.columnGap = column;
  });
  define("flex", 'like "1", "0 0 auto" or "none"', flexOf, Object.assign);
  define("flex-grow", "a number", factorOf, (box, factor) => box.grow = factor, { isStrict: true });
  define("flex-shrink", "a number", factorOf, (box, n) => box.shrink = n, { isStrict: true });
  define("flex-basis", `${LENGTH} or auto`, basisOf, (box, basis) => {
    box.basis = basis === "auto" ? undefined : basis;
  });
  define("order", "a whole number", pixelsOf, (box, n) => box.order = n, { isStrict: true });
}

const BORDER_STYLE = /^(?:solid|dashed|dotted|double|groove|ridge|inset|outset|hidden|none)$/i;
const BORDER_WIDTHS = new Map([["thin", 1], ["medium", 2], ["thick", 3]]);

/** Every style of line is drawn solid. */
function borderOf(text: string, written: string): { width: number; color: Color } | undefined {
  if (text === "none" || text === "hidden") return { width: 0, color: CLEAR };
  if (text === "0") return { width: 0, color: BLACK };
  let width: number | undefined;
  let color: Color | undefined;
  for (const word of wordsOf(written).filter((word) => !BORDER_STYLE.test(word))) {
    const length = BORDER_WIDTHS.get(word) ?? pixelsOf(word);
    if (length === undefined) color ??= cssColorOf(word);
    else width ??= length;
  }
  return width === undefined || !color ? undefined : { width, color };
}

function defineLook(): void {
  const strict = { ...LOOK, isStrict: true };
  const colorOf = (_: string, written: string) => cssColorOf(written);
  for (const [name, { type }] of PROPERTIES) {
    if (type !== "Color") continue;
    define(name, COLOR, colorOf, (box, color) => setOwn(box, name, color), strict);
  }
  properties.set("background", properties.get("background-color")!);
  define("border", 'a width and a colour, such as "1px solid red"', borderOf, (box, border) => {
    setOwn(box, "border-width", border.width);
    setOwn(box, "border-color", border.color);
  }, { isStrict: true });
  choice("visibility", { visible: true, hidden: false, collapse: false }, (box, isVisible) => {
    setOwn(box, "visible", isVisible);
  }, LOOK);
  choice("pointer-events", { none: true, auto: false, all: false }, (box, isPhantom) => {
    setOwn(box, "phantom", isPhantom);
  }, LOOK);
}

function defineText(): void {
  const alignments = {
    "left": ALIGN.LeftCenter,
    "center": ALIGN.Center,
    "right": ALIGN.RightCenter,
    "top": ALIGN.TopCenter,
    "bottom": ALIGN.BottomCenter,
    "topleft": ALIGN.TopLeft,
    "topright": ALIGN.TopRight,
    "bottomleft": ALIGN.BottomLeft,
    "bottomright": ALIGN.BottomRight,
    // The client knows neither, and so aligns to nothing.
    "justify": ALIGN.None,
    "top-left": ALIGN.None,
  };
  choice("text-align", alignments, (box, align) => setOwn(box, "text-align", align));
  choice("white-space", WHITE_SPACES, (box, how) => box.whiteSpace = how);
  define("font-size", `${LENGTH}, which is the font's own size`, pixelsOf, (box, size) => {
    if (size > 0) setOwn(box, "font-scale", size / 10);
  });
  choice("inherit-text", { true: true, false: false }, (box, inherits) => {
    if (inherits) box.takeTextOfChildren();
  }, { isStrict: true });
}

defineBox();
defineFlow();
defineFlex();
defineLook();
defineText();
