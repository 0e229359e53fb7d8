/**
 * The editor, on standard input and output. A stop happens deep inside a call to Lua, where the
 * event loop does not turn, so its messages can also be waited for without one.
 */
import type { DebugProtocol } from "@vscode/debugprotocol";
import { writeAll } from "../terminal/output.ts";
import { framed, FrameReader } from "./framing.ts";
import { EMPTY, END, MAILBOX_BYTES, mailboxIn } from "./mailbox.ts";

export interface ChannelListener {
  onRequest(request: DebugProtocol.Request): void;
  /** The editor has gone. */
  onEnd(): never;
}

function parse(body: string): Partial<DebugProtocol.Request> | undefined {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}

export class Channel {
  private readonly memory = new SharedArrayBuffer(MAILBOX_BYTES);
  private readonly mailbox = mailboxIn(this.memory);
  private readonly reader = new FrameReader();
  private readonly bodies: string[] = [];
  private lastSeq = 0;

  constructor(private readonly listener: ChannelListener) {
    const worker = new Worker(new URL("./input_worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = () => this.serveWaiting();
    worker.postMessage(this.memory);
  }

  get hasInput(): boolean {
    return this.bodies.length > 0 || this.mailbox.length[0] !== EMPTY;
  }

  serveWaiting(): void {
    while (this.hasInput) this.serveSome();
  }

  /** Serves one message at most, and blocks until there is input. */
  serveSome(): void {
    if (this.bodies.length === 0) this.receive();
    const body = this.bodies.shift();
    if (body === undefined) return;
    const message = parse(body);
    if (message?.type === "request" && Number.isInteger(message.seq)) {
      this.listener.onRequest(message as DebugProtocol.Request);
    } else if (message?.type !== "response") {
      this.print("console", `error: This is not a request: ${body.slice(0, 200)}`);
    }
  }

  answer({ seq, command }: DebugProtocol.Request, body: object | void): void {
    this.send({ type: "response", request_seq: seq, command, success: true, body });
  }

  /** @param message A text for the user, or the protocol's `notStopped`. */
  refuse({ seq, command }: DebugProtocol.Request, message: string): void {
    // Braces in a format would be taken for placeholders.
    const error = message.includes("{")
      ? { id: 1, format: "{text}", variables: { text: message } }
      : { id: 1, format: message };
    this.send({
      type: "response",
      request_seq: seq,
      command: String(command),
      success: false,
      message,
      body: { error },
    });
  }

  tell(event: string, body?: object): void {
    this.send({ type: "event", event, body });
  }

  print(category: "stdout" | "stderr" | "console", line: string): void {
    this.tell("output", { category, output: `${line}\n` });
  }

  private send(message: object): void {
    writeAll(Deno.stdout, framed({ seq: ++this.lastSeq, ...message }));
  }

  private receive(): void {
    const { length, bytes } = this.mailbox;
    Atomics.wait(length, 0, EMPTY);
    const count = Atomics.load(length, 0);
    if (count === END) this.listener.onEnd();
    if (count === EMPTY) return;
    this.bodies.push(...this.reader.add(bytes.slice(0, count)));
    Atomics.store(length, 0, EMPTY);
    Atomics.notify(length, 0);
  }
}
