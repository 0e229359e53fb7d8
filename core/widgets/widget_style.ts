import { ALIGN } from "../base/geometry.ts";
import { OtmlNode } from "../base/otml/node.ts";
import { quote } from "../base/otml/scalar.ts";
import { badValue } from "../base/otml/values.ts";
import { FileError, fileErrorAt } from "../base/problems/errors.ts";
import { unknownName } from "../base/problems/problem.ts";
import { AdoptedStyle, type StateBlock } from "./adopted_style.ts";
import { autoFocus } from "./focus.ts";
import { applyAnchor, applyLayout, applyLooseSetting, LAYOUT_SETTINGS } from "./layout/settings.ts";
import { applyOutlineFont, OUTLINE_TAGS } from "./outline_style.ts";
import type { Styling } from "./ports.ts";
import { PROPERTIES, SHORTHANDS } from "./properties.ts";
import { GROUPS, type Property } from "./property_table.ts";
import { ALIGNMENT_FORMS } from "./property_types.ts";
import { isKnownAlignment, misspelling } from "./spelling.ts";
import { STATE } from "./state_flags.ts";
import { refreshStates } from "./states.ts";
import { usesVariable } from "./style_variables.ts";
import type { Styles } from "./styles.ts";
import type { Widget } from "./widget.ts";

/** A state that the host never enters, such as a fork's `$mobile`. */
const NEVER = 1 << 30;
const KNOWN_TAGS = [...PROPERTIES.keys(), ...SHORTHANDS.keys(), ...LAYOUT_SETTINGS, "layout"];

/** The style that one widget has, and the applying of it. */
export class WidgetStyle implements Styling {
  private adopted: AdoptedStyle | undefined;
  /** The tags that state blocks have set, which go back to the style's values. */
  private readonly overridden = new Set<string>();
  private isFirst = true;
  private applying = false;
  private deferred = false;

  constructor(private readonly widget: Widget, private readonly styles: Styles) {}

  get node(): OtmlNode | undefined {
    return this.adopted?.node;
  }

  private get blocks(): readonly StateBlock[] {
    return this.adopted?.blocks ?? [];
  }

  set(style: OtmlNode): void {
    this.adopt(this.apply(style));
  }

  merge(extra: OtmlNode): void {
    const applied = this.apply(extra);
    this.adopt(
      (this.node ?? applied).copy((this.node?.mergedWith(applied) ?? applied).allChildren),
    );
  }

  /**
   * Sets the style's properties one at a time. As in the client, a bad one is reported and those
   * after it are not applied.
   *
   * @returns The style with its expressions evaluated.
   */
  apply(style: OtmlNode): OtmlNode {
    const widget = this.widget;
    if (widget.destroyed || style.allChildren.length === 0) return style;
    const wasApplying = this.applying;
    this.applying = true;
    try {
      if (widget.ui.log.onUnportable) this.noteMisspellings(style);
      style = this.evaluated(this.resolved(style));
      this.setProperties(style.children.filter(({ unique }) => unique));
      widget.emit("onStyleApply", style.tag, style);
      if (this.isFirst) autoFocus(widget);
    } catch (error) {
      widget.ui.report(error);
    }
    this.isFirst = false;
    this.applying = wasApplying;
    return style;
  }

  dependsOn(states: number): boolean {
    return this.blocks.some(({ required, forbidden }) => (required | forbidden) & states);
  }

  /** As in the client, any change applies the blocks again, over what Lua has set since. */
  statesChanged(states: number): void {
    if (this.overridden.size > 0 || this.dependsOn(states)) this.applyStates();
  }

  private adopt(style: OtmlNode): void {
    const widget = this.widget;
    refreshStates(widget, STATE.alternate);
    const blocks = style.children.filter(({ tag }) => tag[0] === "$");
    this.adopted = new AdoptedStyle(style, blocks.map((node) => this.block(node)));
    if (widget.parent && this.dependsOn(STATE.alternate)) widget.parent.hasStripes = true;
    this.applyStates();
  }

  private block(node: OtmlNode): StateBlock {
    const block = { required: 0, forbidden: 0, node };
    for (const word of node.tag.slice(1).toLowerCase().split(" ").filter(Boolean)) {
      const name = word.replace(/^!/, "");
      const state = Object.hasOwn(STATE, name) ? STATE[name as keyof typeof STATE] : NEVER;
      block[name === word ? "required" : "forbidden"] |= state;
      if (state !== NEVER || (name === "mobile" && this.styles.family.name !== "edubart")) {
        continue;
      }
      this.widget.ui.log.once("warning", unknownName(node, "state", name, Object.keys(STATE)));
    }
    return block;
  }

