const MAX_CALLS = 10_000;
/** A call with more than this in its arguments is a large one. */
const LARGE_BYTES = 1024;
/** Of all large calls together. */
const MAX_LARGE_BYTES = 32 * 2 ** 20;
const VALUE_BYTES = 16;

/** One call that Lua made to the double. */
export interface GameCall {
  /** As in `g_game.talk` or `LocalPlayer.getHealth`. */
  readonly name: string;
  /** Without a method's `self`. An object appears as its `class`, with its `id` and the like. */
  readonly args: readonly unknown[];
}

/** A log of bounded size. A flood of getters or of long texts does not push out the other calls. */
export class CallLog {
  /** Oldest first. */
  readonly calls: GameCall[] = [];
  private readonly large: { call: GameCall; bytes: number }[] = [];
  private largeBytes = 0;

  add(call: GameCall): void {
    this.calls.push(call);
    if (this.calls.length > MAX_CALLS * 2) thinOut(this.calls);
    const bytes = sizeOf(call.args);
    if (bytes <= LARGE_BYTES) return;
    this.largeBytes += bytes;
    while (this.largeBytes > MAX_LARGE_BYTES && this.large.length > 0) this.dropOldestLarge();
    this.large.push({ call, bytes });
  }

  private dropOldestLarge(): void {
    const { call, bytes } = this.large.shift()!;
    this.largeBytes -= bytes;
    const index = this.calls.indexOf(call);
    if (index >= 0) this.calls.splice(index, 1);
  }
}

/** About the bytes that a plain value takes. */
function sizeOf(value: unknown): number {
  if (typeof value === "string") return VALUE_BYTES + value.length;
  let bytes = VALUE_BYTES;
  if (typeof value !== "object" || value === null) return bytes;
  for (const [key, inner] of Object.entries(value)) bytes += key.length + sizeOf(inner);
  return bytes;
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
