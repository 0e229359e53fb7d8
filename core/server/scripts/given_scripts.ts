/** Loads what `--server` names, as a server would: into one set of globals, libraries first. */
import type { Encoding } from "../../base/encoding/encoding.ts";
import type { Limits } from "../../base/limits.ts";
import { problemOf } from "../../base/problems/errors.ts";
import type { Log } from "../../base/problems/log.ts";
import type { Problem } from "../../base/problems/problem.ts";
import type { Callers } from "../../loader/callers.ts";
import { LUA_TEST_FILE } from "../../loader/module_runner.ts";
import { Owner } from "../../loader/owner.ts";
import { LuaError } from "../../lua/errors.ts";
import type { LuaFunction } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import { EVENT_XML, readEventXml, type XmlEvent } from "./event_xml.ts";
import type { Events } from "./events.ts";
import type { GivenFile, GivenFiles } from "./given_files.ts";
import { addNamed, adoptLoose, looseFunctions } from "./global_callbacks.ts";
import type { ScriptCalls } from "./script_calls.ts";
import { eventsRegisteredIn, filesLoadedIn, stemOf } from "./source_hints.ts";

/** What TFS starts from, and what Canary does. */
const FIRST = /(?:^|\/)global\.lua$|^(?:data\/)?core\.lua$/i;
const LIBRARY =
  /(?:^|\/)(?:libs?|core)\/|(?:^|\/)(?:json|config|const|lib)[^/]*$|(?:lib|config)\.lua$/i;

export interface ScriptServices {
  readonly vm: LuaVm;
  readonly log: Log;
  readonly limits: Limits;
  readonly encoding: Encoding;
  readonly callers: Callers;
}

function rankOf({ path }: GivenFile): number {
  if (FIRST.test(path)) return 0;
  if (LIBRARY.test(path)) return 1;
  return EVENT_XML.test(path) ? 2 : 3;
}

function isLua({ path }: GivenFile): boolean {
  return /\.lua$/i.test(path) && !LUA_TEST_FILE.test(path);
}

/** The lines that a mod asks to have pasted into the server's own `onExtendedOpcode`. */
function isPasted({ path }: GivenFile): boolean {
  return /(?:^|\/)extended_?opcodes?\.txt$/i.test(path);
}

export class GivenScripts {
  readonly owner: Owner;
  /** The names of the files that have been compiled to run, by us or by `dofile`. */
  private readonly taken = new Set<string>();
  /** Those that have failed for one line of XML, and would for the next. */
  private readonly failed = new Set<string>();

  constructor(
    private readonly services: ScriptServices,
    readonly files: GivenFiles,
    private readonly events: Events,
    private readonly calls: ScriptCalls,
  ) {
    const { vm, limits } = services;
    this.owner = new Owner("server scripts", limits, () => vm.callerPlace());
    this.owner.active = true;
    vm.accounts.add(this.owner);
  }

  /** A script that fails is logged, and the others load. */
  load(): void {
    this.files.refresh();
    const files = this.files.groups.flatMap((group) =>
      group.toSorted((a, b) => rankOf(a) - rankOf(b))
    );
    const sources = files.filter(isLua).flatMap((file) =>
      this.attempt(() => this.textOf(file)) ?? []
    );
    for (const name of sources.flatMap(eventsRegisteredIn)) this.events.askedFor.add(name);
    this.runAll(files, new Set(sources.flatMap(filesLoadedIn)));
    if (this.taken.size === 0 && !files.some(isPasted)) this.warnOfNoScript();
    this.events.catchUp();
  }

  unload(): void {
    this.owner.dispose((error) => this.calls.report(error));
    this.owner.strikes = 0;
    this.taken.clear();
    this.failed.clear();
  }

  /** As on a real server, globals stay. While a file does not parse, the running version stays too. */
  reload(): void {
    const { log } = this.services;
    const mistakes = this.mistakes();
    log.forgetRepeats("error");
    for (const mistake of mistakes) log.error(mistake);
    if (mistakes.length > 0) return log.info("The server's scripts keep running as they were");
    const errorsBefore = log.errorCount;
    this.unload();
    this.load();
    log.info(
      `Reloaded the server's scripts${log.errorCount > errorsBefore ? ", with errors" : ""}`,
    );
  }

