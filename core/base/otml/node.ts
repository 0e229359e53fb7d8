import type { Place } from "../problems/problem.ts";
import { percentUnescape } from "../text/percent.ts";
import { escapeTag, quoteIfNeeded, unquote } from "./scalar.ts";

const LONG_LIST = 16;

/** One line of an OTML file, with the lines indented under it. */
export class OtmlNode implements Place {
  /** Written `~`: it hides an inherited node of the same tag. */
  isNull = false;
  file = "";
  line = 0;
  /** The line where the value starts: the next one, for a `|` block. */
  valueLine = 0;
  /** The comment lines above the node; for a root, those that end the file. */
  comments: readonly string[] = [];
  private childNodes: OtmlNode[] = [];
  /** Whether each tag is held by a unique child. It keeps `add` from scanning long lists. */
  private tags: Map<string, boolean> | undefined;
  /** What `named` finds, made when it is first asked of a long list. */
  private byName: Map<string, OtmlNode> | undefined;

  /**
   * @param value The value as written, quotes included.
   * @param unique Whether the line has a colon: such a node replaces its namesakes.
   */
  constructor(public tag = "", public value = "", public unique = false) {}

  /** A `name: text` line, whatever characters the two hold. */
  static entry(name: string, text?: string): OtmlNode {
    return new OtmlNode(escapeTag(name), text === undefined ? "" : quoteIfNeeded(text), true);
  }

  /** A `- text` line. */
  static item(text?: string): OtmlNode {
    return new OtmlNode("", text === undefined ? "" : quoteIfNeeded(text));
  }

  /** The tag, as it was given to `entry`. */
  get name(): string {
    return percentUnescape(this.tag);
  }

  /** The value without its quotes and escapes. */
  get text(): string {
    return unquote(this.value);
  }

  /** Every child, null ones too. */
  get allChildren(): readonly OtmlNode[] {
    return this.childNodes;
  }

  get children(): OtmlNode[] {
    return this.childNodes.filter((child) => !child.isNull);
  }

  get hasChildren(): boolean {
    return this.childNodes.some((child) => !child.isNull);
  }

  get(tag: string): OtmlNode | undefined {
    return this.childNodes.find((child) => child.tag === tag && !child.isNull);
  }

  /** The child that `entry(name)` made. */
  named(name: string): OtmlNode | undefined {
    if (this.childNodes.length > LONG_LIST) return this.index().get(name);
    return this.get(escapeTag(name)) ?? this.children.find((child) => child.name === name);
  }

  /** The child of that name, added if it is missing. */
  section(name: string): OtmlNode {
    return this.named(name) ?? this.add(OtmlNode.entry(name));
  }

  /**
   * Appends `child`, or puts it in the place of its namesakes if it or they are unique. Two nodes
   * that both have children are merged. No existing node changes, so trees may share nodes.
   *
   * @returns The node that is now in the tree.
   */
  add(child: OtmlNode): OtmlNode {
    const tags = this.tags ??= new Map(this.childNodes.map(({ tag, unique }) => [tag, unique]));
    const takenByUnique = child.tag === "" ? undefined : tags.get(child.tag);
    if (takenByUnique === undefined || !(takenByUnique || child.unique)) {
      tags.set(child.tag, child.unique);
      this.childNodes.push(child);
      if (this.byName) OtmlNode.enter(this.byName, child);
      return child;
    }
    this.byName = undefined;
    const old = this.childNodes.find(({ tag }) => tag === child.tag)!;
    const merges = old.hasChildren && child.hasChildren;
    const next = merges ? old.mergedWith(child) : child.copy();
    next.unique = true;
    next.comments = [...new Set([...old.comments, ...child.comments])];
    tags.set(child.tag, true);
    this.childNodes[this.childNodes.indexOf(old)] = next;
    if (!takenByUnique) {
      this.childNodes = this.childNodes.filter((node) => node === next || node.tag !== next.tag);
    }
    return next;
  }

  /** Puts `child` in the place of its namesake without merging the two. */
  set(child: OtmlNode): void {
    const old = this.named(child.name);
    if (!old) {
      this.add(child);
      return;
    }
    child.comments = old.comments;
    const keepsIndexes = this.hasDistinctNames && !child.isNull;
    this.childNodes[this.childNodes.indexOf(old)] = child;
    if (!keepsIndexes) return this.dropIndexes();
    this.byName!.set(child.name, child);
    this.tags?.delete(old.tag);
    this.tags?.set(child.tag, child.unique);
  }

  remove(child: OtmlNode | undefined): void {
    const index = child ? this.childNodes.indexOf(child) : -1;
    if (!child || index < 0) return;
    const keepsIndexes = this.hasDistinctNames;
    this.childNodes = this.childNodes.toSpliced(index, 1);
    if (!keepsIndexes) return this.dropIndexes();
    this.byName!.delete(child.name);
    this.tags?.delete(child.tag);
  }

  /** A copy that shares its children. */
  copy(children: readonly OtmlNode[] = this.childNodes): OtmlNode {
    const copy = new OtmlNode(this.tag, this.value, this.unique);
    copy.isNull = this.isNull;
    copy.file = this.file;
    copy.line = this.line;
    copy.valueLine = this.valueLine;
    copy.comments = this.comments;
    copy.childNodes = [...children];
    return copy;
  }

  /** A copy with the children of `other` added, under the tag and place of `other`. */
  mergedWith(other: OtmlNode): OtmlNode {
    const merged = this.copy();
    for (const child of other.childNodes) merged.add(child);
    merged.tag = other.tag;
    if (other.file) {
      merged.file = other.file;
      merged.line = other.line;
    }
    return merged;
  }

  private get hasDistinctNames(): boolean {
    return this.byName?.size === this.childNodes.length;
  }

  private index(): Map<string, OtmlNode> {
    if (!this.byName) {
      this.byName = new Map();
      for (const child of this.childNodes) OtmlNode.enter(this.byName, child);
    }
    return this.byName;
  }

  private dropIndexes(): void {
    this.tags = undefined;
    this.byName = undefined;
  }

  /** Of namesakes, the first that is spelt as `entry` spells it wins. */
  private static enter(index: Map<string, OtmlNode>, child: OtmlNode): void {
    if (child.isNull) return;
    const { name } = child;
    const known = index.get(name);
    const isBetter = known && known.tag !== child.tag && child.tag === escapeTag(name);
    if (!known || isBetter) index.set(name, child);
  }
}
