import type { Task } from "../../base/clock/task.ts";
import { type Action, type Binding, GENERAL_LAYER } from "../../keybinds/action.ts";
import { physicalKey, SHIFT } from "../../keybinds/keys/codes.ts";
import { codeOf } from "../../keybinds/keys/sequence.ts";
import { characterOf } from "../../keybinds/keys/us_layout.ts";
import type { KeybindSystem } from "../../keybinds/system.ts";
import { Echoes } from "./echoes.ts";
import type { KeyReport, Watch } from "./protocol.ts";

/** Gives the listener's reports to a host's second keyboard, and runs each press once. */
export class OutsideKeys {
  readonly #keybinds: KeybindSystem;
  readonly #echoes: Echoes;
  /** The actions that the listener ran, and whose keys it still holds. */
  readonly #held = new Set<Action>();
  #telling: Task | undefined;

  /** @param tell Is given the keys to watch, now and whenever they may have changed. */
  constructor(keybinds: KeybindSystem, tell: (watch: Watch) => void) {
    this.#keybinds = keybinds;
    this.#echoes = new Echoes(keybinds.clock);
    keybinds.keyboard.sift = (hits) => without(hits, (action) => this.#ranOutside(action));
    keybinds.outside.sift = (hits) => without(hits, (action) => this.#ranInside(action));
    keybinds.listeners.add(() => {
      this.#telling ??= keybinds.clock.soon(() => {
        this.#telling = undefined;
        const sequences = keybinds.globalKeys.list().map(({ sequence }) => sequence);
        tell({ sequences, timeout: keybinds.outside.pending.timeout });
      });
    });
    this.#setHeard(true);
  }

  take({ type, code }: KeyReport): void {
    const { outside, clock } = this.#keybinds;
    if (type === "down" && this.#isInput(code)) return;
    outside[type](code);
    for (const action of this.#held) if (!this.#isHeldOutside(action)) this.#held.delete(action);
    clock.settle();
  }

  /** The listener has gone, so the releases will never come. */
  stop(): void {
    this.#keybinds.outside.releaseAll();
    this.#held.clear();
    this.#setHeard(false);
  }

  /** Whether the user is giving the key to an action, or typing it into othost. */
  #isInput(code: number): boolean {
    const { keyboard, outside, globalKeys } = this.#keybinds;
    if (keyboard.capture || globalKeys.isFocusOn("own field")) return true;
    const types = (outside.modifiers & ~SHIFT) === 0 && characterOf(code, false) !== "";
    return globalKeys.isFocusOn("stage") && this.#keybinds.situation(types).typing;
  }

  #setHeard(areHeard: boolean): void {
    this.#keybinds.globalKeys.areHeard = areHeard;
    this.#keybinds.changed();
  }

  #ranInside(action: Action): boolean {
    if (this.#echoes.pairs(action, "listener")) return true;
    this.#echoes.expect(action, "focus");
    this.#held.add(action);
    return false;
  }

  #ranOutside(action: Action): boolean {
    if (!this.#keybinds.globalKeys.isGlobal(action)) return false;
    // A classic terminal repeats a held key as new presses.
    if (this.#echoes.pairs(action, "focus") || this.#held.has(action)) return true;
    this.#echoes.expect(action, "listener");
    return false;
  }

  #isHeldOutside(action: Action): boolean {
    const { globalKeys, outside } = this.#keybinds;
    return globalKeys.keysOf(action).some((keys) =>
      outside.isPressed(physicalKey(codeOf(keys.at(-1)!)))
    );
  }
}

/** An action of a pushed layer that has run already still keeps the key from the layers below. */
function without(hits: readonly Binding[], hasRun: (action: Action) => boolean): Binding[] {
  const ran = [...new Set(hits.map(({ action }) => action))].filter(hasRun);
  const keeper = hits.findIndex(({ action }) =>
    ran.includes(action) && action.layer !== GENERAL_LAYER
  );
  const isReached = ({ action }: Binding, i: number) =>
    keeper < 0 || i < keeper || action.layer === hits[keeper].action.layer;
  return hits.filter(isReached).filter(({ action }) => !ran.includes(action));
}
