/** What the host and the listener tell each other: one JSON value a line. */
import type { Sequence } from "../../keybinds/keys/sequence.ts";

/** The keys to report from now on. */
export interface Watch {
  readonly sequences: readonly Sequence[];
  /** The longest pause within a sequence, in milliseconds. */
  readonly timeout: number;
}

export interface KeyReport {
  readonly type: "down" | "up";
  readonly code: number;
}

export type Report =
  | { readonly type: "ready" }
  | { readonly type: "refused"; readonly reason: string }
  | KeyReport;

export function encodeLine(message: Watch | Report): Uint8Array {
  return new TextEncoder().encode(`${JSON.stringify(message)}\n`);
}

export async function* messagesOf<Message>(stream: ReadableStream<Uint8Array>) {
  const decoder = new TextDecoder();
  let unfinished = "";
  for await (const chunk of stream) {
    const lines = (unfinished + decoder.decode(chunk, { stream: true })).split("\n");
    unfinished = lines.pop()!;
    for (const line of lines) yield JSON.parse(line) as Message;
  }
}