  private applyStates(): void {
    const { states, ui } = this.widget;
    if (this.blocks.length === 0 && this.overridden.size === 0) return;
    if (this.applying) {
      if (this.deferred) return;
      this.deferred = true;
      return void ui.clock.soon(() => {
        this.deferred = false;
        this.applyStates();
      });
    }
    const style = new OtmlNode(this.node!.tag);
    for (const tag of this.overridden) {
      const base = this.node!.get(tag);
      if (base) style.add(base);
    }
    for (const { required, forbidden, node } of this.blocks) {
      if ((states & required) !== required || states & forbidden) continue;
      for (const child of node.allChildren) style.add(child);
    }
    for (const { tag } of this.apply(style).children) this.overridden.add(tag);
  }

  private noteMisspellings(style: OtmlNode): void {
    const { markup, ui: { log, family, scripting } } = this.widget;
    for (const node of markup ? [] : style.children) {
      const type = PROPERTIES.get(node.tag === "background" ? "background-color" : node.tag)?.type;
      if (!type || !node.file || scripting.code.isClients(node.file)) continue;
      const problem = misspelling(node, type, family);
      if (problem) log.onUnportable?.(problem);
    }
  }

  private resolved(style: OtmlNode): OtmlNode {
    const { variables } = this.styles;
    if (variables.isEmpty && !style.allChildren.some(usesVariable)) return style;
    return style.copy(style.allChildren.map((node) => variables.resolve(node)));
  }

  private evaluated(style: OtmlNode): OtmlNode {
    if (!style.allChildren.some(({ tag }) => tag[0] === "!")) return style;
    return style.copy(style.allChildren.map((node) => {
      if (node.tag[0] !== "!" || node.isNull) return node;
      const result = node.copy();
      result.tag = node.tag.slice(1);
      result.value = quote(this.widget.ui.scripting.code.evaluate(node));
      return result;
    }));
  }

  private setProperties(nodes: readonly OtmlNode[]): void {
    const widget = this.widget;
    const { scripting, history } = widget.ui;
    const id = nodes.findLast(({ tag }) => tag === "id");
    if (id) widget.setId(id.text);
    if (id) history?.styled(widget, id);
    for (const node of nodes) {
      if (node.tag[0] === "@" && this.isFirst) scripting.code.setHandler(widget, node);
      else if (node.tag[0] === "&") scripting.code.setField(widget, node);
    }
    const plain = nodes.filter((node) => node.tag !== "id" && !/^(?:[@&$]|__)/.test(node.tag));
    const properties = plain.map(({ tag }) => PROPERTIES.get(tag) ?? SHORTHANDS.get(tag));
    for (const group of widget.editor ? GROUPS : GROUPS.slice(0, -1)) {
      const hasOutlineFont = group === "text" && applyOutlineFont(widget, plain);
      for (let i = 0; i < plain.length; i++) {
        const node = plain[i];
        const property = properties[i];
        if (hasOutlineFont && node.tag === "font") continue;
        // Only now is it known how the text lies, and so how far the field must scroll.
        if (group === "editor" && node.tag === "text") widget.editor!.moveCursor(-1);
        if ((property?.group ?? "base") !== group) continue;
        try {
          this.setProperty(node, property);
          history?.styled(widget, node);
        } catch (error) {
          throw error instanceof FileError ? error : fileErrorAt(node, error);
        }
      }
    }
  }

  private setProperty(node: OtmlNode, property: Pick<Property, "apply"> | undefined): void {
    const widget = this.widget;
    const { tag } = node;
    if (widget.markup?.applyProperty(node)) return;
    const declared = PROPERTIES.get(tag);
    // The client takes a word that it does not know for no alignment, and goes on.
    if (declared?.type === "Alignment" && !isKnownAlignment(node.text, widget.ui.family)) {
      widget.ui.log.once("warning", badValue(node, ALIGNMENT_FORMS).problem);
      return declared.set(widget, ALIGN.None);
    }
    if (property) return property.apply(widget, node);
    if (OUTLINE_TAGS.includes(tag)) return;
    if (tag === "layout") return applyLayout(widget, node);
    if (tag.startsWith("anchors.")) {
      return widget.parent || this.isFirst ? applyAnchor(widget, node) : undefined;
    }
    if (LAYOUT_SETTINGS.includes(tag)) {
      widget.ui.log.onUnportable?.({
        place: node,
        cause: `the real client reads "${tag}" only under "layout:"`,
        fix: "move it there",
      });
      return applyLooseSetting(widget, node);
    }
    const own = widget.ui.scripting.code.ownProperties(widget, node);
    if (own === "any" || own.includes(tag)) return;
    const anchors = tag.includes(".") ? [`anchors.${tag.split(".")[1]}`] : [];
    widget.ui.log.once(
      "warning",
      unknownName(node, "property", tag, [...KNOWN_TAGS, ...own, ...anchors]),
    );
  }
}
