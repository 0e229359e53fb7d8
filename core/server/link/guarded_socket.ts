/** What the page's server and the game's server both need of a WebSocket that others can reach. */
import { timingSafeEqual } from "node:crypto";

export const POLICY_VIOLATION = 1008;
const TOO_BIG = 1009;
const MAX_BACKLOG_BYTES = 64 * 2 ** 20;
/** A peer that does not answer a ping in this time is dropped. */
const IDLE_SECONDS = 20;

export interface SocketLimits {
  readonly messageLength: number;
  /** It may send this many at once, and as many again each second. */
  readonly messagesPerSecond: number;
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
  { messageLength, messagesPerSecond }: SocketLimits,
  onMessage: (text: string) => void,
  onRefusal = (_reason: string) => {},
): Deno.WebSocketUpgrade {
  const upgrade = Deno.upgradeWebSocket(request, { idleTimeout: IDLE_SECONDS });
  const { socket } = upgrade;
  let allowance = messagesPerSecond;
  let lastTime = performance.now();
  const refuse = (code: number, reason: string) => {
    onRefusal(reason);
    socket.close(code, reason);
  };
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

/** Drops a peer that has stopped reading, before its backlog fills the memory. */
export function sendText(socket: WebSocket, text: string): void {
  if (socket.readyState !== WebSocket.OPEN) return;
  if (socket.bufferedAmount > MAX_BACKLOG_BYTES) socket.close(4008, "not reading");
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
