import { OtmlNode } from "../base/otml/node.ts";
import { quote } from "../base/otml/scalar.ts";
import { unknownName } from "../base/problems/problem.ts";
import { AdoptedStyle, type StateBlock } from "./adopted_style.ts";
import { autoFocus } from "./focus.ts";
import type { Styling } from "./ports.ts";
import { PROPERTIES } from "./properties.ts";
import { misspelling } from "./spelling.ts";
import { STATE } from "./state_flags.ts";
import { refreshStates } from "./states.ts";
import { applyLines } from "./style_lines.ts";
import { usesVariable } from "./style_variables.ts";
import type { Styles } from "./styles.ts";
import type { Widget } from "./widget.ts";

/** A state that the host never enters, such as a fork's `$mobile`. */
const NEVER = 1 << 30;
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
    const { node } = this;
    if (node) this.adopt(node.copy(node.mergedWith(applied).allChildren));
    else this.adopt(applied.copy(applied.allChildren));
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
      applyLines(widget, style.children.filter(({ unique }) => unique), this.isFirst);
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
      const isKnown = state !== NEVER ||
        (name === "mobile" && this.styles.family.name !== "edubart");
      if (isKnown) continue;
      this.widget.ui.log.once("warning", unknownName(node, "state", name, Object.keys(STATE)));
    }
    return block;
  }

  private applyStates(): void {
    const { states } = this.widget;
    if (this.blocks.length === 0 && this.overridden.size === 0) return;
    if (this.applying) return this.applyStatesSoon();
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

  private applyStatesSoon(): void {
    if (this.deferred) return;
    this.deferred = true;
    this.widget.ui.clock.soon(() => {
      this.deferred = false;
      this.applyStates();
    });
  }

  private noteMisspellings(style: OtmlNode): void {
    const { markup, ui: { log, family, scripting } } = this.widget;
    if (markup) return;
    for (const node of style.children) {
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
}
