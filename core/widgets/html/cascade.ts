/**
 * The client's cascade. It knows no specificity: the later rule wins, unless the earlier is
 * `!important`. An inherited property is handed down when its rule is met, over what is there.
 */
import { OtmlNode } from "../../base/otml/node.ts";
import type { Declaration } from "./declarations.ts";
import type { HtmlNode } from "./node.ts";
import type { Rule, Sheet } from "./sheet.ts";

// deno-fmt-ignore
const INHERITED = new Set([
  "color", "cursor", "direction", "font", "font-family", "font-scale", "font-size", "font-style",
  "font-variant", "font-weight", "letter-spacing", "line-height", "text-align", "text-indent",
  "text-transform", "unicode-bidi", "white-space", "word-spacing", "writing-mode", "hyphens",
  "text-lang",
]);

/** The block of the declarations that hold in every state. */
const ALWAYS = "";

interface Entry extends Declaration {
  /** The element that it was inherited from. */
  readonly from?: HtmlNode;
}

/** By state, and then by property. */
export type Blocks = Map<string, Map<string, Entry>>;

export function isInherited(name: string): boolean {
  return INHERITED.has(name.replace(/^\*/, ""));
}

function blocksOf(all: Map<HtmlNode, Blocks>, node: HtmlNode): Blocks {
  return all.getOrInsertComputed(node, () => new Map());
}

function blockOf(blocks: Blocks, state: string): Map<string, Entry> {
  return blocks.getOrInsertComputed(state, () => new Map());
}

/** They are applied in the order of their names, which decides what padding a `height` meets. */
function sorted(block: Map<string, Entry>): OtmlNode[] {
  return [...block.keys()].sort().map((name) => block.get(name)!.property);
}

/** The styles of the nodes that are being built together. */
export class Cascade {
  private readonly styles = new Map<HtmlNode, Blocks>();
  /** What each element gives to the children that are added to it later. */
  readonly legacies = new Map<HtmlNode, Blocks>();

  /** @param spend Is told of each step, as a page can ask for very many. */
  constructor(private readonly spend: () => void) {}

  /** Only the outermost of the added nodes inherit, and rules such as `*` come after. */
  inherit(node: HtmlNode, legacy: Blocks): void {
    for (const [state, block] of legacy) {
      blocksOf(this.styles, node).set(state, new Map(block));
      blocksOf(this.legacies, node).set(state, new Map(block));
    }
  }

  apply(sheet: Sheet, nodes: readonly HtmlNode[]): void {
    for (const rule of sheet) {
      for (const node of nodes) {
        if (rule.matches(node)) this.applyRule(rule, node);
      }
    }
  }

  /** A `style` attribute wins over every rule, on its element and on what inherits from it. */
  override(node: HtmlNode, declarations: readonly Declaration[]): void {
    for (const declaration of declarations) {
      blockOf(blocksOf(this.styles, node), ALWAYS).set(declaration.property.tag, declaration);
      this.handDown(node, ALWAYS, declaration);
    }
  }

  /** As OTUI, with a `$state` block for each state. */
  styleOf(node: HtmlNode): OtmlNode {
    return new OtmlNode().copy([...blocksOf(this.styles, node)].flatMap(([state, block]) => {
      if (state === ALWAYS) return sorted(block);
      return new OtmlNode(`$${state}`, "", true).copy(sorted(block));
    }));
  }

  /** The element that each inherited property came from. */
  originsOf(node: HtmlNode): [string, HtmlNode][] {
    return [...this.styles.get(node)?.get(ALWAYS) ?? []]
      .flatMap(([name, { from }]): [string, HtmlNode][] => from ? [[name, from]] : []);
  }

  private applyRule({ states, declarations, isUniversal }: Rule, node: HtmlNode): void {
    for (const state of states.length > 0 ? states : [ALWAYS]) {
      const block = blockOf(blocksOf(this.styles, node), state);
      for (const declaration of declarations) {
        const { tag } = declaration.property;
        this.spend();
        if (block.get(tag)?.isImportant) continue;
        block.set(tag, declaration);
        if (!isUniversal) this.handDown(node, state, declaration);
      }
    }
  }

  private handDown(from: HtmlNode, state: string, { property }: Declaration): void {
    if (!INHERITED.has(property.tag)) return;
    const entry = { property, from, isImportant: false };
    const visit = (node: HtmlNode) => {
      if (node.kind !== "element") return;
      blockOf(blocksOf(this.legacies, node), state).set(property.tag, entry);
      for (const child of node.children) {
        this.spend();
        const block = blockOf(blocksOf(this.styles, child), state);
        if (block.get(property.tag)?.isImportant) continue;
        block.set(property.tag, entry);
        visit(child);
      }
    };
    visit(from);
  }
}
