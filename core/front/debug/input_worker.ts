/** Reads standard input on a thread of its own, and hands it over a piece at a time. */
import { EMPTY, END, mailboxIn } from "./mailbox.ts";

const worker = self as unknown as Pick<Worker, "onmessage" | "postMessage">;

function read(bytes: Uint8Array): number {
  const piece = new Uint8Array(bytes.length);
  try {
    const count = Deno.stdin.readSync(piece);
    bytes.set(piece.subarray(0, count ?? 0));
    return count ?? END;
  } catch {
    return END;
  }
}

worker.onmessage = ({ data }) => {
  const { length, bytes } = mailboxIn(data);
  let count = EMPTY;
  while (count !== END) {
    count = read(bytes);
    Atomics.store(length, 0, count);
    Atomics.notify(length, 0);
    worker.postMessage("filled");
    while (count > 0 && Atomics.load(length, 0) === count) Atomics.wait(length, 0, count);
  }
};
