/** The links of one cycle in a graph, if it has any. It does not recurse: chains can be long. */
export function findCycle<Node, Link>(
  nodes: readonly Node[],
  linksOf: (node: Node) => Link[],
  follow: (link: Link) => Node | undefined,
): Link[] | undefined {
  const cleared = new Set<Node>();
  for (const start of nodes) {
    const path: { node: Node; untried: Link[]; taken?: Link }[] = [];
    const depths = new Map<Node, number>();
    const enter = (node: Node) => {
      if (cleared.has(node)) return;
      depths.set(node, path.length);
      path.push({ node, untried: linksOf(node) });
    };
    enter(start);
    while (path.length > 0) {
      const step = path.at(-1)!;
      step.taken = step.untried.pop();
      if (step.taken === undefined) {
        cleared.add(path.pop()!.node);
        depths.delete(step.node);
        continue;
      }
      const next = follow(step.taken);
      if (next === undefined) continue;
      if (depths.has(next)) return path.slice(depths.get(next)).map(({ taken }) => taken!);
      enter(next);
    }
  }
}
