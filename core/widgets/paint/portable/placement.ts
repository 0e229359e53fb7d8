/** What a widget's ancestors do to its primitives. The rules are the client's, not those of CSS. */
import {
  centerOf,
  grow,
  hasArea,
  intersection,
  moved,
  type Point,
  type Rect,
} from "../../../base/geometry.ts";
import type { Drawing } from "./drawing.ts";

/** A rotation about the origin, then a shift. */
export interface Turn extends Point {
  readonly cos: number;
  readonly sin: number;
}

export interface Placement {
  /** The widget's rectangle on the screen, before any turn. */
  readonly rect: Rect;
  /** Where its children can be seen: inside it and all of its ancestors. */
  readonly visible: Rect;
  /** Clips do not turn. */
  readonly clip: Rect | undefined;
  readonly childClip: Rect | undefined;
  /** The least of its own and its ancestors'. Each primitive has it by itself. */
  readonly opacity: number;
  readonly turn: Turn | undefined;
}

export function turned({ x, y }: Point, turn: Turn): Point {
  return { x: x * turn.cos - y * turn.sin + turn.x, y: x * turn.sin + y * turn.cos + turn.y };
}

export function unturned({ x, y }: Point, turn: Turn): Point {
  const across = x - turn.x;
  const down = y - turn.y;
  return { x: across * turn.cos + down * turn.sin, y: down * turn.cos - across * turn.sin };
}

/** The whole pixels that a rectangle touches, once it is turned. */
export function boundsOf({ x, y, width, height }: Rect, turn?: Turn): Rect {
  if (!turn) {
    const left = Math.floor(x);
    const top = Math.floor(y);
    return {
      x: left,
      y: top,
      width: Math.ceil(x + width) - left,
      height: Math.ceil(y + height) - top,
    };
  }
  const corners = [x, x + width].flatMap((x) => [y, y + height].map((y) => turned({ x, y }, turn)));
  const xs = corners.map(({ x }) => x);
  const ys = corners.map(({ y }) => y);
  const left = Math.min(...xs);
  const top = Math.min(...ys);
  return boundsOf({
    x: left,
    y: top,
    width: Math.max(...xs) - left,
    height: Math.max(...ys) - top,
  });
}

/** The ancestors' turn comes first, and the widget's own is about where its centre was before. */
function withTurn(before: Turn | undefined, center: Point, degrees: number): Turn {
  const { cos: oldCos = 1, sin: oldSin = 0, x = 0, y = 0 } = before ?? {};
  const cos = Math.cos(degrees * Math.PI / 180);
  const sin = Math.sin(degrees * Math.PI / 180);
  const shift = turned({ x: x - center.x, y: y - center.y }, { cos, sin, ...center });
  return { cos: cos * oldCos - sin * oldSin, sin: sin * oldCos + cos * oldSin, ...shift };
}

export function place(drawing: Drawing, parent: Placement | undefined): Placement {
  const rect = parent ? moved(drawing.rect, parent.rect) : drawing.rect;
  const visible = parent ? intersection(parent.visible, rect) : rect;
  const { rotation, clip: padding } = drawing;
  let clip = parent?.childClip;
  let childClip = clip;
  // A clip replaces that of the ancestors, and one with no area is none.
  if (padding) {
    const inside = intersection(visible, grow(rect, padding, -1));
    clip = visible;
    childClip = hasArea(inside) ? inside : undefined;
  }
  const opacity = parent ? Math.min(parent.opacity, drawing.opacity) : 1;
  const turn = rotation ? withTurn(parent?.turn, centerOf(rect), rotation) : parent?.turn;
  return {
    rect,
    visible: drawing.spills && parent ? parent.visible : visible,
    clip,
    childClip,
    opacity,
    turn,
  };
}
