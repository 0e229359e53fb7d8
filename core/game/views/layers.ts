/** Draws the world plainly: squares, names, health bars and item ids. */
import { type Color, parseColor, WHITE } from "../../base/color.ts";
import { ALIGN, intersection, type Rect } from "../../base/geometry.ts";
import {
  paintBackground,
  paintBorder,
  paintIcon,
  paintImage,
} from "../../widgets/paint/box_layers.ts";
import type { Brush } from "../../widgets/paint/brush.ts";
import type { Layer, Painter } from "../../widgets/paint/painter.ts";
import { paintCaption } from "../../widgets/paint/text_layers.ts";
import type { Font } from "../../widgets/text/font.ts";
import type { Widget } from "../../widgets/widget.ts";
import type { Creature, CreatureValues } from "../world/creature.ts";
import { outfitColor } from "../world/outfit.ts";
import { stepFrom } from "../world/position.ts";
import { spectators } from "../world/sight.ts";
import type { Item } from "../world/things.ts";
import type { Tile } from "../world/tile.ts";
import type { World } from "../world/world.ts";
import type { MapView } from "./map_view.ts";
import type { Views } from "./views.ts";

function colorsOf<Name extends string>(texts: Record<Name, string>): Record<Name, Color> {
  const entries = Object.entries<string>(texts).map(([name, text]) => [name, parseColor(text)]);
  return Object.fromEntries(entries);
}

const COLORS = colorsOf({
  nothing: "#0b0e0c",
  grass: "#27402d",
  otherGrass: "#2b4632",
  water: "#234a73",
  wall: "#696560",
  count: "#ffe08a",
  LocalPlayer: "#4f9cf0",
  Player: "#7d86c9",
  Monster: "#c9584c",
  Npc: "#c9a94c",
  attacked: "#ff2a2a",
  followed: "#2aff5a",
  healthy: "#3fce4f",
  hurt: "#d6c23a",
  dying: "#e0413a",
});

/** The palette's numbers for items, so that two ids seldom look alike. */
const ITEM_COLORS = { first: 115, count: 18 };
const NAME_WIDTH = 160;
const BAR_HEIGHT = 4;

function inset({ x, y, width, height }: Rect, share: number): Rect {
  const dx = Math.round(width * share);
  const dy = Math.round(height * share);
  return { x: x + dx, y: y + dy, width: width - 2 * dx, height: height - 2 * dy };
}

function paintItem(brush: Brush, font: Font, rect: Rect, { id, amount }: Item): void {
  brush.fill(inset(rect, 0.06), outfitColor(ITEM_COLORS.first + id % ITEM_COLORS.count));
  if (rect.height < font.lineHeight || rect.width < font.widthOf(String(id)) * 0.8) return;
  brush.text(String(id), font, rect, amount > 1 ? ALIGN.TopCenter : ALIGN.Center, WHITE);
  if (amount > 1) {
    brush.text(String(amount), font, inset(rect, 0.06), ALIGN.BottomRight, COLORS.count);
  }
}

/** A square, with a mark on the side that it faces. */
function paintCreature(brush: Brush, rect: Rect, { engineClass, values }: Creature): void {
  const body = inset(rect, 0.2);
  const mark = inset(body, 0.38);
  const facing = stepFrom({ x: 0, y: 0, z: 0 }, values.direction);
  const own = COLORS[engineClass as keyof typeof COLORS] as Color | undefined;
  brush.fill(body, own ?? outfitColor(Number(values.outfit.body)));
  brush.fill(
    { ...mark, x: mark.x + facing.x * (mark.x - body.x), y: mark.y + facing.y * (mark.y - body.y) },
    COLORS.nothing,
  );
}

function groundColor(tile: Tile | undefined, x: number, y: number): Color {
  if (tile?.blocksSight) return COLORS.wall;
  if (tile && !tile.ground) return COLORS.nothing;
  if (tile?.ground?.type.notWalkable) return COLORS.water;
  return (x + y) % 2 === 0 ? COLORS.grass : COLORS.otherGrass;
}

function healthColor(percent: number): Color {
  if (percent > 60) return COLORS.healthy;
  return percent > 30 ? COLORS.hurt : COLORS.dying;
}

function paintHealthBar(brush: Brush, tile: Rect, { healthPercent }: CreatureValues): void {
  const bar = { ...inset(tile, 0.12), y: tile.y, height: BAR_HEIGHT };
  const filled = { ...bar, width: Math.ceil(bar.width * healthPercent / 100) };
  brush.fill(bar, COLORS.nothing);
  brush.fill(filled, healthColor(healthPercent));
}

/** Above the tile, and within the map's area. */
function paintName(brush: Brush, font: Font, tile: Rect, area: Rect, values: CreatureValues): void {
  const label = {
    x: tile.x + (tile.width - NAME_WIDTH >> 1),
    y: Math.max(tile.y - font.lineHeight, area.y),
    width: NAME_WIDTH,
    height: font.lineHeight,
  };
  const color = healthColor(values.healthPercent);
  brush.text(values.name, font, intersection(label, area), ALIGN.Center, color);
}

function paintMap(brush: Brush, widget: Widget, view: MapView, world: World): void {
  const { map, fighting, player } = world;
  const room = widget.paddingRect;
  const area = view.rectIn(room);
  const font = widget.ui.fonts.default;
  const camera = view.camera(map.centre);
  const rectOf = (x: number, y: number) =>
    view.tileRect(room, { x: x - camera.x, y: y - camera.y });
  brush.fill(area, COLORS.nothing);
  if (!player.isOnMap) return;
  const { left, top } = view.reach;
  for (let y = camera.y - top; y <= camera.y + top; y++) {
    for (let x = camera.x - left; x <= camera.x + left; x++) {
      const place = { x, y, z: camera.z };
      const tile = map.madeTile(place);
      if (tile || map.isOpenGrass(place)) brush.fill(rectOf(x, y), groundColor(tile, x, y));
      const item = tile?.items.find(({ type }) => !type.ground && !type.blockProjectile);
      if (item) paintItem(brush, font, inset(rectOf(x, y), 0.05), item);
    }
  }
  const shown = spectators(map, camera, view.reach).filter(({ canBeSeen }) => canBeSeen)
    .map((creature) => ({ creature, rect: rectOf(creature.position!.x, creature.position!.y) }));
  for (const { creature, rect } of shown) {
    if (creature === fighting.attacked) brush.fill(inset(rect, 0.12), COLORS.attacked);
    if (creature === fighting.followed) brush.fill(inset(rect, 0.12), COLORS.followed);
    paintCreature(brush, rect, creature);
  }
  // Names come last, as they reach over other tiles.
  for (const { creature: { values }, rect } of shown) {
    if (view.drawsHealthBars) paintHealthBar(brush, rect, values);
    if (view.drawsNames) paintName(brush, font, rect, area, values);
  }
}

export function addLayers(painter: Painter, world: World, views: Views): void {
  const set = (className: string, content: Layer) =>
    painter.layers.set(className, [
      paintBackground,
      paintImage,
      content,
      paintBorder,
      paintIcon,
      paintCaption,
    ]);
  set("UIMap", (brush, widget) => paintMap(brush, widget, views.mapView(widget), world));
  set("UIItem", (brush, widget) => {
    const item = views.items.get(widget);
    if (item && !views.hidden.has(widget)) {
      paintItem(brush, widget.ui.fonts.default, widget.paddingRect, item);
    }
  });
  set("UICreature", (brush, widget) => {
    const creature = views.creatures.get(widget);
    if (creature) paintCreature(brush, widget.paddingRect, creature);
  });
}
