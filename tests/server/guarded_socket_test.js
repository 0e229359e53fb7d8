import assert from "node:assert/strict";
import { acceptSocket, sendText, shutDown } from "../../core/server/link/guarded_socket.ts";
import { eventually } from "../support.js";

const HANDSHAKE = "GET / HTTP/1.1\r\nHost: x\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n" +
  "Sec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ==\r\nSec-WebSocket-Version: 13\r\n\r\n";

Deno.test("a peer that stops reading is dropped, and its close is told once", async () => {
  const events = [];
  const sockets = [];
  const limits = { messageLength: 100, messagesPerSecond: 100, idleSeconds: 1 };
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const { socket, response } = acceptSocket(request, limits, () => {}, (why) => events.push(why));
    sockets.push(socket);
    socket.onopen = () => {
      for (let i = 0; i < 30; i++) sendText(socket, "x".repeat(1e6));
    };
    socket.onclose = () => events.push("closed");
    return response;
  });
  {
    using peer = await Deno.connect({ hostname: "127.0.0.1", port: server.addr.port });
    await peer.write(new TextEncoder().encode(HANDSHAKE));
    await eventually(() => assert.ok(events.includes("closed")));
  }
  await eventually(() => assert.equal(sockets[0].readyState, WebSocket.CLOSED));
  await shutDown(server, sockets);
  assert.deepEqual(events, ["not reading", "closed"]);
});
