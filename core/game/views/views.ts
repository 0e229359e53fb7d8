/** What the widgets that show the world hold: `UIItem`, `UICreature`, `UIMap` and `UIMinimap`. */
import type { OtmlNode } from "../../base/otml/node.ts";
import { booleanOf, integerOf } from "../../base/otml/values.ts";
import type { Widget } from "../../widgets/widget.ts";
import type { Creature } from "../world/creature.ts";
import type { Outfit } from "../world/outfit.ts";
import type { Item } from "../world/things.ts";
import type { World } from "../world/world.ts";
import { MapView } from "./map_view.ts";
import { MinimapView } from "./minimap_view.ts";

const OUTFIT_PROPERTIES = new Map([
  ["outfit-id", "type"],
  ["outfit-head", "head"],
  ["outfit-body", "body"],
  ["outfit-legs", "legs"],
  ["outfit-feet", "feet"],
  ["outfit-addons", "addons"],
  ["outfit-mount", "mount"],
]);

export class Views {
  readonly items = new Map<Widget, Item>();
  /** The widgets whose item is not drawn. */
  readonly hidden = new Set<Widget>();
  readonly creatures = new Map<Widget, Creature>();
  private readonly maps = new Map<Widget, MapView>();
  private readonly minimaps = new Map<Widget, MinimapView>();

  constructor(private readonly world: World) {}

  mapView(widget: Widget): MapView {
    const view = this.maps.get(widget) ?? new MapView();
    if (!widget.destroyed) this.maps.set(widget, view);
    return view;
  }

  minimapView(widget: Widget): MinimapView {
    const view = this.minimaps.get(widget) ?? new MinimapView(widget);
    if (!widget.destroyed) this.minimaps.set(widget, view);
    return view;
  }

  setItem(widget: Widget, item: Item | undefined): void {
    hold(this.items, widget, item);
    if (item || this.world.events.family !== "otcv8") this.announceItem(widget);
  }

  /** 0 or less empties it. An item that is in the world is not changed: the widget gets its own. */
  setItemId(widget: Widget, id: number): void {
    const item = id <= 0 ? undefined : this.ownItem(widget) ?? this.world.newItem(id);
    if (item) item.id = id;
    hold(this.items, widget, item);
    this.announceItem(widget);
  }

  setItemCount(widget: Widget, count: number): void {
    const item = this.ownItem(widget);
    if (item) item.count = count;
    hold(this.items, widget, item);
    if (item || this.world.events.family === "mehah") this.announceItem(widget);
  }

  setItemVisible(widget: Widget, isVisible: boolean): void {
    if (isVisible || widget.destroyed) this.hidden.delete(widget);
    else this.hidden.add(widget);
    widget.repaint();
  }

  setCreature(widget: Widget, creature: Creature | undefined): void {
    hold(this.creatures, widget, creature);
  }

  /** As with an item, a creature that is in the world keeps its own looks. */
  setOutfit(widget: Widget, changes: Outfit): void {
    const shown = this.creatures.get(widget);
    const creature = shown && !shown.isOnMap ? shown : this.world.newCreature("Creature");
    const { outfit } = (shown ?? creature).values;
    creature.values = { ...creature.values, outfit: { ...outfit, ...changes } };
    hold(this.creatures, widget, creature);
  }

  applyStyle(widget: Widget, style: OtmlNode): void {
    if (widget.engineClass === "UIItem") {
      for (const node of style.children) {
        if (node.tag === "item-id") this.setItemId(widget, integerOf(node));
        if (node.tag === "item-visible") this.setItemVisible(widget, booleanOf(node));
        if (node.tag === "item-count") this.setItemCount(widget, integerOf(node));
      }
    } else if (widget.engineClass === "UICreature") {
      for (const node of style.children) {
        const part = OUTFIT_PROPERTIES.get(node.tag);
        if (part) this.setOutfit(widget, { [part]: integerOf(node) });
      }
    } else if (widget.engineClass === "UIMinimap") {
      const view = this.minimapView(widget);
      for (const node of style.children) {
        if (node.tag === "zoom") view.setZoom(integerOf(node));
        if (node.tag === "min-zoom") view.minZoom = integerOf(node);
        if (node.tag === "max-zoom") view.maxZoom = integerOf(node);
      }
    }
  }

  /** The world has changed. A module sets an item again when it hears of that, so maps are enough. */
  repaintMaps(): void {
    for (const widget of this.maps.keys()) widget.repaint();
  }

  forget(widget: Widget): void {
    this.items.delete(widget);
    this.hidden.delete(widget);
    this.creatures.delete(widget);
    this.maps.delete(widget);
    this.minimaps.delete(widget);
  }

  private ownItem(widget: Widget): Item | undefined {
    const item = this.items.get(widget);
    return item && this.world.bags.exists(item) ? item.clone() : item;
  }

  private announceItem(widget: Widget): void {
    if (this.world.events.family !== "edubart") widget.emit("onItemChange");
  }
}

function hold<Held>(all: Map<Widget, Held>, widget: Widget, held: Held | undefined): void {
  if (held && !widget.destroyed) all.set(widget, held);
  else all.delete(widget);
  widget.repaint();
}
