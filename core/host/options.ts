import { basename, resolve } from "node:path";
import { type Clock, RealClock, VirtualClock } from "../base/clock/clock.ts";
import { Encoding } from "../base/encoding/encoding.ts";
import { DEFAULT_LIMITS, type Limits } from "../base/limits.ts";
import { CommandError } from "../base/problems/errors.ts";
import { formatEntry, Log, type LogEntry } from "../base/problems/log.ts";
import { kindOnDisk } from "../base/storage/disk_entry.ts";
import { DiskFolder } from "../base/storage/disk_folder.ts";
import type { Folder } from "../base/storage/folder.ts";
import { MemoryFolder } from "../base/storage/memory_folder.ts";
import { ResultCache } from "../base/storage/result_cache.ts";
import { encodeText } from "../base/storage/text_file.ts";
import { printable } from "../base/text/bytes.ts";
import { digestOf } from "../base/text/digest.ts";
import type { ModuleSource } from "../loader/discovery.ts";
import type { VmSite } from "../loader/vm_site.ts";

/** How to make a host. Every field may be left out. */
export interface HostOptions {
  /** Folders of module folders, or single modules' folders. */
  readonly modules?: readonly string[];
  /** Modules given as text, by path: `{ "hello/hello.otmod": "…" }`. */
  readonly sources?: Readonly<Record<string, string>>;
  /** An OTClient checkout, whose own modules load beneath those. It is only read. */
  readonly client?: string;
  /** TFS or Canary scripts, or folders of them, for the server in the host. They are only read. */
  readonly server?: readonly string[];
  /** A bot config's folder, to mount and switch on in the client's `game_bot`. */
  readonly bot?: string;
  /** The folder for all user state. Without one, it is kept in memory and thrown away. */
  readonly profiles?: string;
  /** A folder for compiled code, which makes later starts faster. No module may be able to write it. */
  readonly cache?: string;
  /** A virtual clock moves only with `wait`. The default is the real one. */
  readonly clock?: "real" | "virtual";
  /** The code page of files that are not Unicode, by its WHATWG label. The default is Windows-1252. */
  readonly encoding?: string;
  readonly limits?: Partial<Limits>;
  /** The keys that `Keybind.new` refuses. The default is the four bare arrows. */
  readonly reservedKeys?: readonly string[];
  /** Gets each line of Lua's `print`. The default writes to standard output. */
  readonly onPrint?: (line: string) => void;
  /** Gets each entry of the log. The default writes to standard error. */
  readonly onLog?: (entry: LogEntry) => void;
}

/** What the debugger and coverage add to a host's options. It is no part of the public ones. */
export interface Watching {
  /** Told of each VM, the server's too, before any module runs in it. */
  readonly onVm?: (site: VmSite) => void;
}

/** What a host takes from the world around it. A server in the same process shares it. */
export interface HostServices {
  readonly clock: Clock;
  readonly log: Log;
  readonly encoding: Encoding;
  readonly limits: Limits;
  readonly sources: ModuleSource[];
  readonly profiles: Folder;
  readonly cache?: ResultCache;
  readonly reservedKeys?: readonly string[];
  readonly onVm?: Watching["onVm"];
  print(line: string): void;
  /** Milliseconds since 1970. */
  wallTime(): number;
}

export function servicesFor(options: HostOptions & Watching): HostServices {
  const clock = options.clock === "virtual" ? new VirtualClock() : new RealClock();

  const log = new Log(options.onLog ?? ((entry) => console.error(formatEntry(entry))));
  return {
    clock,
    log,
    encoding: new Encoding(options.encoding, log),
    limits: { ...DEFAULT_LIMITS, ...options.limits },
    sources: sourcesOf(options),
    profiles: options.profiles === undefined
      ? new MemoryFolder()
      : new DiskFolder(options.profiles),
    cache: cacheFor(options),
    reservedKeys: options.reservedKeys,
    onVm: options.onVm,
    print: options.onPrint ?? ((line) => console.log(printable(line))),
    wallTime: clock instanceof VirtualClock ? () => clock.startedAt + clock.now : Date.now,
  };
}

/** Each client gets one of sixteen files, so that the folder cannot grow without end. */
function cacheFor({ cache, client }: HostOptions): ResultCache | undefined {
  const name = client === undefined ? "modules" : `client-${digestOf(resolve(client)).at(-1)}`;
  return cache === undefined ? undefined : new ResultCache(new DiskFolder(cache), name);
}

export function sourcesOf({ modules = [], sources }: HostOptions): ModuleSource[] {
  const folders = modules.map((path): ModuleSource => {
    if (kindOnDisk(path) !== "directory") {
      throw new CommandError(`There is no modules folder ${path}`);
    }
    return { folder: new DiskFolder(path), name: basename(resolve(path)) };
  });
  if (!sources) return folders;
  const folder = new MemoryFolder();
  for (const [path, text] of Object.entries(sources)) {
    folder.write(path.replace(/^\//, ""), encodeText(text));
  }
  return [...folders, { folder, name: "inline" }];
}
