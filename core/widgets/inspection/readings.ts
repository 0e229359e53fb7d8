/** A widget's properties as they are now, each with what set it. */
import { SIDES } from "../../base/geometry.ts";
import { OtmlNode } from "../../base/otml/node.ts";
import { readable } from "../../base/text/bytes.ts";
import { anchorsOf } from "../layout/anchor_layout.ts";
import { PROPERTIES } from "../properties.ts";
import { TextEditor } from "../text/text_editor.ts";
import type { Ui } from "../ui.ts";
import { Widget } from "../widget.ts";
import { valueOf } from "./history.ts";
import { GEOMETRY, governorOf, originOfLine, originOfSetting } from "./origins.ts";
import { partsOf, SINGLE_PROPERTIES } from "./parts.ts";
import { printValue } from "./print_value.ts";
import type { Origin, Reading } from "./report.ts";

const MAX_VALUE_LENGTH = 2000;
/** These come first, and are shown even if nothing has set them. */
const ALWAYS = ["visible", "enabled", "text", ...GEOMETRY];
const DEFAULT: Origin = { kind: "default", by: "default" };

function reading(name: string, text: string, origin: Origin): Reading {
  const isWhole = text.length <= MAX_VALUE_LENGTH;
  const value = readable(isWhole ? text : `${text.slice(0, MAX_VALUE_LENGTH)}…`);
  return { name, value, origin, isEditable: isWhole && origin.kind !== "layout" };
}

function printed(widget: Widget, name: string): string {
  return printValue(PROPERTIES.get(name)!.type, valueOf(widget, name));
}

export function hasProperty(widget: Widget, name: string): boolean {
  return widget.editor !== undefined || PROPERTIES.get(name)?.group !== "editor";
}

/** Text, an image, a limit or the parent's edges may have changed a length since it was set. */
function gives({ text }: OtmlNode, length: string): boolean {
  return text.split(/\s+/).some((word) => Number(word.replace(/px$/, "")) === Number(length));
}

/** For a value that no line of a style and no call on the widget is known to have set. */
function indirectCauseOf(ui: Ui, widget: Widget, name: string): string {
  const isGeometry = GEOMETRY.includes(name);
  if (widget === ui.root && isGeometry) return "the stage";
  if (!ui.history?.covers(widget)) return "not recorded";
  if (name === "text" && widget.editor) return "typing";
  if (widget.markup) return "its HTML";
  return isGeometry ? "its content or its parent" : "a side effect";
}

function originOf(ui: Ui, widget: Widget, name: string, blank: Widget): Origin {
  const governor = governorOf(widget, name);
  if (governor) return { kind: "layout", by: governor };
  const value = printed(widget, name);
  const setting = ui.history?.settingOf(widget, name);
  if (setting) {
    const origin = originOfSetting(ui.styles, widget, setting);
    const isAdjusted = GEOMETRY.includes(name) && setting instanceof OtmlNode &&
      !gives(setting, value);
    return isAdjusted ? { ...origin, by: `adjusted from ${readable(setting.text)}` } : origin;
  }
  if (value === printed(blank, name)) return DEFAULT;
  return { kind: "unknown", by: indirectCauseOf(ui, widget, name) };
}

function caveatOf(widget: Widget, name: string): string | undefined {
  if ((name !== "visible" && name !== "enabled") || !widget[name]) return undefined;
  const ancestor = widget.lineage.find((other) => !other[name]);
  return ancestor &&
    `but ${readable(ancestor.id)} is ${name === "visible" ? "hidden" : "disabled"}`;
}

/** Four sides that were set together are one row, as in OTUI. */
function withSidesJoined(readings: Reading[]): Reading[] {
  const groups = Map.groupBy(readings, ({ name, origin }) => {
    const whole = name.replace(/-(?:top|right|bottom|left)$/, "");
    return [whole, origin.by, origin.place].join("\n");
  });
  return [...groups.values()].flatMap((sides) => {
    if (sides.length !== SIDES.length) return sides;
    const values = sides.map(({ value }) => value);
    const value = new Set(values).size === 1 ? values[0] : values.join(" ");
    return { ...sides[0], name: sides[0].name.replace(/-top$/, ""), value };
  });
}

function anchorReadings(ui: Ui, widget: Widget): Reading[] {
  return anchorsOf(widget).filter(({ target }) => target).map((anchor) => {
    const { edge, target, targetEdge, place } = anchor;
    const setting = ui.history?.settingOfAnchor(widget, anchor);
    let origin: Origin = { kind: "unknown", by: "not recorded" };
    if (place?.file) origin = originOfLine(ui.styles, widget, place);
    else if (setting) origin = originOfSetting(ui.styles, widget, setting);
    else if (widget.markup) origin = { kind: "layout", by: "the HTML layout" };
    return reading(`anchors.${edge}`, `${target}.${targetEdge}`, origin);
  });
}

/** Those that are always shown, its anchors, and then all that are not as on a new widget. */
export function readingsOf(ui: Ui, widget: Widget): Reading[] {
  const blank = new Widget(ui, widget.serial);
  if (widget.editor) blank.editor = new TextEditor(blank);
  const read = (name: string): Reading => ({
    ...reading(name, printed(widget, name), originOf(ui, widget, name, blank)),
    caveat: caveatOf(widget, name),
  });
  const others = SINGLE_PROPERTIES
    .filter((name) => !ALWAYS.includes(name) && hasProperty(widget, name))
    .map(read)
    .filter(({ origin }) => origin !== DEFAULT);
  return [
    ...ALWAYS.map(read),
    ...anchorReadings(ui, widget),
    ...withSidesJoined(others).sort((a, b) => a.name < b.name ? -1 : 1),
  ];
}

/** The lines of its style that only its class, its layout or its CSS can make sense of. */
export function declaredOn(ui: Ui, widget: Widget): Reading[] {
  const readingsIn = (nodes: readonly OtmlNode[], prefix: string): Reading[] =>
    nodes.flatMap((node) => {
      const name = prefix + node.tag;
      if (node.value === "") return readingsIn(node.children, `${name} `);
      const origin = originOfSetting(ui.styles, widget, node);
      return { ...reading(name, node.text, origin), isEditable: false };
    });
  const isOwn = ({ tag }: OtmlNode) => !/^(?:\$|__|anchors\.)/.test(tag) && !partsOf(tag).length;
  return readingsIn(widget.style.node?.children.filter(isOwn) ?? [], "");
}
