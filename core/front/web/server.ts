import { CommandError, messageOf, systemCauseOf } from "../../base/problems/errors.ts";
import type { HostCore } from "../../host/host_core.ts";
import {
  acceptSocket,
  asksForSocket,
  isSameSecret,
  newSecret,
  sendText,
  shutDown,
} from "../../server/link/guarded_socket.ts";
import { readAsset } from "./assets.ts";
import { Feed } from "./feed.ts";
import { PageInput } from "./input.ts";
import { MAX_REQUEST_LENGTH, type Requests, type Update } from "./page/protocol.ts";
import { requestsFor } from "./requests.ts";

const LOOPBACK = "127.0.0.1";
const LIMITS = { messageLength: MAX_REQUEST_LENGTH, messagesPerSecond: 2000 };
const MAX_PAGES = 16;
const FRAME_MS = 16;

/** Serves the page. It can run Lua, so only a browser that was given `address` gets in. */
export class PageServer {
  readonly feed: Feed;
  readonly #core: HostCore;
  readonly #token = newSecret();
  readonly #server: Deno.HttpServer<Deno.NetAddr>;
  readonly #sockets = new Set<WebSocket>();
  #frame: ReturnType<typeof setTimeout> | undefined;
  #animation: ReturnType<typeof setTimeout> | undefined;
  /** How long the last update took to make. The next waits twice that, so that keys go first. */
  #cost = 0;

  /** If the port is busy, any free one is taken. */
  constructor(core: HostCore, port: number) {
    this.#core = core;
    const listen = (port: number) =>
      Deno.serve({ hostname: LOOPBACK, port, onListen() {} }, (request) => this.#respond(request));
    try {
      this.#server = listen(port);
    } catch (error) {
      if (!(error instanceof Deno.errors.AddrInUse)) {
        throw new CommandError(`Cannot serve the page on port ${port}: ${systemCauseOf(error)}`, {
          advice: "Give another --port, or --no-page",
        });
      }
      this.#server = listen(0);
    }
    this.feed = new Feed(core, () => this.#sendSoon());
  }

  get address(): string {
    return `http://${LOOPBACK}:${this.#server.addr.port}/${this.#token}/`;
  }

  async close(): Promise<void> {
    const closing = shutDown(this.#server, this.#sockets);
    this.#sockets.clear();
    clearTimeout(this.#frame);
    clearTimeout(this.#animation);
    await closing;
  }

  async #respond(request: Request): Promise<Response> {
    const host = request.headers.get("host");
    const origin = request.headers.get("origin");
    const { port } = this.#server.addr;
    const reply = (status: number, body: BodyInit, type = "text/plain; charset=utf-8") =>
      new Response(body, { status, headers: headersFor(type, port) });
    const isOwnHost = host === `${LOOPBACK}:${port}` || host === `localhost:${port}`;
    if (!isOwnHost || (origin !== null && origin !== `http://${host}`)) {
      return reply(403, "This page answers only to its own address.");
    }
    const { pathname, searchParams } = new URL(request.url);
    const [, token, name, excess] = pathname.split("/");
    if (!isSameSecret(token, this.#token)) {
      return reply(403, "Open the whole address that othost printed when it started.");
    }
    if (request.method !== "GET") return reply(405, "Only GET is allowed.");
    if (name === undefined) return Response.redirect(`http://${host}/${token}/`);
    if (name === "socket") {
      const isBrowser = origin !== null && asksForSocket(request);
      if (!isBrowser) return reply(403, "This is for the page's own WebSocket.");
      return this.#sockets.size < MAX_PAGES
        ? this.#connect(request)
        : reply(503, "Too many pages.");
    }
    const image = name === "image" &&
      this.#core.parts.files.readImage(searchParams.get("path") ?? "");
    if (image) return reply(200, new Uint8Array(image), "image/png");
    if (name === "pixels") {
      const pixels = this.feed.stage.pixelsOf(searchParams.get("path") ?? "");
      return reply(200, pixels ?? "", "application/octet-stream");
    }
    const asset = excess === undefined && await readAsset(name || "index.html");
    return asset ? reply(200, asset.body, asset.type) : reply(404, "There is no such file.");
  }

  #connect(request: Request): Response {
    const input = new PageInput(this.#core.parts);
    const requests = requestsFor(this.#core.parts, this.feed, input);
    const { socket, response } = acceptSocket(
      request,
      LIMITS,
      (text) => this.#answer(socket, requests, text),
    );
    socket.onopen = () => {
      this.#send();
      this.#sockets.add(socket);
      sendText(socket, JSON.stringify(this.feed.everything));
    };
    socket.onclose = () => {
      this.#sockets.delete(socket);
      if (this.#sockets.size === 0) this.feed.stage.rest();
      if (this.#core.isStopped) return;
      input.releaseAll();
      input.setFocus("elsewhere");
      this.#core.settle();
    };
    return response;
  }

  /** A request is `[name, argument]`, with a number after them if it wants a reply. */
  async #answer(socket: WebSocket, requests: Requests, text: string): Promise<void> {
    let id: unknown;
    let outcome: { result: unknown } | { error: string };
    try {
      const [name, argument, number] = JSON.parse(text);
      id = number;
      if (!Object.hasOwn(requests, name)) throw new Error(`Unknown request "${name}"`);
      const result = requests[name as keyof Requests](argument as never);
      outcome = { result: result instanceof Promise ? await result : result };
    } catch (error) {
      outcome = { error: messageOf(error) };
    }
    this.#core.settle();
    if (typeof id !== "number") return;
    this.#send();
    sendText(socket, JSON.stringify({ reply: { id, ...outcome } } satisfies Update));
  }

  #sendSoon(): void {
    if (this.#sockets.size === 0) return;
    this.#frame ??= setTimeout(() => this.#send(), Math.max(FRAME_MS, this.#cost * 2));
  }

  #send(): void {
    clearTimeout(this.#frame);
    this.#frame = undefined;
    const start = performance.now();
    const text = JSON.stringify(this.feed.changes());
    this.#cost = performance.now() - start;
    clearTimeout(this.#animation);
    const { nextFrameIn } = this.feed.stage;
    if (nextFrameIn < Infinity) this.#animation = setTimeout(() => this.#sendSoon(), nextFrameIn);
    if (text === "{}") return;
    for (const socket of this.#sockets) sendText(socket, text);
  }
}

function headersFor(type: string, port: number): HeadersInit {
  return {
    "content-type": type,
    "content-security-policy": [
      "default-src 'none'",
      "script-src 'self'",
      "style-src 'self'",
      "img-src 'self'",
      `connect-src 'self' ws://${LOOPBACK}:${port} ws://localhost:${port}`,
      "base-uri 'none'",
      "form-action 'none'",
      "frame-ancestors 'none'",
    ].join("; "),
    "x-content-type-options": "nosniff",
    "referrer-policy": "no-referrer",
    "cross-origin-resource-policy": "same-origin",
    "cache-control": "no-store",
  };
}