  /** @param loadedByOthers The stems of files that wait, as a script may yet run them itself. */
  private runAll(files: readonly GivenFile[], loadedByOthers: ReadonlySet<string>): void {
    const entries = new Map(files.map((file) => [file.name, this.entriesOf(file)]));
    const named = new Set([...entries.values()].flat().map(({ file }) => file.name));
    const loose = new Set(files.filter((file) => isLua(file) && !named.has(file.name)));
    for (const file of files) {
      for (const entry of entries.get(file.name) ?? []) this.runNamed(entry.file, entry.event);
      // Two of the given paths may have the same file.
      entries.delete(file.name);
      if (isPasted(file)) this.attempt(() => this.addPasted(file));
      if (loose.has(file) && !loadedByOthers.has(stemOf(file.path))) this.runLoose(file);
    }
    for (const file of loose) this.runLoose(file);
  }

  private warnOfNoScript(): void {
    for (const { folder, script = "" } of this.files.paths) {
      this.services.log.warn(`${folder.describe(script)} has no server script`);
    }
  }

  private mistakes(): Problem[] {
    this.files.refresh();
    return this.files.groups.flat().flatMap((file) => {
      try {
        if (isLua(file)) this.services.vm.compileFile(file.name, this.textOf(file), this.owner);
        if (EVENT_XML.test(file.path)) readEventXml(this.textOf(file), file.name, () => {});
        return [];
      } catch (error) {
        return [problemOf(error)];
      }
    });
  }

  /** @param account Whose code it is. */
  compile(file: GivenFile, account = this.services.vm.caller() ?? this.owner): LuaFunction {
    this.taken.add(file.name);
    return this.services.vm.compileFile(file.name, this.textOf(file), account);
  }

  private textOf(file: GivenFile): string {
    return this.services.encoding.decode(file.read());
  }

  private attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.calls.report(error);
    }
  }

  private run(file: GivenFile): void {
    const { vm } = this.services;
    vm.meter.apart(() => vm.call(this.compile(file, this.owner)));
  }

  private entriesOf(xml: GivenFile): { file: GivenFile; event: XmlEvent }[] {
    const { log } = this.services;
    const isGivenAlone = this.files.paths.some(({ script }) => script === xml.path);
    if (!EVENT_XML.test(xml.path) && !(isGivenAlone && /\.xml$/i.test(xml.path))) return [];
    const read = () => readEventXml(this.textOf(xml), xml.name, (problem) => log.warn(problem));
    return (this.attempt(read) ?? []).flatMap((event) => {
      const file = this.files.findLua(`scripts/${event.script}`, xml.name);
      // A mod's copy of the file often has the server's own lines too.
      if (!file) log.warn({ place: event.place, cause: `there is no script ${event.script}` });
      return file ? [{ file, event }] : [];
    });
  }

  private runNamed(file: GivenFile, event: XmlEvent): void {
    if (this.failed.has(file.name)) return;
    const { globals } = this.services.vm;
    globals.set(event.callback, undefined);
    try {
      this.run(file);
    } catch (error) {
      this.failed.add(file.name);
      return this.calls.report(error);
    }
    this.attempt(() => addNamed(this.events, globals, event, this.owner));
  }

  private runLoose(file: GivenFile): void {
    if (this.taken.has(file.name)) return;
    const { vm, log } = this.services;
    const before = looseFunctions(vm.globals);
    this.attempt(() => {
      this.run(file);
      const place = { file: file.name };
      const found = adoptLoose(vm.globals, before, place, (problem) => log.warn(problem));
      // Beside an event of the same kind, it is only that one's helper.
      const isHelper = (callback: string) =>
        [...this.events.of("CreatureEvent", callback), ...this.events.of("GlobalEvent", callback)]
          .some((event) => event.place?.file === file.name);
      for (const event of found) if (!isHelper(event.callback)) this.events.add(event, this.owner);
    });
  }

  /** They may end with the function's own `end`, or not. */
  private addPasted(file: GivenFile): void {
    const { vm } = this.services;
    const head = `return function(player, opcode, buffer) ${this.textOf(file)}`;
    let chunk;
    try {
      chunk = vm.compileFile(file.name, head, this.owner);
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
      chunk = vm.compileFile(file.name, `${head}\nend`, this.owner);
    }
    const [run] = vm.call(chunk);
    this.events.add(
      { kind: "CreatureEvent", callback: "onExtendedOpcode", run, isFallback: true },
      this.owner,
    );
  }
}
