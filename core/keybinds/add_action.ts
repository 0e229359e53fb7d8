/** Declaring an action and its callbacks in one step, with every option. */
import {
  type Action,
  type ActionOwner,
  GENERAL_LAYER,
  type Handler,
  type KeysByMode,
  type KeyScope,
  type Phase,
} from "./action.ts";
import { canonicalLayerName } from "./layers.ts";
import type { KeybindSystem } from "./system.ts";
import { timedHandlers } from "./timing.ts";

/** How an action is shown, and when it fires. */
export interface KeybindOptions {
  readonly displayName?: string;
  readonly tooltip?: string;
  /** It fires only while this layer is pushed. */
  readonly layer?: string;
  /** Left out of lists. It still fires. */
  readonly hidden?: boolean;
  readonly rebindable?: boolean;
  /** It takes only a single key without modifiers. */
  readonly alone?: boolean;
  readonly resistsMute?: boolean;
  /** Its place in its category. */
  readonly index?: number;
  /** `onDown` fires on every frame while the key is held. */
  readonly hold?: boolean;
  /** How many seconds the key must be held before `onDown` fires. */
  readonly holdDelay?: number;
  /** `onDown` fires when the key is released. */
  readonly fireOnRelease?: boolean;
  /** Drops the keys that the current profile has stored for it, in favour of these defaults. */
  readonly overwrite?: boolean;
}

export type Callbacks = Partial<Record<Phase, Handler["run"]>> & { readonly scope?: KeyScope };

/** Undefined, after a warning, if the name is taken. */
export function addAction(
  system: KeybindSystem,
  owner: ActionOwner,
  category: string,
  name: string,
  defaults: KeysByMode,
  options: KeybindOptions,
  callbacks: Callbacks,
): Action | undefined {
  const { displayName, tooltip, hidden, rebindable, alone, resistsMute } = options;
  const layer = canonicalLayerName(options.layer ?? GENERAL_LAYER);
  const action = system.declare(owner, category, name, defaults, {
    tooltip,
    hidden,
    rebindable,
    alone,
    resistsMute,
    layer,
    label: displayName === undefined ? undefined : () => displayName,
    position: options.index,
  });
  if (!action) return undefined;
  action.onRemoved.push(system.layers.declare(layer));
  if (options.overwrite) system.reset([action]);
  const scope = callbacks.scope ?? system.focus.root;
  const handlers = handlersOf(system, options, callbacks, scope);
  if (handlers.length > 0) system.keymap.bind(action, owner, scope, handlers);
  return action;
}

function handlersOf(
  { clock }: KeybindSystem,
  { hold, holdDelay = 0, fireOnRelease }: KeybindOptions,
  { down, up, press }: Callbacks,
  scope: KeyScope,
): Handler[] {
  const handlers: Handler[] = [];
  if (down && fireOnRelease) handlers.push({ phase: "up", run: down });
  else if (down && (hold || holdDelay > 0)) {
    const timing = { hold, delay: holdDelay * 1000 };
    handlers.push(...timedHandlers(clock, timing, (event) => down(event, scope)));
  } else if (down) handlers.push({ phase: "down", run: down });
  if (press) handlers.push({ phase: "press", run: press });
  if (up) handlers.push({ phase: "up", run: up });
  return handlers;
}
