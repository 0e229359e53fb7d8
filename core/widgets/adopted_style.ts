import type { OtmlNode } from "../base/otml/node.ts";

/** A `$hover !on:` block: it applies while `required` are set and `forbidden` are not. */
export interface StateBlock {
  readonly required: number;
  readonly forbidden: number;
  readonly node: OtmlNode;
}

/** The style that a widget has taken on. Nothing in it ever changes: a new one takes its place. */
export class AdoptedStyle {
  constructor(readonly node: OtmlNode, readonly blocks: readonly StateBlock[]) {}
}
