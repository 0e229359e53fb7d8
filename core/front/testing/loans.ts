/** Lends each test a host: over a client, one that an earlier test has given back, if there is one. */
import type { HostCore } from "../../host/host_core.ts";
import { KeptBoot, type Request } from "./kept_boot.ts";
import { TestCore, type Transcript } from "./test_core.ts";

/** A large client holds some hundred megabytes. */
const MAX_IDLE = 3;

/** The boots that no test has, the most recently used first. */
let idle: KeptBoot[] = [];
/** Who had each boot last. */
const borrowers = new WeakMap<KeptBoot, Loan>();

function takeIdle(request: Request): KeptBoot | undefined {
  const fitting = idle.filter((boot) => boot.isFor(request));
  for (const boot of fitting) {
    boot.forgetStale();
    borrowers.delete(boot);
  }
  const taken = fitting.find((boot) => boot.rewindToStarted(request)) ??
    fitting.find((boot) => boot.rewindToClient(request));
  idle = idle.filter((boot) => boot !== taken && boot.isWorthKeeping);
  return taken;
}

function keep(boot: KeptBoot): void {
  if (boot.isWorthKeeping) idle = [boot, ...idle].slice(0, MAX_IDLE);
}

function bootAnew(request: Request): KeptBoot {
  const wasRefused = idle.some((boot) => boot.isFor(request) && boot.isPaused);
  const boot = new KeptBoot(request, !wasRefused);
  if (!boot.isPaused || boot.rewindToClient(request)) return boot;
  keep(boot);
  return new KeptBoot(request, false);
}

export class Loan {
  readonly transcript: Transcript;
  readonly #request: Request;
  readonly #core: TestCore;
  readonly #boot: KeptBoot | undefined;

  /** @param isFresh Whether the host must be a new one, which is thrown away afterwards. */
  constructor(request: Request, isFresh: boolean) {
    const { client, profiles, onVm } = request.options;
    this.#request = request;
    // What is written to a profiles folder on disk cannot be taken back.
    if (!isFresh && client !== undefined && profiles === undefined) {
      this.#boot = takeIdle(request) ?? bootAnew(request);
      borrowers.set(this.#boot, this);
    }
    this.#core = this.#boot?.core ?? new TestCore(request.options);
    this.transcript = this.#core.transcript;
    this.#core.onVm = onVm;
    onVm?.(this.#core.host.parts);
  }

  /** Throws once the host has gone on to another test. */
  get host(): HostCore {
    if (this.#boot && borrowers.get(this.#boot) !== this) throw new Error("The host is disposed");
    return this.#core.host;
  }

  /** @param work Loads the modules, unless they are loaded already. */
  start(work: () => void): void {
    if (this.#boot) this.#boot.start(this.#request, work);
    else work();
  }

  /** To be called once, when the host has stopped. */
  giveBack(): void {
    // Lua that has disposed of its own host is still running in it.
    if (this.#boot && !this.#core.host.parts.vm.isRunning) keep(this.#boot);
  }
}
