/**
 * A remap is stored under its action's name, which an edit to the module can change. It is then
 * known by the keys in the module's call, and moves to the new name.
 */
import type { Log } from "../base/problems/log.ts";
import { readable } from "../base/text/bytes.ts";
import type { Action } from "./action.ts";
import { functionNameIn, writtenKeys } from "./hard_coded.ts";
import type { Keymap } from "./keymap.ts";
import { printSequence } from "./keys/sequence.ts";
import { nodeAt } from "./profiles/entries.ts";
import { addressOf, type Profile, type StoredKey } from "./profiles/profile.ts";

/** What a profile has stored for one hard-coded action. */
interface Remap {
  readonly id: string;
  readonly path: readonly string[];
  readonly module: string;
  readonly name: string;
  readonly written: string;
  readonly slots: readonly StoredKey[];
}

export class Renames {
  private seen: { readonly profile: Profile; readonly serial: number } | undefined;

  constructor(private readonly keymap: Keymap, private readonly log: Log) {}

  /**
   * Returns whether the profile changed. An edit to the file alone starts nothing, or two hosts with
   * different versions of a module would rewrite it in turn for ever.
   */
  follow(profile: Profile): boolean {
    const { serial } = this.keymap.hardCoded;
    if (this.seen?.profile === profile && this.seen.serial === serial) return false;
    this.seen = { profile, serial };
    return moveRemaps(this.keymap, profile, this.log);
  }
}

function moveRemaps(keymap: Keymap, profile: Profile, log: Log): boolean {
  const remaps = remapsOf(profile);
  if (remaps.length === 0) return false;
  const actions = new Map(keymap.hardCoded.listed.map((action) => [action.id, action]));
  const strays = remaps.filter((remap) => !isWrittenAs(actions.get(remap.id), remap));
  const free = new Set(actions.values().filter((action) => !profile.hasChanged(action)));
  for (const { id } of strays) if (actions.has(id)) free.add(actions.get(id)!);

  const moves = new Map<Remap, Action>();
  const move = (remap: Remap, action: Action | undefined) => {
    if (action && free.delete(action)) moves.set(remap, action);
  };
  for (const remap of strays) move(remap, free.values().find((action) => isRenamed(remap, action)));
  for (const remap of strays.filter((remap) => !moves.has(remap))) {
    // It has kept its name, and the module has given it other keys.
    move(remap, actions.get(remap.id));
    const likely = !moves.has(remap) && free.values().find((action) => isWrittenAs(action, remap));
    if (likely) warnOfDoubt(remap, likely, profile, log);
  }

  for (const { slots } of moves.keys()) for (const slot of slots) profile.write(slot, undefined);
  for (const [remap, action] of moves) {
    for (const { mode, slot, keys, yields } of remap.slots) {
      profile.write(addressOf(action, mode, slot), keys, yields);
    }
    if (action.id === remap.id) continue;
    log.info(`[${remap.module}: ${remap.name}] is now [${action.title}], and keeps its remap`);
  }
  if (moves.size > 0) keymap.forget(profile);
  return moves.size > 0;
}

function remapsOf(profile: Profile): Remap[] {
  const stored = profile.storedKeys.filter(({ written }) => written !== undefined);
  return [...Map.groupBy(stored, ({ id }) => id).values()].map((slots) => {
    const [{ id, path, written }] = slots;
    return { id, path, module: path[1], name: path[2], written: written!, slots };
  });
}

function isWrittenAs(action: Action | undefined, { module, written }: Remap): boolean {
  return action !== undefined && readable(action.category) === readable(module) &&
    printSequence(writtenKeys(action)) === written;
}

/** While the old function is still there, it may only be that it is not bound just now. */
function isRenamed(remap: Remap, action: Action): boolean {
  const oldName = functionNameIn(remap.name, remap.written);
  if (oldName === undefined || !isWrittenAs(action, remap)) return false;
  const isSame = oldName === functionNameIn(action.name, remap.written);
  return isSame || action.options.mayDefine?.(oldName) === false;
}

function warnOfDoubt(remap: Remap, action: Action, profile: Profile, log: Log): void {
  const node = nodeAt(profile.file.document, remap.path);
  log.once("warning", {
    place: node?.file ? { file: node.file, line: node.line } : undefined,
    cause: `the remap of [${remap.module}: ${remap.name}] is not in use, ` +
      `and ${remap.written} runs [${action.title}]`,
    advice: "If that has taken its place, remap it again",
  });
}
