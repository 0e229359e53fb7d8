import { grow, half, type Rect } from "../../base/geometry.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import { badValue, booleanOf, integerOf } from "../../base/otml/values.ts";
import type { Widget } from "../widget.ts";
import { Layout } from "./layout.ts";

/** In the order of the client's numbers for them. */
const DIRECTIONS = ["row", "column"];
const ALIGNMENTS = ["start", "stretch", "center"];

function choiceOf(node: OtmlNode, choices: string[]): number {
  if (!choices.includes(node.text)) throw badValue(node, choices.join(" or "));
  return choices.indexOf(node.text);
}

/** OTAcademy's rows or columns, which go on in another when one is full. */
export class FlexLayout extends Layout {
  override readonly type = "flex";
  direction = 0;
  alignment = 0;
  spacing = 0;
  autoSpacing = false;

  /** Every update places all of its children. */
  override invalidate(): void {}

  override applySetting(node: OtmlNode): boolean {
    if (node.tag === "direction") this.direction = choiceOf(node, DIRECTIONS);
    else if (node.tag === "align-items") this.alignment = choiceOf(node, ALIGNMENTS);
    else if (node.tag === "spacing") this.spacing = integerOf(node);
    else if (node.tag === "auto-spacing") this.autoSpacing = booleanOf(node);
    else return false;
    this.refresh();
    return true;
  }

  protected override arrange({ children, virtualOffset }: Widget, frame: Rect): void {
    const [along, length, across, breadth] = DIRECTIONS[this.direction] === "column"
      ? ["y", "height", "x", "width"] as const
      : ["x", "width", "y", "height"] as const;
    const shown = children.filter(({ visible }) => visible);
    const room = frame[length] + Math.max(children.length - 1, 0) * this.spacing;
    const spare = shown.reduce((left, { rect }) => left - rect[length], room);
    const spreads = this.autoSpacing && shown.length > 1;
    const spacing = spreads ? Math.max(Math.trunc(spare / (shown.length - 1)), 0) : this.spacing;
    const line = { used: 0, start: 0, breadth: 0 };
    for (const child of shown) {
      const rect = { ...child.rect };
      if (line.used + rect[length] > room) {
        line.start += line.breadth + spacing;
        line.used = 0;
        line.breadth = 0;
      }
      rect[along] = frame[along] + line.used - virtualOffset[along];
      rect[across] = frame[across] + line.start - virtualOffset[across];
      line.used += rect[length] + spacing;
      line.breadth = Math.max(line.breadth, rect[breadth]);
      const alignment = ALIGNMENTS[this.alignment];
      if (alignment === "stretch") rect[breadth] = frame[breadth];
      if (alignment === "center") rect[across] += half(frame[breadth] - rect[breadth]);
      this.place(child, grow(rect, child.margin, -1));
    }
  }
}
