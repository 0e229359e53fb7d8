import { printColor } from "../../base/color.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { fn, type LoaderContext } from "./context.ts";

export const CONVERSIONS: TableDeclaration<LoaderContext> = {
  name: "_G",
  doc: "Conversions.",
  members: [
    fn("topoint(text: Point): Point", 'Reads `"x y"`.', (_, point) => point),
    fn("tosize(text: Size): Size", 'Reads `"width height"`.', (_, size) => size),
    fn("torect(text: Rect): Rect", 'Reads `"x y width height"`.', (_, rect) => rect),
    fn("tocolor(text: Color): Color", "Reads a colour.", (_, color) => color),
    fn("pointtostring(point: Point): string", "The reverse.", (_, p) => Object.values(p).join(" ")),
    fn("sizetostring(size: Size): string", "The reverse.", (_, s) => Object.values(s).join(" ")),
    fn("recttostring(rect: Rect): string", "The reverse.", (_, r) => Object.values(r).join(" ")),
    fn("colortostring(color: Color): string", "The reverse.", (_, color) => printColor(color)),
    fn(
      "ucwords(text: string): string",
      "Capitalises each word.",
      (_, text) => text.replace(/(?<=^| )[a-z]/g, (letter) => letter.toUpperCase()),
    ),
  ],
};
