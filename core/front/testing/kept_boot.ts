/**
 * A booted client that tests take turns with. It has up to two moments to go back to: where the
 * client has loaded and the mods have not, and where one set of modules has started as well.
 */
import { resolve } from "node:path";
import { DiskReads } from "../../base/storage/disk_reads.ts";
import { type HostOptions, sourcesOf, type Watching } from "../../host/options.ts";
import { type Moment, TestCore } from "./test_core.ts";

/** What a test asks for, in the terms that decide which boot can serve it. */
export interface Request {
  readonly options: HostOptions & Watching;
  /** Whether the test has to be there when the modules load, as one with a `setup` does. */
  readonly attendsLoad: boolean;
}

function clientKeyOf({ options }: Request): string {
  return JSON.stringify([Deno.cwd(), { ...options, modules: undefined, sources: undefined }]);
}

function modulesKeyOf({ options: { modules, sources } }: Request): string {
  return JSON.stringify([modules, sources]);
}

function readsFor({ options: { cache } }: Request): DiskReads {
  return new DiskReads(cache === undefined ? undefined : resolve(cache));
}

export class KeptBoot {
  readonly core: TestCore;
  readonly #clientKey: string;
  #clientLoaded: Moment | undefined;
  #started: { readonly modulesKey: string; readonly moment: Moment } | undefined;
  /** What the start that is under way has read. Undefined if it has nothing left to do. */
  #reads: DiskReads | undefined;

  /** @param mayPause False has the modules there from the beginning. */
  constructor(request: Request, mayPause: boolean) {
    const { options } = request;
    const sources = sourcesOf(options);
    const reads = readsFor(request);
    this.#clientKey = clientKeyOf(request);
    this.core = reads.during(() => new TestCore({ ...options, modules: [], sources: undefined }));
    const { host } = this.core;
    host.isRewound = true;
    host.parts.bridge.wrappers.isHolding = true;
    if (mayPause) reads.during(() => host.discover());
    if (mayPause && host.canAddLater(sources)) {
      reads.during(() => host.startClient());
      this.#clientLoaded = this.core.mark(reads);
    } else {
      host.addModules(sources);
      this.#reads = reads;
    }
  }

  get isPaused(): boolean {
    return this.#clientLoaded !== undefined;
  }

  get isWorthKeeping(): boolean {
    return this.#clientLoaded !== undefined || this.#started !== undefined;
  }

  isFor(request: Request): boolean {
    return this.#clientKey === clientKeyOf(request);
  }

  /** Forgets the moments that an edited file has outdated. */
  forgetStale(): void {
    if (this.#clientLoaded?.reads.areCurrent === false) {
      this.#clientLoaded = undefined;
      this.#started = undefined;
    }
    if (this.#started?.moment.reads.areCurrent === false) this.#started = undefined;
  }

  /** Goes back to where these very modules had started, if it can. */
  rewindToStarted(request: Request): boolean {
    if (request.attendsLoad || this.#started?.modulesKey !== modulesKeyOf(request)) return false;
    this.core.rewindTo(this.#started.moment);
    this.#reads = undefined;
    return true;
  }

  /** Goes back to where the mods load, if these modules would have made no difference before. */
  rewindToClient(request: Request): boolean {
    if (!this.#clientLoaded) return false;
    const sources = sourcesOf(request.options);
    const { host } = this.core;
    this.core.rewindTo(this.#clientLoaded);
    // The test's `setup` may supply what the client has failed for.
    if (request.attendsLoad && host.parts.log.errorCount > 0) return false;
    if (!host.canAddLater(sources)) return false;
    host.addModules(sources);
    this.#reads = readsFor(request);
    return true;
  }

  /** Does the rest of the start through `work`, and notes the moment for the next test. */
  start(request: Request, work: () => void): void {
    const reads = this.#reads;
    if (reads) reads.during(work);
    else work();
    if (reads && !request.attendsLoad) {
      const moment = this.core.mark(reads, this.#clientLoaded);
      this.#started = { modulesKey: modulesKeyOf(request), moment };
    }
    this.core.host.parts.bridge.wrappers.isHolding = false;
  }
}
