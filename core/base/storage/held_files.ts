/** On Windows a virus scanner, an indexer or an editor holds a file for a moment, and all else fails. */

const PAUSES_MS = [5, 10, 20, 40, 80, 160, 320];

/** Windows also says "access denied" of a file that is replaced or deleted while it is open. */
export function mayBeHeld(error: unknown, os = Deno.build.os): boolean {
  const code = (error as { code?: string } | undefined)?.code;
  return code === "EBUSY" || (os === "windows" && (code === "EPERM" || code === "EACCES"));
}

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export class HeldFiles {
  /** What has outlasted the wait is not waited for again, or a loop over it would stall the host. */
  private readonly givenUp = new Set<string>();

  /** @param subject Names the work and its file. */
  retry<Result>(subject: string, work: () => Result): Result {
    for (let failures = 0;; failures++) {
      try {
        const result = work();
        this.givenUp.delete(subject);
        return result;
      } catch (error) {
        if (!mayBeHeld(error)) throw error;
        if (failures === PAUSES_MS.length) this.givenUp.add(subject);
        if (this.givenUp.has(subject)) throw error;
        sleep(PAUSES_MS[failures]);
      }
    }
  }
}
