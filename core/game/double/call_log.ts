const MAX_CALLS = 10_000;

/** One call that Lua made to the double. */
export interface GameCall {
  /** As in `g_game.talk` or `LocalPlayer.getHealth`. */
  readonly name: string;
  /** Without a method's `self`. An object appears as its `class`, with its `id` and the like. */
  readonly args: readonly unknown[];
}

/** Adds to a log of bounded size. A flood of getters does not push out the rarer calls. */
export function logCall(calls: GameCall[], call: GameCall): void {
  calls.push(call);
  if (calls.length > MAX_CALLS * 2) thinOut(calls);
}

/** Keeps the newest calls of each function, up to the same number for all. */
function thinOut(calls: GameCall[]): void {
  const counts = new Map<string, number>();
  for (const { name } of calls) counts.set(name, (counts.get(name) ?? 0) + 1);
  const keptWith = (cap: number) =>
    [...counts.values()].reduce((sum, count) => sum + Math.min(count, cap), 0);
  let cap = MAX_CALLS;
  while (keptWith(cap) > MAX_CALLS) cap = Math.floor(cap * 0.9);
  let length = 0;
  for (const call of calls) {
    const remaining = counts.get(call.name)!;
    counts.set(call.name, remaining - 1);
    if (remaining <= cap) calls[length++] = call;
  }
  calls.length = length;
}
