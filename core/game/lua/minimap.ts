/** `UIMinimap`: its zoom, its camera, and the way between places and pixels. */
import { NO_RECT, type Point } from "../../base/geometry.ts";
import type { Widget } from "../../widgets/widget.ts";
import type { MinimapView } from "../views/minimap_view.ts";
import type { Args } from "./args.ts";
import { type Behaviour, behavioursOf, type GameContext } from "./context.ts";

const OUT_OF_VIEW: Point = { x: -1, y: -1 };

function onView(
  work: (view: MinimapView, args: Args, context: GameContext) => unknown,
): Behaviour<Widget> {
  return (widget, args, context) => work(context.double.views.minimapView(widget), args, context);
}

export const MINIMAP = behavioursOf<Widget>("UIMinimap", {
  getZoom: onView((view) => view.zoom),
  getScale: onView((view) => view.scale),
  getMinZoom: onView((view) => view.minZoom),
  getMaxZoom: onView((view) => view.maxZoom),
  setZoom: onView((view, args) => view.setZoom(args.integer(0))),
  zoomIn: onView((view) => view.setZoom(view.zoom + 1)),
  zoomOut: onView((view) => view.setZoom(view.zoom - 1)),
  // The engines spell it so.
  setMixZoom: onView((view, args) => {
    view.minZoom = args.integer(0);
  }),
  setMaxZoom: onView((view, args) => {
    view.maxZoom = args.integer(0);
  }),
  getCameraPosition: onView((view) => view.camera),
  setCameraPosition: onView((view, args) => view.setCamera(args.position(0))),
  floorUp: onView((view) => view.changeFloor(-1)),
  floorDown: onView((view) => view.changeFloor(1)),
  getTilePoint: onView((view, args) => view.pointOf(args.position(0)) ?? OUT_OF_VIEW),
  getTileRect: onView((view, args) => view.rectOf(args.position(0)) ?? NO_RECT),
  getTilePosition: onView((view, args, { bridge }) =>
    view.placeAt(bridge.convert("Point", [args.value(0)], 0) as Point)
  ),
});
