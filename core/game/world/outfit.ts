import { type Color, WHITE } from "../../base/color.ts";

const HUES = 19;
/** The saturation and the brightness of each row of the palette. */
// deno-fmt-ignore
const ROWS = [[0.25, 1], [0.25, 0.75], [0.5, 0.75], [0.667, 0.75], [1, 1], [1, 0.75], [1, 0.5]];

/** The colour of a number in an outfit's palette, whose first column is greys. */
export function outfitColor(index: number): Color {
  const row = Math.floor(index / HUES);
  if (!(row in ROWS)) return WHITE;
  const column = index % HUES;
  const [saturation, brightness] = column === 0 ? [0, 1 - row / ROWS.length] : ROWS[row];
  const channel = (offset: number) => {
    const sixths = (offset + column / 3) % 6;
    const share = Math.max(0, Math.min(sixths, 4 - sixths, 1));
    return Math.trunc(Math.fround(brightness * (1 - saturation * share)) * 255);
  };
  return { r: channel(5), g: channel(3), b: channel(1), a: 255 };
}

/** The engine's fields, such as `type` and `head`. Each family has a few of its own. */
export type Outfit = Readonly<Record<string, number | string>>;

// deno-fmt-ignore
export const PLAIN_OUTFIT: Outfit = {
  type: 128, auxType: 0, addons: 0, head: 0, body: 0, legs: 0, feet: 0, mount: 0,
};

/** Those of every family. */
// deno-fmt-ignore
export const OUTFIT_FIELDS = [
  ...Object.keys(PLAIN_OUTFIT), "wings", "aura", "auras", "effects", "familiar", "shader", "shaders",
  "healthBar", "manaBar",
];
