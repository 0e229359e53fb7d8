/** What each line of a style does to a widget, and in which order. */
import { ALIGN } from "../base/geometry.ts";
import type { OtmlNode } from "../base/otml/node.ts";
import { badValue } from "../base/otml/values.ts";
import { FileError, fileErrorAt } from "../base/problems/errors.ts";
import { unknownName } from "../base/problems/problem.ts";
import { applyAnchor, applyLayout, applyLooseSetting, LAYOUT_SETTINGS } from "./layout/settings.ts";
import { applyOutlineFont, OUTLINE_TAGS } from "./outline_style.ts";
import { PROPERTIES, SHORTHANDS } from "./properties.ts";
import { GROUPS, type Property } from "./property_table.ts";
import { ALIGNMENT_FORMS } from "./property_types.ts";
import { isKnownAlignment } from "./spelling.ts";
import type { Widget } from "./widget.ts";

const KNOWN_TAGS = [...PROPERTIES.keys(), ...SHORTHANDS.keys(), ...LAYOUT_SETTINGS, "layout"];

/** @param isFirst Whether it is the widget's first style. Only that one sets handlers. */
export function applyLines(widget: Widget, nodes: readonly OtmlNode[], isFirst: boolean): void {
  const { scripting: { code }, history } = widget.ui;
  const id = nodes.findLast(({ tag }) => tag === "id");
  if (id) {
    widget.setId(id.text);
    history?.styled(widget, id);
  }
  for (const node of nodes) {
    if (node.tag[0] === "@" && isFirst) code.setHandler(widget, node);
    else if (node.tag[0] === "&") code.setField(widget, node);
  }
  const plain = nodes.filter((node) => node.tag !== "id" && !/^(?:[@&$]|__)/.test(node.tag));
  applyByGroup(widget, plain, isFirst);
}

function applyByGroup(widget: Widget, nodes: readonly OtmlNode[], isFirst: boolean): void {
  const { history } = widget.ui;
  const properties = nodes.map(({ tag }) => PROPERTIES.get(tag) ?? SHORTHANDS.get(tag));
  for (const group of GROUPS) {
    if (group === "editor" && !widget.editor) continue;
    const hasOutlineFont = group === "text" && applyOutlineFont(widget, nodes);
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      const property = properties[i];
      if (hasOutlineFont && node.tag === "font") continue;
      // Only now is it known how the text lies, and so how far the field must scroll.
      if (group === "editor" && node.tag === "text") widget.editor!.moveCursor(-1);
      if ((property?.group ?? "base") !== group) continue;
      try {
        if (!widget.markup?.applyProperty(node)) {
          if (property) applyProperty(widget, node, property);
          else applyOther(widget, node, isFirst);
        }
        history?.styled(widget, node);
      } catch (error) {
        throw error instanceof FileError ? error : fileErrorAt(node, error);
      }
    }
  }
}

function applyProperty(widget: Widget, node: OtmlNode, property: Pick<Property, "apply">): void {
  const declared = PROPERTIES.get(node.tag);
  // The client takes a word that it does not know for no alignment, and goes on.
  if (declared?.type === "Alignment" && !isKnownAlignment(node.text, widget.ui.family)) {
    widget.ui.log.once("warning", badValue(node, ALIGNMENT_FORMS).problem);
    return declared.set(widget, ALIGN.None);
  }
  property.apply(widget, node);
}

/** A line that names no property. */
function applyOther(widget: Widget, node: OtmlNode, isFirst: boolean): void {
  const { tag } = node;
  if (OUTLINE_TAGS.includes(tag)) return;
  if (tag === "layout") applyLayout(widget, node);
  else if (tag.startsWith("anchors.")) {
    if (widget.parent || isFirst) applyAnchor(widget, node);
  } else if (LAYOUT_SETTINGS.includes(tag)) {
    widget.ui.log.onUnportable?.({
      place: node,
      cause: `the real client reads "${tag}" only under "layout:"`,
      fix: "move it there",
    });
    applyLooseSetting(widget, node);
  } else warnIfUnknown(widget, node);
}

function warnIfUnknown(widget: Widget, node: OtmlNode): void {
  const { tag } = node;
  const { scripting, log } = widget.ui;
  const own = scripting.code.ownProperties(widget, node);
  if (own === "any" || own.includes(tag)) return;
  const anchors = tag.includes(".") ? [`anchors.${tag.split(".")[1]}`] : [];
  log.once("warning", unknownName(node, "property", tag, [...KNOWN_TAGS, ...own, ...anchors]));
}
