import type { Place } from "../../base/problems/problem.ts";
import type { Widget } from "../widget.ts";

/** What a page needs from a scripting language, besides the signals of its widgets. */
export interface PageScripting {
  /** Whether the widget has a method of that name. `emit` calls it. */
  has(widget: Widget, method: string): boolean;
  /** Where no client's library does: calls the attribute's setter, or else sets a field. */
  setAttribute(widget: Widget, name: string, value: string): void;
  /** Code for the client's library to compile, such that it keeps its file and line. */
  placed(code: string, place: Place): string;
  /** The same for the text of a `*for`. */
  placedLoop(loop: string, place: Place): string;
  /** The method that `work` finds on the widget will, whenever it is called, be called from there. */
  lendMethod(widget: Widget, method: string, place: Place, work: () => void): void;
  /** Makes a widget to hold the radio buttons of one name. */
  newRadioGroup(): Widget | undefined;
  hasClass(name: string): boolean;
  /** Counts a step of work against the running call, and throws when that has taken too long. */
  spend(): void;
}
