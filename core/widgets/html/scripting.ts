import type { Widget } from "../widget.ts";

/** What a page needs from a scripting language, besides the signals of its widgets. */
export interface PageScripting {
  /** Whether the widget has a method of that name. `emit` calls it. */
  has(widget: Widget, method: string): boolean;
  /** Sets an attribute where no client's library does. */
  setAttribute(widget: Widget, name: string, value: string): void;
  /** Makes a widget to hold the radio buttons of one name. */
  newRadioGroup(): Widget | undefined;
  hasClass(name: string): boolean;
  /** Counts a step of work against the running call, and throws when that has taken too long. */
  spend(): void;
}
