import { grow, type Rect } from "../../base/geometry.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import { booleanOf, integerOf, integersOf } from "../../base/otml/values.ts";
import type { Widget } from "../widget.ts";
import type { Flow } from "./flow.ts";
import { FlowLayout } from "./flow_layout.ts";

const NUMBERS = {
  "cell-width": "cellWidth",
  "cell-height": "cellHeight",
  "cell-spacing": "cellSpacing",
  "num-columns": "columns",
  "num-lines": "lines",
} as const;
const FLAGS = {
  "fit-children": "fitChildren",
  "auto-spacing": "autoSpacing",
  flow: "flows",
} as const;

export const GRID_SETTINGS = ["cell-size", ...Object.keys(NUMBERS), ...Object.keys(FLAGS)];

export class GridLayout extends FlowLayout {
  override readonly type = "grid";
  cellWidth = 16;
  cellHeight = 16;
  cellSpacing = 0;
  columns = 1;
  /** 0 for no limit. Children beyond the last line are not placed. */
  lines = 0;
  autoSpacing = false;
  /** As many columns as fit. */
  flows = false;

  override applySetting(node: OtmlNode): boolean {
    const { tag } = node;
    if (!GRID_SETTINGS.includes(tag)) return false;
    if (tag === "cell-size") {
      const [width, height] = integersOf(node, 2);
      this.cellWidth = width;
      this.cellHeight = height;
    } else if (tag in NUMBERS) this[NUMBERS[tag as keyof typeof NUMBERS]] = integerOf(node);
    else this[FLAGS[tag as keyof typeof FLAGS]] = booleanOf(node);
    this.refresh();
    return true;
  }

  protected override arrange(owner: Widget, frame: Rect): void {
    const { cellWidth: width, cellHeight: height } = this;
    const columns = this.countColumns(owner, frame);
    const spacing = this.autoSpacing && columns > 1
      ? (frame.width - columns * width) / (columns - 1) | 0
      : this.cellSpacing;
    const capacity = this.lines > 0 ? Math.max(this.columns * this.lines, 1) : Infinity;
    const left = frame.x - owner.virtualOffset.x;
    const top = frame.y - owner.virtualOffset.y;
    const heightOf = (cells: number) => Math.ceil(cells / columns) * (height + spacing) - spacing;
    const cellAt = (y: number) => Math.floor((y - top) / Math.max(height + spacing, 1)) * columns;
    const flow: Flow = {
      isBackwards: false,
      breadth: 0,
      extentOf: () => 1,
      rectAt(child, cell) {
        const x = left + cell % columns * (width + spacing);
        const y = top + Math.floor(cell / columns) * (height + spacing);
        return cell < capacity ? grow({ x, y, width, height }, child.margin, -1) : undefined;
      },
      progressIn: (area) => [cellAt(area.y), cellAt(area.y + area.height) + columns],
      spanOf: () => [0, width],
      cover: (total) => ({
        x: left,
        y: top,
        width: Math.min(total, columns) * (width + spacing) - spacing,
        height: heightOf(Math.min(total, capacity)),
      }),
    };
    const count = Math.min(this.follow(owner, flow), capacity);
    if (!this.fitChildren) return;
    const extent = count === 0 ? 0 : heightOf(count);
    this.fitOwner(owner, "height", extent + owner.padding.top + owner.padding.bottom);
  }

  private countColumns({ children }: Widget, frame: Rect): number {
    if (!this.flows || this.cellWidth <= 0) return Math.max(this.columns, 1);
    const fitting = (frame.width + this.cellSpacing) / (this.cellWidth + this.cellSpacing) | 0;
    if (fitting > 0) {
      this.columns = fitting;
      this.lines = Math.ceil(children.length / fitting);
    }
    return Math.max(fitting, 1);
  }
}
