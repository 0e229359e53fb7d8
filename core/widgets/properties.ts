/** Every widget property, declared once. OTUI and the Lua accessors both come from here. */
import { BLACK, CLEAR, parseColor, WHITE } from "../base/color.ts";
import { ALIGN, NO_RECT, ORIGIN, type Point, type Rect, SIDES } from "../base/geometry.ts";
import type { OtmlNode } from "../base/otml/node.ts";
import { badValue, integersOf } from "../base/otml/values.ts";
import type { Place } from "../base/problems/problem.ts";
import { setFont, setIcon, setImage } from "./art_properties.ts";
import { setFocusable } from "./focus.ts";
import { colorOf, type PropertyType, type PropertyValues, READERS } from "./property_types.ts";
import { STATE } from "./state_flags.ts";
import { setEnabled } from "./states.ts";
import { setVisible } from "./tree.ts";
import type { Widget } from "./widget.ts";

/** A style's properties are applied in this order of groups, whatever their order in the file. */
export const GROUPS = ["base", "image", "text", "editor"] as const;
type Group = typeof GROUPS[number];

export interface Property {
  readonly type: PropertyType;
  readonly group: Group;
  get(widget: Widget): unknown;
  set(widget: Widget, value: unknown): void;
  apply(widget: Widget, node: OtmlNode): void;
}

const MAX_FONT_SCALE = 32;

const properties = new Map<string, Property>();
export const PROPERTIES: ReadonlyMap<string, Property> = properties;

function define<Type extends PropertyType>(
  name: string,
  type: Type,
  get: (widget: Widget) => PropertyValues[Type],
  set: (widget: Widget, value: PropertyValues[Type], place?: Place) => unknown,
  { group = groupOf(name), apply }: Partial<Pick<Property, "group" | "apply">> = {},
): void {
  apply ??= (widget, node) => set(widget, READERS[type](node), node);
  properties.set(name, { type, group, get, set, apply });
}

function groupOf(name: string): Group {
  return name.startsWith("image") ? "image" : /^(?:text|font)/.test(name) ? "text" : "base";
}

/** A property that only matters for drawing. */
function look<Type extends PropertyType>(
  name: string,
  type: Type,
  initial: PropertyValues[Type],
  group?: Group,
) {
  define(
    name,
    type,
    (widget) => widget.look.get(name) as PropertyValues[Type] ?? initial,
    (widget, value) => widget.look.set(name, value),
    { group },
  );
}

/** A property that is a field of some part of the widget. */
function field<Key extends string, Type extends PropertyType>(
  name: string,
  type: Type,
  partOf: (widget: Widget) => Record<NoInfer<Key>, PropertyValues[NoInfer<Type>]>,
  key: Key,
  after: (widget: Widget) => void = () => {},
  group?: Group,
) {
  define(name, type, (widget) => partOf(widget)[key], (widget, value) => {
    partOf(widget)[key] = value;
    widget.repaint();
    after(widget);
  }, { group });
}

/** The seven ways to read and change a rectangle. */
function box(
  [x, y, point, width, height, size, rect]: string[],
  get: (widget: Widget) => Rect,
  change: (widget: Widget, changes: Partial<Rect>) => void,
) {
  for (const [key, name] of Object.entries({ x, y, width, height })) {
    define(name, "integer", (w) => get(w)[key as keyof Rect], (w, n) => change(w, { [key]: n }));
  }
  define(point, "Point", (w) => ({ x: get(w).x, y: get(w).y }), change);
  define(size, "Size", (w) => ({ width: get(w).width, height: get(w).height }), change);
  define(rect, "Rect", get, change);
}

/** `name` sets `name-top` and the rest from one to four values, in the order of CSS. */
function allSides(name: string, type: "integer" | "Color") {
  const sides = SIDES.map((side) => properties.get(`${name}-${side}`)!);
  const spread = (widget: Widget, [top, right = top, bottom = top, left = right]: unknown[]) =>
    [top, right, bottom, left].forEach((value, i) => sides[i].set(widget, value));
  const read = (node: OtmlNode) =>
    type === "integer"
      ? integersOf(node, 1, 4)
      : node.text.split(/\s+/).map((c) => colorOf(node, c));
  properties.set(name, {
    ...sides[0],
    set: (widget, value) => spread(widget, [value]),
    apply(widget, node) {
      if (node.text.split(/\s+/).length <= 4) return spread(widget, read(node));
      widget.ui.log.once("warning", badValue(node, "one to four values").problem);
    },
  });
}

