/** Answers "why?" about keys, with the resolver that dispatches them. */
import { type Action, type Binding, CHAT_MODE_NAMES, GENERAL_LAYER, otherMode } from "./action.ts";
import type { KeyEntry } from "./key_index.ts";
import { SHIFT } from "./keys/codes.ts";
import { codeOf, modifiersOf, printSequence, type Sequence } from "./keys/sequence.ts";
import { characterOf } from "./keys/us_layout.ts";
import { awaitedAfter, blockerOf, obstacleOf, resolve } from "./resolver.ts";
import type { Resolution, Situation } from "./situation.ts";
import type { KeybindSystem } from "./system.ts";

export interface Verdict {
  readonly action: Action;
  readonly keys: Sequence;
  readonly outcome: "wins" | "follows" | "waits" | "loses";
  readonly reason: string;
}

type Judgement = Pick<Verdict, "outcome" | "reason">;

const BEST_FIRST = ["wins", "follows", "waits", "loses"];

/**
 * What each action on or around `keys` would do if they were pressed now. The winner is first.
 *
 * @param limit How many actions to look at in each chat mode.
 */
export function explainKeys(system: KeybindSystem, keys: Sequence, limit = Infinity): Verdict[] {
  const end = resolveAsPressed(system, keys);
  const awaited = new Set(end.waits ? awaitedAfter(end.keys, end.situation).take(limit) : []);
  const here = [...system.index().walkAround(keys).take(limit)];
  const actionsHere = new Set(here.map(({ action }) => action));
  const other = otherMode(system.chatMode);
  const elsewhere = [...system.index(other).walkAround(keys).take(limit)]
    .filter(({ action }) => !actionsHere.has(action));
  const inOtherMode = loses(
    `it has this key only in the other chat mode (${CHAT_MODE_NAMES[other]})`,
  );
  const verdicts = [
    ...here.map((entry) => verdictOn(entry, judge(entry, keys, end, awaited))),
    ...elsewhere.map((entry) => verdictOn(entry, inOtherMode)),
  ].sort((a, b) => BEST_FIRST.indexOf(a.outcome) - BEST_FIRST.indexOf(b.outcome));
  // A hard-coded key's down, press and up are one action to the user.
  const byAction = Map.groupBy(verdicts, ({ action, keys }) => `${keys} ${action.id}`);
  return [...byAction.values()].map(([best]) => best);
}

/** As at the keyboard, matching ends at the first step that is not a wait. */
function resolveAsPressed(system: KeybindSystem, keys: Sequence): Resolution {
  const [first] = keys;
  const types = (modifiersOf(first) & ~SHIFT) === 0 && characterOf(codeOf(first), false) !== "";
  let resolution = resolve([first], system.situation(types));
  for (let count = 2; resolution.waits && count <= keys.length; count++) {
    resolution = resolve(keys.slice(0, count), system.situation(false));
  }
  return resolution;
}

function verdictOn({ action, sequence }: KeyEntry, { outcome, reason }: Judgement): Verdict {
  return { action, keys: sequence, outcome, reason };
}

function loses(reason: string): Judgement {
  return { outcome: "loses", reason };
}

function judge(
  entry: KeyEntry,
  asked: Sequence,
  { keys: pressed, hits, waits, situation }: Resolution,
  awaited: ReadonlySet<KeyEntry>,
): Judgement {
  const { action, sequence } = entry;
  const keeper = situation.index.keeperOf(entry);
  if (keeper) {
    return loses(`${printSequence(keeper.sequence)} was chosen for [${keeper.action.title}]`);
  }
  const winner = hits[0]?.action;
  const hit = sequence.length === pressed.length && hits.find((b) => b.action === action);
  if (hit && action === winner) return { outcome: "wins", reason: whereOf(hit, situation) };
  if (hit && winner.layer !== action.layer) return loses(`layer ${winner.layer} is above it`);
  if (hit) return { outcome: "follows", reason: `unless [${winner.title}] returns true` };
  if (awaited.has(entry)) {
    return { outcome: "waits", reason: `for ${printSequence(sequence.slice(pressed.length))}` };
  }
  if (action.bindings.length === 0) return loses("no callback is bound to it");
  if (action.bindings.every((binding) => obstacleOf(binding, situation))) {
    return loses(describeObstacle(action.bindings[0], situation));
  }
  if (winner && sequence.length > pressed.length) {
    return loses(`shadowed by the prefix ${printSequence(pressed)}, which fires at once`);
  }
  if (sequence.length < asked.length || waits) return loses("a higher layer waits for more keys");
  return loses("it needs the modifier on one side");
}

/** Whether it is bound, but only on widgets that do not have the focus. */
export function lacksFocus(system: KeybindSystem, action: Action): boolean {
  const situation = system.situation(false);
  const bindings = system.keymap.namesakesOf(action).flatMap(({ bindings }) => bindings);
  return bindings.length > 0 &&
    bindings.every((binding) => obstacleOf(binding, situation) === "focus");
}

function whereOf({ action, scope }: Binding, { root }: Situation): string {
  const layer = action.layer === GENERAL_LAYER ? "" : `, in layer ${action.layer}`;
  return `from ${action.owner.name}${layer}${scope === root ? "" : `, on widget ${scope.id}`}`;
}

function describeObstacle(binding: Binding, situation: Situation): string {
  const { action, scope } = binding;
  switch (obstacleOf(binding, situation)!) {
    case "inactive":
      return "it is not activated in this chat mode";
    case "layer off":
      return `its layer ${action.layer} is not pushed`;
    case "layer blocked": {
      const layer = blockerOf(action, situation.layers)!;
      return situation.layers.fallsThrough(layer)
        ? `layer ${layer} blocks it`
        : `layer ${layer} lets no key fall through`;
    }
    case "focus":
      return scope === situation.root
        ? `widget ${situation.chain.at(-1)!.id} has grabbed the keyboard focus`
        : `its widget ${scope.id} does not have the focus`;
    case "muted":
      return "keybinds are muted";
    case "typing":
      return `the text field ${situation.chain[0].id} has the focus`;
  }
}
