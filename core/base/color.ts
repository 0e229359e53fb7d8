/** Channels from 0 to 255. */
export interface Color {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

/** The colours that OTClient knows by name. */
export const COLOR_NAMES: ReadonlyMap<string, string> = new Map(Object.entries({
  alpha: "#00000000",
  transparent: "#00000000",
  black: "#000000",
  white: "#ffffff",
  red: "#ff0000",
  darkred: "#800000",
  green: "#00ff00",
  darkgreen: "#008000",
  blue: "#0000ff",
  darkblue: "#000080",
  pink: "#ff00ff",
  darkpink: "#800080",
  yellow: "#ffff00",
  darkyellow: "#808000",
  teal: "#00ffff",
  darkteal: "#008080",
  gray: "#a0a0a0",
  darkgray: "#808080",
  lightgray: "#c0c0c0",
  orange: "#ff8c00",
}));

/** A name, or `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`. */
export function parseColor(text: string): Color | undefined {
  const lower = text.trim().toLowerCase();
  const hex = COLOR_NAMES.get(lower) ?? lower;
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(hex)?.[1];
  if (!digits) return undefined;
  const pairs = (digits.length <= 4 ? digits.replace(/./g, "$&$&") : digits).match(/../g)!;
  const [r, g, b, a = 255] = pairs.map((pair) => parseInt(pair, 16));
  return { r, g, b, a };
}

export function printColor({ r, g, b, a }: Color): string {
  return `#${[r, g, b, a].map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

export const WHITE = parseColor("white")!;
export const BLACK = parseColor("black")!;
export const CLEAR = parseColor("alpha")!;