function defineGeometry(): void {
  const self = (widget: Widget) => widget;
  box(
    ["x", "y", "position", "width", "height", "size", "rect"],
    (widget) => widget.rect,
    (widget, changes) => widget.reshape(changes),
  );
  for (const side of SIDES) {
    field(`margin-${side}`, "integer", (w) => w.margin, side, (w) => w.updateParentLayout());
    field(`padding-${side}`, "integer", (w) => w.padding, side, (w) => w.updateLayout());
  }
  allSides("margin", "integer");
  allSides("padding", "integer");
  for (const [name, key] of [["min", "minSize"], ["max", "maxSize"]] as const) {
    field(`${name}-size`, "Size", self, key, (widget) => widget.reshape({}));
    for (const side of ["width", "height"] as const) {
      define(`${name}-${side}`, "integer", (w) => w[key][side], (widget, length) => {
        widget[key] = { ...widget[key], [side]: length };
        widget.reshape({});
      });
    }
  }
  field("fixed-size", "boolean", self, "fixedSize", (widget) => widget.updateParentLayout());
  field("virtual-offset", "Point", self, "virtualOffset", (widget) => widget.layout?.update());
}

function defineBehaviour(): void {
  const self = (widget: Widget) => widget;
  const shown = (state: number) => (widget: Widget) => !widget.destroyed && !widget.has(state);
  define("id", "string", (w) => w.id, (w, id) => w.setId(id));
  define("visible", "boolean", shown(STATE.hidden), (w, visible) => setVisible(w, visible));
  define("enabled", "boolean", shown(STATE.disabled), (w, enabled) => setEnabled(w, enabled));
  define("checked", "boolean", (w) => w.has(STATE.checked), (w, on) => w.setChecked(on));
  define("on", "boolean", (w) => w.has(STATE.on), (w, on) => w.choose(STATE.on, on));
  define("focusable", "boolean", (w) => w.focusable, setFocusable);
  field("auto-focus-policy", "AutoFocus", self, "autoFocus");
  field("auto-repeat-delay", "integer", self, "autoRepeatDelay");
  field("phantom", "boolean", self, "phantom");
  field("draggable", "boolean", self, "draggable");
}

function defineLook(): void {
  look("color", "Color", WHITE);
  define("opacity", "number", (w) => w.look.get("opacity") as number ?? 1, (widget, opacity) => {
    widget.look.set("opacity", Math.max(0, Math.min(opacity || 0, 1)));
  });
  look("rotation", "number", 0);
  look("clipping", "boolean", false);
  for (const part of ["background", "icon", "image"]) {
    look(`${part}-color`, "Color", part === "background" ? CLEAR : WHITE);
    const get = (widget: Widget) => widget.look.get(`${part}-rect`) as Rect ?? NO_RECT;
    box(
      ["offset-x", "offset-y", "offset", "width", "height", "size", "rect"].map((n) =>
        `${part}-${n}`
      ),
      get,
      (widget, changes) => widget.look.set(`${part}-rect`, { ...get(widget), ...changes }),
    );
  }
  for (const side of SIDES) {
    look(`border-width-${side}`, "integer", 0);
    look(`border-color-${side}`, "Color", BLACK);
    look(`image-border-${side}`, "integer", 0);
  }
  allSides("border-width", "integer");
  allSides("border-color", "Color");
  allSides("image-border", "integer");
  look("image-clip", "Rect", NO_RECT);
  for (const flag of ["fixed-ratio", "repeated", "smooth", "auto-resize"]) {
    look(`image-${flag}`, "boolean", false);
  }
  define("image-source", "path", (w) => w.look.get("image-source") as string ?? "", setImage);
}

/** Unlike the other parts, an icon has an offset apart from its rectangle. */
function defineIcon(): void {
  look("icon-offset", "Point", ORIGIN);
  const offsetOf = (widget: Widget) => widget.look.get("icon-offset") as Point ?? ORIGIN;
  for (const axis of ["x", "y"] as const) {
    define(`icon-offset-${axis}`, "integer", (w) => offsetOf(w)[axis], (widget, length) => {
      widget.look.set("icon-offset", { ...offsetOf(widget), [axis]: length });
    });
  }
  look("icon-align", "Alignment", ALIGN.None);
  define("icon", "path", (w) => w.look.get("icon") as string ?? "", setIcon);
  look("icon-clip", "Rect", NO_RECT);
}

