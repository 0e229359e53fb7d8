import { readable } from "../../base/text/bytes.ts";
import { printSequence } from "../keys/sequence.ts";
import type { Profile, StoredKey } from "./profile.ts";

function titleOf({ path }: StoredKey): string {
  return readable(path.slice(1).join(": "));
}

/**
 * For a profile that was just imported: where it has one key for two actions, the later gives way.
 * No module need be loaded, so whether the two ever meet is not known. Returns the lines to show.
 */
export function markSharedKeys(profile: Profile): string[] {
  const lines = new Set<string>();
  const firm = profile.storedKeys.filter(({ keys, yields }) => keys.length > 0 && !yields);
  const byKeys = Map.groupBy(firm, ({ mode, keys }) => `${mode} ${keys}`);
  for (const [first, ...later] of byKeys.values()) {
    for (const stored of later.filter(({ id }) => id !== first.id)) {
      profile.write(stored, stored.keys, true);
      lines.add(
        `${printSequence(first.keys)} is on both [${titleOf(first)}] and [${titleOf(stored)}]: ` +
          "if they are in one layer, the first keeps it",
      );
    }
  }
  return [...lines];
}
