/** `UIItem`, `UICreature` and `UIMap`. */
import type { Point, Size } from "../../base/geometry.ts";
import type { Widget } from "../../widgets/widget.ts";
import type { MapView } from "../views/map_view.ts";
import { Creature } from "../world/creature.ts";
import { isInReach } from "../world/position.ts";
import { spectators } from "../world/sight.ts";
import { Item } from "../world/things.ts";
import type { Args } from "./args.ts";
import { type Behaviour, behavioursOf, type GameContext } from "./context.ts";
import { outfitIn, outfitOf } from "./creatures.ts";

const ZOOM_STEP = 2;

function reads(read: (view: MapView) => unknown): Behaviour<Widget> {
  return (widget, _, { double }) => read(double.views.mapView(widget));
}

function changes(
  change: (view: MapView, args: Args, context: GameContext) => unknown,
): Behaviour<Widget> {
  return (widget, args, context) => {
    widget.repaint();
    return change(context.double.views.mapView(widget), args, context);
  };
}

function placeAt(widget: Widget, args: Args, { double, bridge }: GameContext) {
  if (args.value(0) === undefined) return undefined;
  const point = bridge.convert("Point", [args.value(0)], 0) as Point;
  return double.views.mapView(widget).placeAt(widget.paddingRect, point, double.world.map.centre);
}

function shownCreatures(widget: Widget, args: Args, { double: { views, world } }: GameContext) {
  const view = views.mapView(widget);
  return spectators(world.map, view.camera(world.map.centre), view.reach, args.boolean(0));
}

export const WIDGETS = [
  behavioursOf<Widget>("UIItem", {
    getItem: (widget, _, { double }) => double.views.items.get(widget),
    getItemId: (widget, _, { double }) => double.views.items.get(widget)?.id ?? 0,
    getItemCount: (widget, _, { double }) => double.views.items.get(widget)?.amount ?? 0,
    getItemSubType: (widget, _, { double }) => double.views.items.get(widget)?.subType ?? 0,
    getItemCountOrSubType: (widget, _, { double }) => double.views.items.get(widget)?.count ?? 0,
    setItem: (widget, args, { double }) => double.views.setItem(widget, args.object(0, Item)),
    setItemId: (widget, args, { double }) => double.views.setItemId(widget, args.integer(0)),
    setItemCount: (widget, args, { double }) => double.views.setItemCount(widget, args.integer(0)),
    setItemSubType: (widget, args, { double }) =>
      double.views.setItemCount(widget, args.integer(0)),
    isItemVisible: (widget, _, { double }) => !double.views.hidden.has(widget),
    setItemVisible: (widget, args, { double }) =>
      double.views.setItemVisible(widget, args.boolean(0)),
    clearItem: (widget, _, { double }) => double.views.setItemId(widget, 0),
  }),
  behavioursOf<Widget>("UICreature", {
    getCreature: (widget, _, { double }) => double.views.creatures.get(widget),
    setCreature: (widget, args, { double }) =>
      double.views.setCreature(widget, args.object(0, Creature)),
    getOutfit: (widget, _, context) =>
      outfitOf(context.double.views.creatures.get(widget)?.values.outfit, context),
    setOutfit: (widget, args, context) =>
      context.double.views.setOutfit(widget, outfitIn(args, context)),
  }),
  behavioursOf<Widget>("UIMap", {
    getPosition: placeAt,
    getTile(widget, args, context) {
      const place = placeAt(widget, args, context);
      return place && context.double.world.map.tileAt(place);
    },
    getMapRect: (widget, _, { double }) => double.views.mapView(widget).rectIn(widget.paddingRect),
    getSpectators: shownCreatures,
    getSightSpectators: shownCreatures,
    isInRange(widget, args, { double }) {
      const view = double.views.mapView(widget);
      const camera = view.camera(double.world.map.centre);
      const place = args.position(0);
      return place?.z === camera.z && isInReach(place, camera, view.reach);
    },
    getCameraPosition: (widget, _, { double }) =>
      double.views.mapView(widget).camera(double.world.map.centre),
    setCameraPosition: changes((view, args) => {
      view.fixedCamera = args.position(0);
      view.followed = undefined;
    }),
    getFollowingCreature: reads((view) => view.followed),
    followCreature: changes((view, args) => {
      view.followed = args.object(0, Creature);
      view.fixedCamera = undefined;
    }),
    getVisibleDimension: reads((view) => view.dimension),
    setVisibleDimension: changes((view, args, { bridge }) =>
      view.setDimension(bridge.convert("Size", [args.value(0)], 0) as Size)
    ),
    getZoom: reads((view) => view.zoom),
    setZoom: changes((view, args) => view.setZoom(args.integer(0))),
    zoomIn: changes((view) => view.zoomBy(-ZOOM_STEP)),
    zoomOut: changes((view) => view.zoomBy(ZOOM_STEP)),
    getMaxZoomIn: reads((view) => view.maxZoomIn),
    getMaxZoomOut: reads((view) => view.maxZoomOut),
    isKeepAspectRatioEnabled: reads((view) => view.keepsAspectRatio),
    isDrawingNames: reads((view) => view.drawsNames),
    isDrawingHealthBars: reads((view) => view.drawsHealthBars),
    setMaxZoomIn: changes((view, args) => {
      view.maxZoomIn = args.integer(0);
    }),
    setMaxZoomOut: changes((view, args) => {
      view.maxZoomOut = args.integer(0);
    }),
    setKeepAspectRatio: changes((view, args) => {
      view.keepsAspectRatio = args.boolean(0);
    }),
    setDrawNames: changes((view, args) => {
      view.drawsNames = args.boolean(0);
    }),
    setDrawHealthBars: changes((view, args) => {
      view.drawsHealthBars = args.boolean(0);
    }),
  }),
];
