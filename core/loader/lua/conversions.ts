import { printColor } from "../../base/color.ts";
import { shortText } from "../../lua/bridge/arguments.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { COLOR, numbersText, POINT, RECT, type Shape, SIZE } from "../../lua/bridge/shapes.ts";
import { isText } from "../../lua/library/arguments.ts";
import { LuaTable } from "../../lua/table.ts";
import type { LuaValue } from "../../lua/values.ts";
import { fn, type LoaderContext } from "./context.ts";

/** As in the client, it raises no error: a setting that was never stored comes here as "". */
function reader<Value>(shape: Shape<Value>) {
  return ({ callers }: LoaderContext, given: LuaValue): Value => {
    if (given instanceof LuaTable) return shape.fromTable(given);
    const text = isText(given) ? shortText([given], 0) : "";
    const value = shape.fromText(text);
    if (!value && text !== "") callers.warnCaller(`"${text}" is not ${shape.form}`);
    return value ?? shape.unset;
  };
}

export const CONVERSIONS: TableDeclaration<LoaderContext> = {
  name: "_G",
  doc: "Conversions.",
  members: [
    fn("topoint(text: any): Point", 'Reads `"x y"`, or gives 0 0.', reader(POINT)),
    fn("tosize(text: any): Size", 'Reads `"width height"`, or gives -1 -1.', reader(SIZE)),
    fn("torect(text: any): Rect", 'Reads `"x y width height"`, or gives zeros.', reader(RECT)),
    fn("tocolor(text: any): Color", "Reads a colour, or gives white.", reader(COLOR)),
    fn("pointtostring(point: Point): string", "The reverse.", (_, point) => numbersText(point)),
    fn("sizetostring(size: Size): string", "The reverse.", (_, size) => numbersText(size)),
    fn("recttostring(rect: Rect): string", "The reverse.", (_, rect) => numbersText(rect)),
    fn("colortostring(color: Color): string", "The reverse.", (_, color) => printColor(color)),
    fn(
      "ucwords(text: string): string",
      "Capitalises each word.",
      (_, text) => text.replace(/(?<=^| )[a-z]/g, (letter) => letter.toUpperCase()),
    ),
  ],
};
