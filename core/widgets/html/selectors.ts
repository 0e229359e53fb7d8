/** Selectors as the client reads them. */
import type { Options } from "css-select";
import type { PseudoSelector, Selector as Token } from "css-what";
import { STATE } from "../state_flags.ts";
import { cssSelect, cssWhat } from "./libraries.ts";
import type { HtmlNode } from "./node.ts";

export type Matcher = (node: HtmlNode) => boolean;
type Adapter = NonNullable<Options<HtmlNode, HtmlNode>["adapter"]>;

/** The state of a widget behind each pseudo-class, as OTUI spells it. */
const STATES: ReadonlyMap<string, string> = new Map(Object.entries({
  "hover": "hover",
  "pressed": "pressed",
  "focus": "focus",
  "focus-visible": "focus",
  "focus-within": "active",
  "active": "active",
  "checked": "checked",
  "disabled": "disabled",
  "enabled": "!disabled",
  "dragging": "dragging",
}));
// deno-fmt-ignore
const STRUCTURAL = [
  "first-child", "last-child", "only-child", "first-of-type", "last-of-type", "only-of-type",
  "nth-child", "nth-last-child", "nth-of-type", "nth-last-of-type", "empty", "root", "scope",
];
const PARITIES = new Map([["odd", "2n+1"], ["even", "2n"]]);
const WITH_SELECTORS = ["not", "is", "where", "has"];
/** These let a query find text too. */
const ANY_NODE = ["node-all", "all-node", "nodes"];
export const PSEUDO_CLASSES = [...STATES.keys(), ...STRUCTURAL, ...WITH_SELECTORS];

export interface RuleSelector {
  readonly matches: Matcher;
  /** Such as `hover` and `!on`. Wherever one stands, it is the matched widget's own. */
  readonly states: readonly string[];
  /** The pseudo-classes that were passed over. */
  readonly unknown: readonly string[];
}

function opposite(state: string): string {
  return state.startsWith("!") ? state.slice(1) : `!${state}`;
}

function isIn({ widget }: HtmlNode, state: string): boolean {
  const name = state.replace("!", "") as keyof typeof STATE;
  return widget !== undefined && widget.has(STATE[name]) === (name === state);
}

/** The client gives the first child the number 2, so `an+b` holds where CSS's `an+b-1` does. */
function countedFromTwo(pseudo: PseudoSelector): PseudoSelector {
  const written = String(pseudo.data).replace(/\s/g, "").toLowerCase();
  const formula = PARITIES.get(written) ?? written;
  const match = /^([+-]?\d*n)?([+-]?\d+)?$/.exec(formula);
  if (!match) throw new Error(`"${pseudo.data}" is no formula such as 2n+1`);
  const [, step = "0n", start = 0] = match;
  const offset = Number(start) - 1;
  return { ...pseudo, data: offset < 0 ? `${step}${offset}` : `${step}+${offset}` };
}

/** Drops the combinators that have nothing left on one side: `button > :pressed` is `button`. */
function tidied(tokens: Token[]): Token[] {
  const { isTraversal } = cssWhat();
  const kept = tokens.filter((token, i) =>
    !isTraversal(token) || (i + 1 < tokens.length && !isTraversal(tokens[i + 1]))
  );
  return kept.length > 0 && isTraversal(kept[0]) ? kept.slice(1) : kept;
}

/** @param replace Gives what stands for a pseudo-class that is not about the tree, if anything. */
function rewritten(
  tokens: Token[],
  replace: (pseudo: PseudoSelector, isNegated: boolean) => Token | undefined,
  isNegated = false,
): Token[] {
  return tidied(tokens.flatMap((token) => {
    if (token.type === "pseudo-element") throw new Error("there are no pseudo-elements");
    if (token.type !== "pseudo") return token;
    const { name, data } = token;
    if (name === "nth-child" || name === "nth-of-type") return countedFromTwo(token);
    if (STRUCTURAL.includes(name)) return token;
    if (!WITH_SELECTORS.includes(name) || !Array.isArray(data)) {
      return replace(token, isNegated) ?? [];
    }
    const inner = data.map((part) => rewritten(part, replace, isNegated || name === "not"))
      .filter((part) => part.length > 0);
    return inner.length > 0 ? { ...token, data: inner } : [];
  }));
}

/** Compiles selectors. A malformed one is thrown as an error. */
export class Selectors {
  private readonly adapter: Adapter;

  /** @param spend Is told of each step of matching, which can take long. */
  constructor(private readonly spend: () => void) {
    const step = <Value>(value: Value) => {
      spend();
      return value;
    };
    this.adapter = {
      isTag: (node): node is HtmlNode => node.kind === "element",
      getName: (node) => node.tag,
      getAttributeValue: (node, name) => node.attribute(name),
      hasAttrib: (node, name) => node.attributes.has(name),
      getText: (node) => node.textContent,
      getParent: (node) => step(node.parent ?? null),
      getChildren: (node) => step(node.children),
      getSiblings: (node) => step(node.parent?.children ?? [node]),
      removeSubsets: (nodes) => nodes,
    };
  }

  ofRule(text: string): RuleSelector {
    const states = new Set<string>();
    const unknown: string[] = [];
    const parts = cssWhat().parse(text).map((part) =>
      rewritten(part, ({ name }, isNegated) => {
        const state = STATES.get(name);
        if (state) states.add(isNegated ? opposite(state) : state);
        else unknown.push(name);
        return undefined;
      })
    );
    return { matches: this.compile(parts), states: [...states], unknown };
  }

  /** The nodes with widgets inside `scope`, part by part of the list as in the client. */
  query(scope: HtmlNode, text: string): HtmlNode[] {
    const candidates = scope.descendants().filter(({ widget }) => widget);
    const found = cssWhat().parse(text).flatMap((part) => {
      let takesText = false;
      const tokens = rewritten(part, (pseudo) => {
        if (ANY_NODE.includes(pseudo.name)) takesText = true;
        // The others, such as the `:first` of the client's own queries, match everything.
        return { ...pseudo, name: "state", data: STATES.get(pseudo.name) ?? "any" };
      });
      const matches = this.compile([tokens], scope, takesText);
      return candidates.filter((node) => matches(node));
    });
    return [...new Set(found)];
  }

  private compile(parts: Token[][], scope?: HtmlNode, takesText = false): Matcher {
    const isTag = (node: HtmlNode): node is HtmlNode => takesText || node.kind === "element";
    const matches = cssSelect().compile(parts, {
      adapter: { ...this.adapter, isTag },
      pseudos: { state: (node, state) => state === "any" || isIn(node, state!) },
      context: scope,
      relativeSelector: false,
      // The tree changes between matches.
      cacheResults: false,
    });
    return (node) => {
      this.spend();
      return isTag(node) && matches(node);
    };
  }
}
