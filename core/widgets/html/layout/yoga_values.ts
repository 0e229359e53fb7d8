/** Yoga's numbers for the keywords of a box. */
import type { Align, Edge, FlexDirection, Justify } from "yoga-layout/load";
import type { Side } from "../../../base/geometry.ts";
import { yoga } from "../libraries.ts";
import type { Alignment, Box } from "./box.ts";

export function yogaDirection(direction: Box["direction"]): FlexDirection {
  const Yoga = yoga();
  return {
    "row": Yoga.FLEX_DIRECTION_ROW,
    "row-reverse": Yoga.FLEX_DIRECTION_ROW_REVERSE,
    "column": Yoga.FLEX_DIRECTION_COLUMN,
    "column-reverse": Yoga.FLEX_DIRECTION_COLUMN_REVERSE,
  }[direction];
}

export function yogaJustify(alignment: Alignment): Justify {
  const Yoga = yoga();
  return {
    "start": Yoga.JUSTIFY_FLEX_START,
    "stretch": Yoga.JUSTIFY_FLEX_START,
    "center": Yoga.JUSTIFY_CENTER,
    "end": Yoga.JUSTIFY_FLEX_END,
    "space-between": Yoga.JUSTIFY_SPACE_BETWEEN,
    "space-around": Yoga.JUSTIFY_SPACE_AROUND,
    "space-evenly": Yoga.JUSTIFY_SPACE_EVENLY,
  }[alignment];
}

export function yogaAlign(alignment: Alignment): Align {
  const Yoga = yoga();
  return {
    "start": Yoga.ALIGN_FLEX_START,
    "stretch": Yoga.ALIGN_STRETCH,
    "center": Yoga.ALIGN_CENTER,
    "end": Yoga.ALIGN_FLEX_END,
    "space-between": Yoga.ALIGN_SPACE_BETWEEN,
    "space-around": Yoga.ALIGN_SPACE_AROUND,
    "space-evenly": Yoga.ALIGN_SPACE_EVENLY,
  }[alignment];
}

export function yogaEdge(side: Side): Edge {
  const Yoga = yoga();
  return {
    top: Yoga.EDGE_TOP,
    right: Yoga.EDGE_RIGHT,
    bottom: Yoga.EDGE_BOTTOM,
    left: Yoga.EDGE_LEFT,
  }[side];
}
