import type { Folder } from "../base/storage/folder.ts";
import { engineOfCheckout } from "../game/engine/fork.ts";

export function learnEngineNames(checkout: Folder) {
  return engineOfCheckout(checkout, undefined);
}
