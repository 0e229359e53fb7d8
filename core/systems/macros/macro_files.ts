import type { Encoding } from "../../base/encoding/encoding.ts";
import { FileError } from "../../base/problems/errors.ts";
import { findIgnoringCase, type Folder } from "../../base/storage/folder.ts";
import { encodeText } from "../../base/storage/text_file.ts";
import { readable } from "../../base/text/bytes.ts";
import type { Console } from "../../commands/console.ts";
import { Macro } from "../../commands/macro.ts";
import { Action, type Handler, onlyKey } from "../../keybinds/action.ts";
import { printSequence, sameSequence } from "../../keybinds/keys/sequence.ts";
import type { KeybindSystem } from "../../keybinds/system.ts";
import { timedHandlers } from "../../keybinds/timing.ts";
import { readAccelerators } from "./boltobserv.ts";
import { readHotkeys, withHotkeyAdded } from "./custom_hotkeys.ts";
import { JsonFile } from "./json_file.ts";
import type { MacroSpec } from "./macro_spec.ts";

const CATEGORY = "Macros";
export const HOTKEYS = "hotkeys.json";
/** Each file replaces the accelerators of those before it. */
const ACCELERATORS = ["keybinds.json5", "keybinds.overwrite.json5", "keybinds.override.json5"];

/** Keeps an action for each macro in the files of the profiles folder. */
export class MacroFiles {
  private readonly files = new Map<string, { text?: string; macros: MacroSpec[] }>();
  private actions: Action[] = [];

  constructor(
    private readonly folder: Folder,
    private readonly encoding: Encoding,
    private readonly system: KeybindSystem,
    private readonly console: Console,
  ) {}

  /** Reads the files that have changed. While one has a mistake, its last good macros stay. */
  refresh(): void {
    const names = this.folder.list("");
    const changes = [HOTKEYS, ...ACCELERATORS].map((name) => this.read(name, names));
    if (changes.includes(true)) this.declareAll();
  }

  addHotkey(command: string): void {
    const folder = this.folder;
    folder.locked(() => {
      const path = findIgnoringCase(folder, HOTKEYS) ?? HOTKEYS;
      const text = withHotkeyAdded(this.textOf(path) ?? "", folder.describe(path), command);
      folder.write(path, encodeText(text));
    });
    this.refresh();
  }

  private read(name: string, present: string[]): boolean {
    const { log } = this.system;
    const known = this.files.get(name) ?? { macros: [] };
    this.files.set(name, known);
    try {
      const path = present.find((file) => file.toLowerCase() === name);
      const text = path && this.textOf(path);
      if (text === known.text) return false;
      known.text = text;
      const json = new JsonFile(readable(text ?? ""), this.folder.describe(path ?? name));
      const read = name === HOTKEYS ? readHotkeys : readAccelerators;
      const { macros, isWhole } = read(json, (problem) => log.warn(problem));
      known.macros = isWhole ? [...macros] : [...unreplaced(known.macros, macros), ...macros];
      return true;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      const advice = known.macros.length > 0 ? "Its last good keys still work." : undefined;
      log.error({ ...error.problem, advice });
      return false;
    }
  }

  private textOf(path: string): string | undefined {
    const content = this.folder.read(path);
    return content && this.encoding.decode(content, this.folder.describe(path));
  }

  private declareAll(): void {
    const { keymap } = this.system;
    const macrosOf = (file: string) => this.files.get(file)!.macros.map((spec) => ({ file, spec }));
    const accelerators = new Map(
      ACCELERATORS.flatMap(macrosOf).map((macro) => [printSequence(macro.spec.keys), macro]),
    );
    for (const action of this.actions) keymap.remove(action);
    this.actions = [...macrosOf(HOTKEYS), ...accelerators.values()]
      .filter(({ spec }) => spec.parts.flat().length > 0)
      .map(({ file, spec }) => this.declare(spec, { name: file }));
    this.system.changed();
  }

  private declare(spec: MacroSpec, owner: { name: string }): Action {
    const { keymap, focus } = this.system;
    let name = spec.name;
    for (let n = 2; keymap.find(CATEGORY, name); n++) name = `${spec.name} (${n})`;
    const globalKeys = spec.isGlobal ? [spec.keys] : undefined;
    const options = { definedByUser: true, hidden: spec.hidden, globalKeys };
    const action = new Action(owner, CATEGORY, name, onlyKey(spec.keys), options);
    keymap.add(action);
    keymap.bind(action, owner, focus.root, this.handlersOf(spec));
    return action;
  }

  private handlersOf({ parts, place, paced, mode }: MacroSpec): Handler[] {
    const macro = new Macro(this.console, parts, { origin: place, isTrusted: true, paced });
    const run = (): undefined => {
      macro.run();
    };
    const runUnlessBusy = () => macro.isBusy ? undefined : run();
    if (mode === "Hold") return timedHandlers(this.system.clock, { hold: true }, runUnlessBusy);
    const down: Handler = { phase: "down", run };
    return mode === "Press" ? [down] : [down, { phase: "up", run }];
  }
}

/** The earlier macros whose name and keys no later one has. */
function unreplaced(earlier: readonly MacroSpec[], later: readonly MacroSpec[]): MacroSpec[] {
  return earlier.filter((old) =>
    !later.some(({ name, keys }) => name === old.name || sameSequence(keys, old.keys))
  );
}
