/** Runs a `Server` over WebSocket, for several hosts. */
import type { Clock } from "../../base/clock/clock.ts";
import type { Log } from "../../base/problems/log.ts";
import { MAX_MESSAGE_LENGTH, parseMessage, SYNC } from "../protocol.ts";
import type { Server } from "../server.ts";
import {
  acceptSocket,
  asksForSocket,
  isSameSecret,
  POLICY_VIOLATION,
  sendText,
  shutDown,
} from "./guarded_socket.ts";

const LIMITS = { messageLength: MAX_MESSAGE_LENGTH, messagesPerSecond: 1000 };
const MAX_HOSTS = 256;

export interface Listener {
  /** What hosts give to `--connect`. */
  readonly url: string;
  close(): Promise<void>;
}

/** An IPv6 address takes brackets. */
export function urlHost(hostname: string): string {
  return hostname.includes(":") ? `[${hostname}]` : hostname;
}

export function listen(
  server: Server,
  { log, clock }: { log: Log; clock: Clock },
  address: { hostname: string; port: number },
  secret: string,
): Listener {
  const sockets = new Set<WebSocket>();
  const path = `/${encodeURIComponent(secret)}`;
  const join = (request: Request) => {
    let connection: ReturnType<Server["connect"]> | undefined;
    const { socket, response } = acceptSocket(request, LIMITS, (text) => {
      if (text === SYNC) return sendText(socket, SYNC);
      const message = parseMessage(text);
      if (!message) return socket.close(POLICY_VIOLATION, "not a message");
      connection?.send(message);
      clock.settle();
    }, (reason) => log.warn(`A host is dropped: ${reason}`));
    sockets.add(socket);
    socket.onopen = () => {
      connection = server.connect({ send: (message) => sendText(socket, JSON.stringify(message)) });
      log.info(`A host has joined; ${sockets.size} connected`);
    };
    socket.onclose = () => {
      sockets.delete(socket);
      connection?.close();
      log.info(`A host has left; ${sockets.size} connected`);
    };
    return response;
  };
  const http = Deno.serve({ ...address, onListen() {} }, (request) => {
    // Only browsers send an origin, and no web page has any business here.
    if (request.headers.has("origin") || !isSameSecret(new URL(request.url).pathname, path)) {
      return new Response("Wrong secret.", { status: 403 });
    }
    if (!asksForSocket(request)) {
      return new Response("This is for othost --connect.", { status: 426 });
    }
    return sockets.size < MAX_HOSTS
      ? join(request)
      : new Response("Too many hosts.", { status: 503 });
  });
  const host = urlHost(address.hostname);
  return { url: `ws://${host}:${http.addr.port}${path}`, close: () => shutDown(http, sockets) };
}
