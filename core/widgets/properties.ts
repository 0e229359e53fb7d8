/** Every widget property, declared once. OTUI and the Lua accessors both come from here. */
import { BLACK, CLEAR, parseColor, WHITE } from "../base/color.ts";
import { ALIGN, NO_RECT, ORIGIN, type Point, type Rect, SIDES } from "../base/geometry.ts";
import type { OtmlNode } from "../base/otml/node.ts";
import { badValue, integersOf } from "../base/otml/values.ts";
import { setFont, setIcon, setImage } from "./art_properties.ts";
import { setFocusable } from "./focus.ts";
import { changeRelativeSize, relativeSizeOf } from "./layout/relative_size.ts";
import { allSides, box, define, field, look, properties, type Property } from "./property_table.ts";
import { colorOf, READERS } from "./property_types.ts";
import { STATE } from "./state_flags.ts";
import { setEnabled } from "./states.ts";
import { setVisible } from "./tree.ts";
import type { Widget } from "./widget.ts";

export const PROPERTIES: ReadonlyMap<string, Property> = properties;

const MAX_FONT_SCALE = 32;

const self = (widget: Widget) => widget;

/** The offset and the size of a widget's background, icon or image. */
function partRectOf(part: string): (widget: Widget) => Rect {
  const name = `${part}-rect`;
  return (widget) => widget.look.get(name) as Rect ?? NO_RECT;
}

function defineGeometry(): void {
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

/** Lets `width`, `height` and `size` be percentages in a style. */
function defineRelativeSize(): void {
  const sidesOf = { width: ["width"], height: ["height"], size: ["width", "height"] };
  for (const [name, sides] of Object.entries(sidesOf)) {
    const inPixels = properties.get(name)!;
    const apply = (widget: Widget, node: OtmlNode) => {
      if (!node.text.includes("%") && !widget.look.has("relative-size")) {
        return inPixels.apply(widget, node);
      }
      const words = node.text.split(/\s+/);
      if (words.length !== sides.length || !words.every((word) => /^\d+%?$/.test(word))) {
        throw badValue(node, 'pixels or a percentage, such as "50%", for each side');
      }
      for (const [i, side] of sides.entries()) {
        const isPercent = words[i].endsWith("%");
        changeRelativeSize(widget, "percent", { [side]: isPercent ? parseInt(words[i]) : 0 });
        if (!isPercent) widget.reshape({ [side]: Number(words[i]) });
      }
    };
    properties.set(name, { ...inPixels, apply });
  }
  const offsetOf = (widget: Widget) => relativeSizeOf(widget).offset;
  define("size-offset", "Size", offsetOf, (w, size) => changeRelativeSize(w, "offset", size));
  for (const side of ["width", "height"] as const) {
    define(`${side}-offset`, "integer", (w) => offsetOf(w)[side], (widget, length) => {
      changeRelativeSize(widget, "offset", { [side]: length });
    });
  }
}

function defineBehaviour(): void {
  const shown = (state: number) => (widget: Widget) => !widget.destroyed && !widget.has(state);
  define("id", "string", (w) => w.id, (w, id) => w.setId(id));
  define("visible", "boolean", shown(STATE.hidden), (w, visible) => setVisible(w, visible));
  define("enabled", "boolean", shown(STATE.disabled), (w, enabled) => setEnabled(w, enabled));
  define("checked", "boolean", (w) => w.has(STATE.checked), (w, on) => w.setChecked(on));
  define("on", "boolean", (w) => w.has(STATE.on), (w, on) => w.setState(STATE.on, on));
  define("focusable", "boolean", (w) => w.focusable, setFocusable);
  field("auto-focus-policy", "AutoFocus", self, "autoFocus");
  field("auto-repeat-delay", "integer", self, "autoRepeatDelay");
  field("phantom", "boolean", self, "phantom");
  field("draggable", "boolean", self, "draggable");
}

/** As in the client, an offset on one axis moves only that edge, and so changes the size. */
function defineEdges(part: string): void {
  const rectOf = partRectOf(part);
  for (const [axis, length] of [["x", "width"], ["y", "height"]] as const) {
    define(`${part}-offset-${axis}`, "integer", (w) => rectOf(w)[axis], (widget, edge) => {
      const rect = rectOf(widget);
      const farEdge = rect[axis] + rect[length];
      widget.look.set(`${part}-rect`, { ...rect, [axis]: edge, [length]: farEdge - edge });
    });
  }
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
    const get = partRectOf(part);
    const endings = ["offset-x", "offset-y", "offset", "width", "height", "size", "rect"];
    box(
      endings.map((ending) => `${part}-${ending}`),
      get,
      (widget, changes) => widget.look.set(`${part}-rect`, { ...get(widget), ...changes }),
    );
  }
  for (const part of ["background", "image"]) defineEdges(part);
  for (const side of SIDES) {
    look(`border-width-${side}`, "integer", 0);
    look(`border-color-${side}`, "Color", BLACK);
    look(`image-border-${side}`, "integer", 0);
  }
  allSides("border-width", "integer");
  allSides("border-color", "Color");
  allSides("image-border", "integer");
  look("image-pixel-test", "boolean", false);
  look("image-clip", "Rect", NO_RECT);
  for (const flag of ["fixed-ratio", "repeated", "smooth", "auto-resize"]) {
    look(`image-${flag}`, "boolean", false);
  }
  define("image-source", "path", (w) => w.look.get("image-source") as string ?? "", setImage, {
    apply: (widget, node) => setImage(widget, node.text === "none" ? "" : READERS.path(node), node),
  });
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
  define("text", "string", (w) => w.caption.text, (w, text) => w.caption.setText(text));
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
  }, { group: "editor" });
  look("change-cursor-image", "boolean", true);
}

defineGeometry();
defineRelativeSize();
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
