/** Tables as the client sets them: the columns without a width share what is left equally. */
import type { Arrangement, Box, Measurer, Placement } from "./box.ts";
import { after, atLeft, atTop, below, type Frame } from "./edges.ts";

interface Cell {
  readonly box: Box;
  readonly column: number;
}

const MAX_COLUMNS = 1000;

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

function isRowGroup({ display }: Box): boolean {
  return /^table-(?:row|header|footer)-group$/.test(display);
}

function rowsOf(box: Box): Box[] {
  return box.children.flatMap((child) => {
    if (child.hasOwnLayout) return [];
    if (isRowGroup(child)) return rowsOf(child);
    return child.display === "table-row" ? [child] : [];
  });
}

/** The cells of each row, with the columns that they start in. */
function gridOf(table: Box): Map<Box, Cell[]> {
  /** For each column, the first row that no cell from above reaches into. */
  const freeFrom: number[] = [];
  return new Map(
    rowsOf(table).map((row, rowIndex) => {
      let column = 0;
      const cells = row.children.filter(({ display }) => display === "table-cell").map((box) => {
        while (freeFrom[column] > rowIndex) column++;
        const cell = { box, column: Math.min(column, MAX_COLUMNS - 1) };
        column = Math.min(column + box.columnSpan, MAX_COLUMNS);
        for (let i = cell.column; i < column; i++) freeFrom[i] = rowIndex + box.rowSpan;
        return cell;
      });
      return [row, cells];
    }),
  );
}

/** For each column, the most that one of its cells asks for. */
function demands(cells: readonly Cell[], demandOf: (box: Box) => number): number[] {
  const widths: number[] = [];
  for (const { box, column } of cells) {
    const share = Math.ceil(demandOf(box) / box.columnSpan);
    const end = Math.min(column + box.columnSpan, MAX_COLUMNS);
    for (let i = column; i < end; i++) widths[i] = Math.max(widths[i] ?? 0, share);
  }
  return Array.from(widths, (width) => width ?? 0);
}

export function naturalTableWidth(table: Box, measurer: Measurer): number {
  const demandOf = (box: Box) =>
    measurer.naturalWidth(box) + box.padding("width") + box.margin("width");
  return sum(demands([...gridOf(table).values()].flat(), demandOf));
}

function columnWidths(cells: readonly Cell[], inside: number): number[] {
  const stated = demands(cells, (box) => {
    const { unit, own, percent } = box.width;
    if (unit === "px" && own > 0) return own + box.padding("width");
    return unit === "%" ? Math.floor(inside * percent / 100) : 0;
  });
  const taken = sum(stated);
  if (taken > inside) return stated.map((width) => Math.max(Math.floor(width * inside / taken), 1));
  let open = stated.filter((width) => width === 0).length;
  let left = inside - taken;
  return stated.map((width) => {
    if (width > 0) return width;
    const share = Math.ceil(left / open);
    open--;
    left -= share;
    return share;
  });
}

class Table {
  private readonly cells: Map<Box, Cell[]>;
  private readonly columns: number[];

  constructor(table: Box, inside: number, private readonly measurer: Measurer) {
    this.cells = gridOf(table);
    const cells = [...this.cells.values()].flat();
    // A percentage is the cell's own width, so its column is wider by the padding.
    const extra = demands(cells, (box) => box.width.unit === "%" ? box.padding("width") : 0);
    this.columns = columnWidths(cells, inside).map((width, i) => width + extra[i]);
  }

  /** The table, or a group of rows: its children go one below another, as wide as it is. */
  stack(box: Box, width: number, height: number | undefined): Arrangement {
    const frame: Frame = { box, x: 0, y: 0, width: width - box.padding("width"), height: 0 };
    const children: Placement[] = [];
    let content = 0;
    for (const child of box.children.filter(({ isInFlow }) => isInFlow)) {
      const arranged = this.part(child, frame.width - child.margin("width"));
      const above = children.at(-1);
      const y = above ? below(child, above) : atTop(child, frame);
      children.push({ arranged, x: atLeft(child, frame), y });
      content += arranged.height + child.padding("height") + child.margin("height");
    }
    return { box, width, height: box.limited("height", height ?? content), children };
  }

  private part(box: Box, width: number): Arrangement {
    if (box.hasOwnLayout) return this.measurer.arrange(box, width, box.height.fixed);
    if (isRowGroup(box)) return this.stack(box, width, box.height.fixed);
    if (box.display === "table-row") return this.row(box, width);
    return this.measurer.arrange(box, width, box.display.includes("column") ? 0 : undefined);
  }

  /** A cell is narrower than its column, and lower than its row, by its padding. */
  private row(row: Box, width: number): Arrangement {
    const measurer = this.measurer;
    const widths = new Map(
      this.cells.get(row)?.map(({ box, column }) => {
        const spanned = sum(this.columns.slice(column, column + box.columnSpan));
        return [box, spanned - box.padding("width")];
      }),
    );
    let tallest = 0;
    for (const [cell, cellWidth] of widths) {
      const { height } = measurer.arrange(cell, cellWidth, cell.height.fixed);
      tallest = Math.max(tallest, Math.ceil((height + cell.padding("height")) / cell.rowSpan));
    }
    const height = row.limited("height", row.height.fixed ?? tallest);
    const frame: Frame = { box: row, x: 0, y: 0, width, height };
    const children: Placement[] = [];
    for (const box of row.children.filter(({ isInFlow }) => isInFlow)) {
      const cellWidth = widths.get(box);
      const arranged = cellWidth === undefined
        ? measurer.arrange(box, measurer.widthIn(box, row, width), box.height.fixed)
        : measurer.arrange(box, cellWidth, box.height.fixed ?? tallest - box.padding("height"));
      const previous = children.at(-1);
      const x = previous ? after(box, previous) : atLeft(box, frame);
      children.push({ arranged, x, y: atTop(box, frame) });
    }
    return { box: row, width: row.limited("width", width), height, children };
  }
}

export function arrangeTable(
  box: Box,
  width: number,
  height: number | undefined,
  measurer: Measurer,
): Arrangement {
  return new Table(box, width - box.padding("width"), measurer).stack(box, width, height);
}
