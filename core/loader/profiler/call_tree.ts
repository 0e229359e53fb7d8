/** Who called whom, and how long each took. */
import type { Proto } from "../../lua/fengari/internals.ts";

const MAX_DEPTH = 120;
const MAX_NODES = 200_000;

/** A Lua function, one of the host's, or the reason why the host called Lua. */
export type Callee =
  | { readonly kind: "lua"; readonly proto: Proto; readonly calledAs?: string }
  | { readonly kind: "native" | "occasion" | "state"; readonly name: string };

/** One function, as reached along one path of calls. */
export class CallNode {
  readonly children = new Map<unknown, CallNode>();
  readonly depth: number;
  calls = 0;
  /** In milliseconds, without its children. */
  ownTime = 0;
  /** For what the host calls: the longest of those calls. */
  longest = 0;

  constructor(readonly id: number, readonly callee: Callee, readonly parent?: CallNode) {
    this.depth = parent ? parent.depth + 1 : 0;
  }
}

export class CallTree {
  readonly root = new CallNode(1, { kind: "state", name: "(root)" });
  /** Each after its parent. */
  readonly nodes = [this.root];
  readonly idle = this.add(this.root, this, { kind: "state", name: "(idle)" });

  /** Counts a call. One that the tree has no room for is put higher up. */
  enter(caller: CallNode, key: unknown, describe: () => Callee): CallNode {
    let parent = caller.depth < MAX_DEPTH ? caller : caller.parent!;
    if (this.nodes.length >= MAX_NODES && !parent.children.has(key)) parent = this.root;
    const node = parent.children.get(key) ?? this.add(parent, key, describe());
    node.calls++;
    return node;
  }

  private add(parent: CallNode, key: unknown, callee: Callee): CallNode {
    const node = new CallNode(this.nodes.length + 1, callee, parent);
    parent.children.set(key, node);
    this.nodes.push(node);
    return node;
  }
}
