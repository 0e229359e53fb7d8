import type { Clock } from "../../base/clock/clock.ts";
import type { Log } from "../../base/problems/log.ts";
import { MAX_MESSAGE_LENGTH, type Message, parseMessage, type Peer, SYNC } from "../protocol.ts";
import type { Remote } from "../remote.ts";
import { sendText } from "./guarded_socket.ts";

const RETRY_MS = { first: 200, longest: 5000 };
const PATIENCE_MS = 5000;

export interface ConnectionServices {
  readonly clock: Clock;
  readonly log: Log;
  readonly remote: Remote;
}

/** A host's link to a server in another process. It comes back by itself when it drops. */
export class Connection implements Peer {
  readonly #services: ConnectionServices;
  readonly #url: URL;
  readonly #awaitingSync: (() => void)[] = [];
  #socket: WebSocket | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #isClosed = false;

  constructor(services: ConnectionServices, url: URL) {
    this.#services = services;
    this.#url = url;
    services.remote.server = this;
  }

  get #isOpen(): boolean {
    return this.#socket?.readyState === WebSocket.OPEN;
  }

  /** Resolves to whether the first try worked. Either way it goes on trying. */
  open(delay = RETRY_MS.first): Promise<boolean> {
    const { log, remote, clock } = this.#services;
    const { promise, resolve } = Promise.withResolvers<boolean>();
    const socket = new WebSocket(this.#url);
    this.#socket = socket;
    const giveUp = setTimeout(() => socket.close(), PATIENCE_MS);
    let problem =
      `Cannot reach the server at ${this.#url.host}: is it running, and is the secret right?`;
    socket.onopen = () => {
      clearTimeout(giveUp);
      delay = RETRY_MS.first;
      problem = `Lost the server at ${this.#url.host}`;
      log.forgetRepeats("warning");
      log.info(`Connected to the server at ${this.#url.host}`);
      remote.announce();
      resolve(true);
    };
    socket.onmessage = ({ data }) => {
      if (data === SYNC) return this.#awaitingSync.shift()?.();
      const message = data.length <= MAX_MESSAGE_LENGTH && parseMessage(data);
      if (message && !this.#isClosed) remote.receive(message);
      clock.settle();
    };
    socket.onclose = ({ reason }) => {
      clearTimeout(giveUp);
      resolve(false);
      for (const wake of this.#awaitingSync.splice(0)) wake();
      if (this.#isClosed) return;
      log.once("warning", problem + (reason && ` (${reason})`));
      this.#retry = setTimeout(() => this.open(Math.min(delay * 2, RETRY_MS.longest)), delay);
    };
    return promise;
  }

  /** A key press that arrives late would do harm, so nothing is kept for later. */
  send(message: Message): void {
    if (this.#isOpen) sendText(this.#socket!, JSON.stringify(message));
    else if (message.type !== "login" && message.type !== "logout") {
      this.#services.log.once("warning", "Messages to the server are dropped until it is back");
    }
  }

  /** Resolves once the server has handled all that was sent, and its answers are in. */
  async sync(): Promise<void> {
    if (!this.#isOpen) return;
    const { promise, resolve } = Promise.withResolvers<void>();
    const giveUp = setTimeout(resolve, PATIENCE_MS);
    this.#awaitingSync.push(resolve);
    this.#socket!.send(SYNC);
    await promise;
    clearTimeout(giveUp);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    await this.sync();
    this.#socket?.close();
  }
}
