import type { Limits } from "../base/limits.ts";
import type { Folder } from "../base/storage/folder.ts";
import type { Callers } from "./callers.ts";
import { FileSystem } from "./file_system.ts";
import type { Mounts } from "./mounts.ts";
import type { Owner } from "./owner.ts";
import { absolutePath, PathError, withExtension } from "./paths.ts";

/** Each module's own view of the files. */
export class ModuleFiles {
  /** The name of the data folder of a client's own modules. */
  clientFolder = ".client";
  private readonly fileSystems = new Map<Owner, FileSystem>();

  /** @param sources The module folders, without any data folder. */
  constructor(
    readonly mounts: Mounts,
    readonly sources: FileSystem,
    private readonly callers: Callers,
    private readonly profiles: Folder,
    private readonly limits: Limits,
  ) {}

  /** The files of the module whose code is running. */
  ofCaller(): FileSystem {
    const caller = this.callers.caller() ?? this.callers.owner();
    if (caller.isClients) return this.ofClient();
    return this.of(caller, caller === this.callers.consoleOwner ? ".console" : caller.name);
  }

  /** As in the real client, its own modules share one folder. */
  ofClient(): FileSystem {
    return this.of(this.callers.clientOwner, this.clientFolder);
  }

  private of(owner: Owner, folder: string): FileSystem {
    if (!this.fileSystems.has(owner)) {
      const data = FileSystem.dataFolder(this.profiles, folder);
      this.fileSystems.set(owner, new FileSystem(this.mounts, data, this.limits.storedBytes));
    }
    return this.fileSystems.get(owner)!;
  }

  /** The content of an image of the modules. The extension may be left out. */
  readImage(path: string): Uint8Array | undefined {
    try {
      return this.sources.read(withExtension(absolutePath(path), "png"));
    } catch (error) {
      if (!(error instanceof PathError)) throw error;
    }
  }
}
