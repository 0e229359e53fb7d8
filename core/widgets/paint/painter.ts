/** The one place that turns widgets into primitives. */
import type { Clock } from "../../base/clock/clock.ts";
import { type Color, parseColor } from "../../base/color.ts";
import { hasArea, intersection, moved, ORIGIN, type Rect } from "../../base/geometry.ts";
import type { Images } from "../images/images.ts";
import type { Widget } from "../widget.ts";
import { paintBackground, paintBorder, paintIcon, paintImage } from "./box_layers.ts";
import { Brush } from "./brush.ts";
import { read } from "./look.ts";
import type { Art, Drawing, Outline, Texture } from "./portable/drawing.ts";
import { Masks } from "./portable/masks.ts";
import { paintCaption, paintField } from "./text_layers.ts";

/** Paints one layer of a widget. */
export type Layer = (brush: Brush, widget: Widget) => void;

/** Below it, the client draws neither a widget nor its children. */
const MIN_OPACITY = 0.003;
const MAX_TEXT_LENGTH = 4096;
const MAX_OUTLINES = 20_000;

/** Shows where a view of the game would be, unless the widget has a background. */
function withStandIn(color: string): Layer[] {
  const standIn: Layer = (brush, widget) => {
    if (read<Color>(widget, "background-color").a > 0) return;
    brush.fill(widget.paddingRect, parseColor(color)!);
  };
  return [paintBackground, paintImage, standIn, paintIcon, paintCaption, paintBorder];
}

export const PLAIN_LAYERS: readonly Layer[] = [
  paintBackground,
  paintImage,
  paintIcon,
  paintCaption,
  paintBorder,
];

/** The part of a child that is shown, given that of its parent. */
export function shownPart(child: Widget, area: Rect): Rect | undefined {
  if (!child.visible || read<number>(child, "opacity") < MIN_OPACITY) return undefined;
  if (child.spills && child.children.length > 0) return area;
  const part = intersection(area, child.rect);
  return hasArea(part) ? part : undefined;
}

export interface Painting {
  readonly drawing: Drawing;
  /** Those that are shown, each with its part that is. */
  readonly children: ReadonlyMap<Widget, Rect>;
  /** When the widget will look different by itself. */
  readonly until: number;
}

export class Painter implements Art {
  /**
   * The layers of each class of the engine that has its own, bottom first. A feature that draws a
   * class's content adds its layer here, and calls the widget's `repaint` when that has changed.
   */
  readonly layers = new Map<string, readonly Layer[]>([
    ["UITextEdit", [paintBackground, paintBorder, paintImage, paintIcon, paintField]],
    ["UIItem", [paintBackground, paintImage, paintBorder, paintIcon, paintCaption]],
    // Its background is its wipe, which the double never starts.
    ["UIProgressRect", [paintImage, paintBorder, paintIcon, paintCaption]],
    ["UIMap", withStandIn("#1d2b22")],
    ["UIMinimap", withStandIn("#16202b")],
  ]);
  /** Those of the glyphs that have been drawn. */
  readonly outlines = new Map<string, Outline>();
  /** For screenshots. */
  masks: Masks = new Masks(this, 1);
  private version = 0;

  constructor(private readonly clock: Clock, private readonly images: Images) {}

  texture(image: string, frame: number): Texture | undefined {
    return this.images.frames(image)[frame];
  }

  outline(key: string): Outline | undefined {
    return this.outlines.get(key);
  }

  /** To be called before a picture. Returns a number that grows when earlier art is void. */
  prepare(): number {
    if (this.outlines.size > MAX_OUTLINES) this.images.forget();
    if (this.version !== this.images.version) {
      this.outlines.clear();
      this.masks = new Masks(this, 1);
    }
    this.version = this.images.version;
    return this.version;
  }

  /** @param area The part of the widget that is shown. A child wholly outside it is not. */
  paint(widget: Widget, area: Rect): Painting {
    const { rect, parent, look, editor } = widget;
    const services = { images: this.images, outlines: this.outlines, now: this.clock.now };
    const brush = new Brush(services, rect);
    for (const layer of this.layers.get(widget.engineClass) ?? PLAIN_LAYERS) layer(brush, widget);
    const children = new Map<Widget, Rect>();
    for (const child of widget.childrenNear(area)) {
      const part = shownPart(child, area);
      if (part) children.set(child, part);
    }
    const origin = parent?.rect ?? ORIGIN;
    const drawing = {
      rect: moved(rect, { x: -origin.x, y: -origin.y }),
      primitives: brush.primitives,
      children: [...children.keys()].map(({ serial }) => serial),
      opacity: read<number>(widget, "opacity"),
      rotation: read<number>(widget, "rotation") % 360 || 0,
      clip: look.get("clipping") ? { ...widget.padding } : undefined,
      spills: widget.spills || undefined,
      name: widget.id.slice(0, MAX_TEXT_LENGTH),
      text: widget.caption.shown.slice(0, MAX_TEXT_LENGTH),
      hasTextCursor: editor && read<boolean>(widget, "change-cursor-image"),
    };
    return { drawing, children, until: brush.until };
  }
}
