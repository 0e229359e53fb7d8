import { ALIGN, half, type Rect } from "../../base/geometry.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import { booleanOf, integerOf } from "../../base/otml/values.ts";
import type { Widget } from "../widget.ts";
import { FlowLayout } from "./layout.ts";

const HORIZONTAL = { position: "x", length: "width", before: "left", after: "right" } as const;
const VERTICAL = { position: "y", length: "height", before: "top", after: "bottom" } as const;

/** A row or a column. Its odd rules are the client's: authors tuned their windows to them. */
export class BoxLayout extends FlowLayout {
  spacing = 0;
  /** `align-bottom` or `align-right`. */
  fromEnd = false;

  constructor(override readonly type: "verticalBox" | "horizontalBox") {
    super();
  }

  override applySetting(node: OtmlNode): boolean {
    const endTag = this.type === "verticalBox" ? "align-bottom" : "align-right";
    if (node.tag === "spacing") this.spacing = integerOf(node);
    else if (node.tag === "fit-children") this.fitChildren = booleanOf(node);
    else if (node.tag === endTag) this.fromEnd = booleanOf(node);
    else return false;
    this.refresh();
    return true;
  }

  protected override arrange(owner: Widget, frame: Rect): void {
    const [main, cross] = this.type === "verticalBox"
      ? [VERTICAL, HORIZONTAL]
      : [HORIZONTAL, VERTICAL];
    const { fromEnd, spacing } = this;
    const origin = frame[main.position] + (fromEnd ? frame[main.length] - 1 : 0);
    const extent = this.flow(owner, (child, progress) => {
      const { margin } = child;
      const start = progress +
        (fromEnd ? -margin[main.after] - child.rect[main.length] : margin[main.before]);
      const [across, breadth] = this.#crossPlace(child, frame, cross);
      const rect = { ...child.rect };
      rect[main.position] = origin + start - owner.virtualOffset[main.position];
      rect[cross.position] = frame[cross.position] + across - owner.virtualOffset[cross.position];
      rect[cross.length] = breadth;
      this.place(child, rect);
      return start + spacing +
        (fromEnd ? -margin[main.before] : child.rect[main.length] + margin[main.after]);
    }, fromEnd);
    if (!this.fitChildren) return;
    const padding = owner.padding[main.before] + owner.padding[main.after];
    this.fitOwner(owner, main.length, extent - spacing + padding);
  }

  #crossPlace(
    { margin, rect, fixedSize, caption: { align } }: Widget,
    frame: Rect,
    { length, before, after }: typeof HORIZONTAL | typeof VERTICAL,
  ): [offset: number, length: number] {
    const margins = margin[before] + margin[after];
    if (!fixedSize) return [half(margins), frame[length] - margins];
    const room = frame[length] - rect[length];
    const isRow = this.type === "horizontalBox";
    if (align & (isRow ? ALIGN.Top : ALIGN.Left)) return [margin[before], rect[length]];
    const offset = isRow && align & ALIGN.Bottom ? room - 1 - margin[after] : half(room - margins);
    return [Math.max(offset, 0), rect[length]];
  }
}