function defineText(): void {
  const caption = (widget: Widget) => widget.caption;
  const update = (widget: Widget) => widget.caption.update();
  define("text", "string", (w) => w.caption.text, ({ caption, editor }, text) => {
    caption.setText(text);
    editor?.moveCursor(-1);
  });
  field("text-align", "Alignment", caption, "align", (widget) => {
    update(widget);
    widget.parent?.layout?.invalidate(widget);
  });
  field("text-offset", "Point", caption, "offset", update);
  field("text-wrap", "boolean", caption, "wraps", update);
  field("text-horizontal-auto-resize", "boolean", caption, "resizesWidth", update);
  field("text-vertical-auto-resize", "boolean", caption, "resizesHeight", update);
  field("text-auto-resize", "boolean", caption, "resizesWidth", (widget) => {
    widget.caption.resizesHeight = widget.caption.resizesWidth;
    update(widget);
  });
  field("text-only-upper-case", "boolean", caption, "onlyUpperCase", ({ caption }) => {
    caption.setText(caption.text);
  });
  field("text-overflow-length", "integer", caption, "overflowLength", update);
  field("text-overflow-character", "string", caption, "overflowMark", update);
  define("font-scale", "number", (w) => w.caption.scale, (widget, scale) => {
    if (!(scale > 0 && scale <= MAX_FONT_SCALE)) {
      throw new Error(`a font's scale is above 0 and at most ${MAX_FONT_SCALE}, not ${scale}`);
    }
    widget.caption.scale = scale;
    update(widget);
  });
  look("shadow", "boolean", false);
  define("font", "string", (w) => w.caption.font.name, setFont);
}

function defineEditor(): void {
  const editor = (widget: Widget) => widget.editor!;
  const flags = {
    "editable": "editable",
    "selectable": "selectable",
    "multiline": "multiline",
    "cursor-visible": "cursorVisible",
    "shift-navigation": "shiftNavigation",
  } as const;
  for (const [name, key] of Object.entries(flags)) {
    field(name, "boolean", editor, key, undefined, "editor");
  }
  field("text-hidden", "boolean", editor, "hidesText", (w) => w.editor!.showCursor(), "editor");
  field("max-length", "integer", editor, "maxLength", undefined, "editor");
  field("valid-characters", "string", editor, "validCharacters", undefined, "editor");
  look("selection-color", "Color", WHITE);
  look("selection-background-color", "Color", BLACK);
  look("placeholder", "string", "");
  look("placeholder-align", "Alignment", ALIGN.LeftCenter, "editor");
  look("placeholder-font", "string", "", "editor");
  look("placeholder-color", "Color", parseColor("gray")!);
  define("auto-scroll", "boolean", (w) => w.editor?.area.followsCursor ?? true, (widget, on) => {
    if (widget.editor) widget.editor.area.followsCursor = on;
  });
  look("change-cursor-image", "boolean", true);
}

defineGeometry();
defineBehaviour();
defineLook();
defineIcon();
defineText();
defineEditor();

/** Spellings that only OTUI has. */
export const SHORTHANDS = new Map<string, Pick<Property, "group" | "apply">>([
  ["pos", properties.get("position")!],
  ["background", properties.get("background-color")!],
  ["icon-source", properties.get("icon")!],
  ["auto-focus", properties.get("auto-focus-policy")!],
  ["selection", {
    group: "editor",
    apply(widget: Widget, node: OtmlNode) {
      const [from, to] = integersOf(node, 2);
      widget.editor!.select(from, to);
    },
  }],
  ["border", {
    group: "base",
    apply(widget: Widget, node: OtmlNode) {
      const [, width, color] = /^(\d+)\s+(\S+)$/.exec(node.text) ?? [];
      if (!color) throw badValue(node, 'a width and a colour, such as "1 #ff0000"');
      properties.get("border-color")!.set(widget, colorOf(node, color));
      properties.get("border-width")!.set(widget, Number(width));
    },
  }],
]);
