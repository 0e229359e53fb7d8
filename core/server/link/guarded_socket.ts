/** What the page's server and the game's server both need of a WebSocket that others can reach. */
import { timingSafeEqual } from "node:crypto";

export const POLICY_VIOLATION = 1008;
const TOO_BIG = 1009;
const NOT_READING = 4008;
const MAX_BACKLOG_BYTES = 64 * 2 ** 20;
/** A peer that answers no ping, or reads nothing, for this long is dropped. */
const IDLE_SECONDS = 20;

export interface SocketLimits {
  readonly messageLength: number;
  /** It may send this many at once, and as many again each second. */
  readonly messagesPerSecond: number;
  readonly idleSeconds?: number;
}

export function newSecret(): string {
  return crypto.getRandomValues(new Uint8Array(16)).toHex();
}

export function isSameSecret(given: string, secret: string): boolean {
  const [a, b] = [given, secret].map((text) => new TextEncoder().encode(text));
  return a.length === b.length && timingSafeEqual(a, b);
}

export function asksForSocket({ headers }: Request): boolean {
  return headers.get("upgrade")?.toLowerCase() === "websocket";
}

/** Accepts a WebSocket, and closes it when it goes past its limits. */
export function acceptSocket(
  request: Request,
  { messageLength, messagesPerSecond, idleSeconds = IDLE_SECONDS }: SocketLimits,
  onMessage: (text: string) => void,
  onRefusal = (_reason: string) => {},
): Deno.WebSocketUpgrade {
  const upgrade = Deno.upgradeWebSocket(request, { idleTimeout: idleSeconds });
  const { socket } = upgrade;
  let allowance = messagesPerSecond;
  let lastTime = performance.now();
  const refuse = (code: number, reason: string) => {
    onRefusal(reason);
    socket.close(code, reason);
  };
  dropWhenStalled(socket, idleSeconds, () => refuse(NOT_READING, "not reading"));
  socket.onmessage = ({ data }) => {
    if (socket.readyState !== WebSocket.OPEN) return;
    const now = performance.now();
    allowance = Math.min(
      allowance + (now - lastTime) * messagesPerSecond / 1000,
      messagesPerSecond,
    );
    lastTime = now;
    if (--allowance < 0) refuse(POLICY_VIOLATION, "too many messages");
    else if (typeof data !== "string") refuse(POLICY_VIOLATION, "messages must be text");
    else if (data.length > messageLength) refuse(TOO_BIG, "message too long");
    else onMessage(data);
  };
  return upgrade;
}

/**
 * Deno's ping and its closing both wait behind the backlog, so with a peer that has stopped reading
 * neither ever ends. This refuses such a peer, and makes sure of one `close` event, and only one.
 */
function dropWhenStalled(socket: WebSocket, seconds: number, refuse: () => void): void {
  let backlog = 0;
  let stalledSeconds = 0;
  let isClosed = false;
  const watch = setInterval(() => {
    const isStalled = socket.bufferedAmount > 0 && socket.bufferedAmount >= backlog;
    stalledSeconds = isStalled ? stalledSeconds + 1 : 0;
    backlog = socket.bufferedAmount;
    if (socket.readyState >= WebSocket.CLOSING) socket.dispatchEvent(new CloseEvent("close"));
    else if (stalledSeconds >= seconds) refuse();
  }, 1000);
  Deno.unrefTimer(watch);
  socket.addEventListener("close", (event) => {
    if (isClosed) event.stopImmediatePropagation();
    isClosed = true;
    clearInterval(watch);
  });
}

/** Drops a peer that has stopped reading, before its backlog fills the memory. */
export function sendText(socket: WebSocket, text: string): void {
  if (socket.readyState !== WebSocket.OPEN) return;
  if (socket.bufferedAmount > MAX_BACKLOG_BYTES) socket.close(NOT_READING, "not reading");
  else socket.send(text);
}

/** Closes the sockets and the server. A peer that never answers is not waited for. */
export async function shutDown(
  server: Deno.HttpServer,
  sockets: Iterable<WebSocket>,
): Promise<void> {
  for (const socket of [...sockets]) socket.close(1001, "the host has stopped");
  const { promise: timeUp, resolve } = Promise.withResolvers<void>();
  const timer = setTimeout(resolve, 500);
  await Promise.race([server.shutdown(), timeUp]);
  clearTimeout(timer);
}
