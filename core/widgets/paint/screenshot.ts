import { hasArea, intersection, type Rect } from "../../base/geometry.ts";
import { CommandError } from "../../base/problems/errors.ts";
import type { Pixels } from "../images/png.ts";
import { STATE } from "../state_flags.ts";
import type { Widget } from "../widget.ts";
import type { Painter } from "./painter.ts";
import type { Drawings } from "./portable/drawing.ts";
import { Scene } from "./portable/scene.ts";
import { MAX_PIXELS, Surface } from "./portable/surface.ts";

function areaOf(widget: Widget): Rect {
  const refuse = (why: string) =>
    new CommandError(`Cannot take a picture of "${widget.id}": ${why}`);
  const area = intersection(widget.rect, widget.ui.root.rect);
  if (widget.has(STATE.hidden)) throw refuse("it is hidden");
  if (!hasArea(area)) throw refuse("no part of it is on the screen");
  if (area.width * area.height > MAX_PIXELS) throw refuse(`it has over ${MAX_PIXELS} pixels`);
  return area;
}

/** What the screen shows in a widget's rectangle, with whatever lies under and over it. */
export function pictureOf(painter: Painter, widget: Widget): Pixels {
  const area = areaOf(widget);
  const drawings: Drawings = {};
  const visit = (shown: Widget, part: Rect) => {
    const { drawing, children } = painter.paint(shown, part);
    drawings[shown.serial] = drawing;
    children.forEach((childPart, child) => visit(child, childPart));
  };
  painter.prepare();
  visit(widget.ui.root, widget.ui.root.rect);
  const scene = new Scene();
  const surface = new Surface(area, painter.masks);
  scene.update(drawings);
  scene.paint(surface, area);
  return surface.bitmap;
}
