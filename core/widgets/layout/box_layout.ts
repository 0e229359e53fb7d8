import { ALIGN, half, type Point, type Rect } from "../../base/geometry.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import { booleanOf, integerOf } from "../../base/otml/values.ts";
import type { Widget } from "../widget.ts";
import type { Flow } from "./flow.ts";
import { FlowLayout } from "./flow_layout.ts";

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
    const total = this.follow(owner, this.flowIn(frame, owner.virtualOffset));
    if (!this.fitChildren) return;
    const main = this.type === "verticalBox" ? VERTICAL : HORIZONTAL;
    const padding = owner.padding[main.before] + owner.padding[main.after];
    this.fitOwner(owner, main.length, (this.fromEnd ? -total : total) - this.spacing + padding);
  }

  private flowIn(frame: Rect, scrolled: Point): Flow {
    const [main, cross] = this.type === "verticalBox"
      ? [VERTICAL, HORIZONTAL]
      : [HORIZONTAL, VERTICAL];
    const { fromEnd } = this;
    // From the end, spacing draws the children together.
    const gap = fromEnd ? -this.spacing : this.spacing;
    const origin = frame[main.position] + (fromEnd ? frame[main.length] - 1 : 0) -
      scrolled[main.position];
    const edge = frame[cross.position] - scrolled[cross.position];
    const rectOf = (start: number, length: number, across: number, breadth: number) =>
      main === VERTICAL
        ? { x: edge + across, y: start, width: breadth, height: length }
        : { x: start, y: edge + across, width: length, height: breadth };
    return {
      isBackwards: fromEnd,
      breadth: frame[cross.length],
      extentOf: ({ rect, margin }) =>
        margin[main.before] + rect[main.length] + margin[main.after] + gap,
      rectAt: (child, progress) => {
        const { margin, rect: { [main.length]: length } } = child;
        const start = fromEnd
          ? -progress - margin[main.after] - length
          : progress + margin[main.before];
        return rectOf(origin + start, length, ...this.crossPlace(child, frame, cross));
      },
      progressIn(area) {
        const from = area[main.position] - origin;
        const to = from + area[main.length];
        return fromEnd ? [-to, -from] : [from, to];
      },
      spanOf: (child) => {
        const [across, breadth] = this.crossPlace(child, frame, cross);
        return [across - child.margin[cross.before], across + breadth + child.margin[cross.after]];
      },
      cover: (total, [from, to]) =>
        rectOf(fromEnd ? origin - total + gap : origin, total - gap, from, to - from),
    };
  }

  private crossPlace(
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
