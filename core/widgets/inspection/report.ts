/** What the inspector says of widgets. It is plain data, and the page reads these types. */
import type { Point, Rect } from "../../base/geometry.ts";

/** Why a property has its value. */
export interface Origin {
  readonly kind: "style" | "lua" | "layout" | "edit" | "default" | "unknown";
  /** Such as `Button $hover` or `setColor()`. */
  readonly by: string;
  /** `file:line`. */
  readonly place?: string;
}

export interface Reading {
  readonly name: string;
  /** As OTUI writes it. */
  readonly value: string;
  readonly origin: Origin;
  /** What keeps the value from having its effect. */
  readonly caveat?: string;
  /** False where a layout would undo the edit, or the value is cut short. */
  readonly isEditable: boolean;
}

/** A line from one of a widget's edges to the edge that it is anchored to. */
export interface Tie {
  readonly from: Point;
  readonly to: Point;
  readonly targetEdge: readonly [Point, Point];
}

export interface Guides {
  readonly margin: Rect;
  readonly rect: Rect;
  readonly inside: Rect;
  readonly ties: readonly Tie[];
}

export interface WidgetName {
  readonly serial: number;
  readonly id: string;
  readonly style: string;
}

export interface WidgetReport extends WidgetName {
  readonly madeAt: string;
  /** From the root down to its parent. */
  readonly ancestors: readonly WidgetName[];
  readonly states: readonly string[];
  readonly readings: readonly Reading[];
  /** What its style has for its class or its CSS to read. These are as declared, not as now. */
  readonly declared: readonly Reading[];
  /** The properties that it can be given. */
  readonly settable: readonly string[];
  readonly guides: Guides;
}

export interface TreeQuery {
  /** The widgets whose children are listed, while nothing is searched for. */
  readonly open: readonly number[];
  readonly search: string;
  readonly onlyShown: boolean;
  /** Only these rows are given. */
  readonly first: number;
  readonly count: number;
}

export interface TreeRow extends WidgetName {
  readonly text: string;
  readonly rect: Rect;
  readonly depth: number;
  /** Its place among the siblings that are listed, from 1, and their number. */
  readonly position: number;
  readonly siblings: number;
  readonly children: number;
  readonly isOpen: boolean;
  readonly isHidden: boolean;
  readonly isMatch: boolean;
}

export interface TreePart {
  readonly total: number;
  readonly first: number;
  readonly rows: readonly TreeRow[];
  readonly matches: number;
  /** The row of the selected widget, or -1. */
  readonly selectedAt: number;
  /** The first match after that row, or else the first of all. */
  readonly nextMatch?: number;
}
