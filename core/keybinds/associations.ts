import { type Action, actionId, type KeyScope } from "./action.ts";

/** A widget that can show an action's keys in its `keyCombo` and `altKeyCombo` children. */
export interface KeyDisplay extends KeyScope {
  /** `current` is the index of the label for the chat mode in force. */
  showKeys(labels: readonly [string, string], current: number): void;
}

export interface Link {
  readonly category: string;
  readonly name: string;
  readonly displays: Set<KeyDisplay>;
  focus?: KeyScope;
}

/** Ties between actions and widgets. They go by name, so they outlive a reload of the action. */
export class Associations {
  private readonly links = new Map<string, Link>();

  get all(): readonly Link[] {
    return [...this.links.values()];
  }

  display(action: Action, widget: KeyDisplay): void {
    this.link(action).displays.add(widget);
  }

  rememberFocus(action: Action): void {
    this.link(action).focus = action.scope;
  }

  focusOf(action: Action): KeyScope | undefined {
    return this.links.get(action.id)?.focus;
  }

  forget(widget: KeyScope): void {
    for (const [id, link] of this.links) {
      link.displays.delete(widget as KeyDisplay);
      if (link.focus === widget) link.focus = undefined;
      if (link.displays.size === 0 && !link.focus) this.links.delete(id);
    }
  }

  private link({ category, name }: Action): Link {
    const id = actionId(category, name);
    if (!this.links.has(id)) this.links.set(id, { category, name, displays: new Set() });
    return this.links.get(id)!;
  }
}
