/** Finds the anchors of `.otui` files that hold on to nothing. The client passes over them in silence. */
import type { OtmlNode } from "../../base/otml/node.ts";
import type { Report } from "../../base/problems/log.ts";
import { nearest } from "../../base/text/suggest.ts";
import { usesVariable } from "../../widgets/style_variables.ts";
import { isDeclaration, type Styles } from "../../widgets/styles.ts";
import type { Resources } from "./resources.ts";
import type { SourceFiles } from "./source_files.ts";

const RELATIVES = ["parent", "prev", "next"];

function widgetsIn(node: OtmlNode): OtmlNode[] {
  return node.children.filter(({ unique, tag }) => !unique && !tag.startsWith("$"));
}

/** Its own, and those of its `$state` blocks. */
function anchorsOf(widget: OtmlNode): OtmlNode[] {
  return widget.children
    .flatMap((node) => node.tag.startsWith("$") ? node.children : [node])
    .filter((node) =>
      node.tag.startsWith("anchors.") && node.text !== "none" && !usesVariable(node)
    );
}

export class Anchors {
  readonly #styles: Styles;
  readonly #resources: Resources;
  readonly #files: SourceFiles;
  readonly #declared: Map<string, OtmlNode[]>;
  /** The ids of what Lua can build, and put beside any widget. */
  readonly #topIds: Set<string | undefined>;

  /** @param documents All of the author's. */
  constructor(styles: Styles, resources: Resources, files: SourceFiles, documents: OtmlNode[]) {
    this.#styles = styles;
    this.#resources = resources;
    this.#files = files;
    const tops = documents.flatMap(widgetsIn);
    const nameOf = ({ tag }: OtmlNode) => tag.replace(/^#\s*|\s*<.*/g, "");
    this.#declared = Map.groupBy(tops.filter(isDeclaration), nameOf);
    this.#topIds = new Set(tops.map((node) => node.get("id")?.text));
  }

  mistakesIn(document: OtmlNode): Report[] {
    const visit = (parent: OtmlNode): Report[] =>
      widgetsIn(parent).flatMap((widget) => [
        ...anchorsOf(widget).flatMap((anchor) => this.#mistakeIn(anchor, parent, document) ?? []),
        ...visit(widget),
      ]);
    return visit(document);
  }

  #mistakeIn(anchor: OtmlNode, parent: OtmlNode, document: OtmlNode): Report | undefined {
    const [target] = anchor.text.split(".");
    if (RELATIVES.includes(target)) return undefined;
    const lineage = [...this.#lineageOf(parent)];
    // What an unknown style holds is unknown too.
    if (parent !== document && !lineage.some((node) => node.get("__class"))) return undefined;
    const siblings = lineage.flatMap(widgetsIn)
      .flatMap((sibling) => [...this.#lineageOf(sibling)]);
    const ids = siblings.flatMap((sibling) => sibling.get("id")?.text ?? []);
    if (ids.includes(target) || siblings.some((sibling) => sibling.get("!id"))) return undefined;
    // A style gets more children where it is used, and a file's widget gets its parent from Lua.
    const isOpen = parent === document || isDeclaration(parent);
    if (isOpen ? this.#resources.ids.has(target) : this.#topIds.has(target)) return undefined;
    if (this.#mayBeSetByLua(target)) return undefined;
    return {
      severity: "error",
      place: anchor,
      cause: `there is no sibling "${target}" to anchor to`,
      suggestion: nearest(target, [...ids, ...RELATIVES]),
      fix: "anchor to parent, prev, next or the id of a sibling",
      // A client's own style may have children that ours of that name does not.
      mayNeedClient: lineage.some((node) => widgetsIn(node).some(({ file }) => file[0] !== "/")),
    };
  }

  #mayBeSetByLua(id: string): boolean {
    const stem = id.replace(/\d+$/, "");
    const quoted = `["'](?:${RegExp.escape(id)}["']|${RegExp.escape(stem)}(?:["']\\s*\\.\\.|%d))`;
    const setter = new RegExp(`\\bsetId\\s*\\(?[\\w.(\\s]*${quoted}`);
    return this.#files.all.some(({ text }) => text.includes(stem) && setter.test(text));
  }

  /** A node, and the styles that it is built on. */
  #lineageOf(start: OtmlNode): Set<OtmlNode> {
    const lineage = new Set([start]);
    for (const node of lineage) {
      const base = node.tag.replace(/.*<\s*/, "");
      const style = node.get("__class") ? undefined : this.#styles.find(base);
      for (const next of this.#declared.get(base) ?? []) lineage.add(next);
      if (style) lineage.add(style);
    }
    return lineage;
  }
}
