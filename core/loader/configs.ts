/** The files behind `g_settings` and `g_configs`. */
import type { Clock } from "../base/clock/clock.ts";
import type { Task } from "../base/clock/task.ts";
import { LimitError, type Limits, megabytes } from "../base/limits.ts";
import type { OtmlNode } from "../base/otml/node.ts";
import type { Log } from "../base/problems/log.ts";
import { type Folder, MAX_FILE_BYTES } from "../base/storage/folder.ts";
import { SavedDocument } from "../base/storage/saved_document.ts";
import type { FileSystem } from "./file_system.ts";
import type { ModuleFiles } from "./module_files.ts";

const SETTINGS_FILE = "config.otml";
const AUTOSAVE_MS = 1000;

/** No less than the bytes that the node takes in a file. */
function sizeOf(node: OtmlNode | undefined, depth = 0): number {
  if (!node) return 0;
  const own = depth * 2 + (node.tag.length + node.value.length) * 3 + 4;
  return node.allChildren.reduce((sum, child) => sum + sizeOf(child, depth + 1), own);
}

export class Config {
  private readonly limit: number;
  private size: number;

  /** @param files Where the file counts as stored data, unless it is the shared settings. */
  constructor(
    readonly name: string,
    readonly file: SavedDocument,
    limit: number,
    private readonly onEdit: () => void,
    readonly files?: FileSystem,
  ) {
    this.limit = Math.min(limit, MAX_FILE_BYTES);
    this.size = sizeOf(file.document);
  }

  get(key: string): OtmlNode | undefined {
    return this.file.document.named(key);
  }

  /** Undefined removes the key. */
  set(key: string, node: OtmlNode | undefined): void {
    const growth = sizeOf(node) - sizeOf(this.get(key));
    if (growth > 0 && this.size + growth > this.limit) {
      throw new LimitError(
        `too much data in ${this.name}: the limit is ${megabytes(this.limit)}`,
        "storedBytes",
      );
    }
    this.size += growth;
    this.file.edit(
      (document) => node ? document.set(node) : document.remove(document.named(key)),
      key,
    );
    this.onEdit();
  }

  save(): boolean {
    return this.file.save((content) => this.files?.reserve(this.file.path, content.length));
  }
}

export interface ConfigServices {
  readonly clock: Clock;
  readonly log: Log;
  readonly limits: Limits;
  readonly profiles: Folder;
  readonly files: ModuleFiles;
}

export class Configs {
  private readonly opened = new Map<FileSystem, Map<string, Config>>();
  private loadedSettings: Config | undefined;
  private autosave: Task | undefined;

  constructor(private readonly services: ConfigServices) {}

  /** Shared by all modules, and saved within a second of each change. */
  get settings(): Config {
    const { profiles, log, limits, clock } = this.services;
    return this.loadedSettings ??= new Config(
      `/${SETTINGS_FILE}`,
      new SavedDocument(profiles, SETTINGS_FILE, log),
      limits.storedBytes,
      () => this.autosave ??= clock.after(AUTOSAVE_MS, () => this.saveSettings()),
    );
  }

  saveSettings(): void {
    this.autosave?.cancel();
    this.autosave = undefined;
    this.loadedSettings?.save();
  }

  find(path: string): Config | undefined {
    return this.openFiles().get(path);
  }

  /** A file of the caller's data folder. One that a module ships is the start of its own copy. */
  open(path: string): Config {
    const { log, limits, files: { sources } } = this.services;
    const files = this.services.files.ofCaller();
    if (!this.find(path)) {
      const target = files.dataPath(path);
      const shipped = sources.kind(path) === "file" && !files.data.kind(target);
      files.reserve(target, shipped ? sources.read(path).length : files.data.size(target));
      if (shipped) files.data.write(target, sources.read(path));
      const file = new SavedDocument(files.data, target, log);
      this.openFiles().set(path, new Config(path, file, limits.storedBytes, () => {}, files));
    }
    return this.find(path)!;
  }

  close(path: string): boolean {
    return this.openFiles().delete(path);
  }

  private openFiles(): Map<string, Config> {
    return this.opened.getOrInsert(this.services.files.ofCaller(), new Map());
  }
}
