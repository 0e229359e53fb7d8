/** Who may reach the page. Every request here goes to a host that the test has started. */
import assert from "node:assert/strict";
import { request } from "node:http";
import { eventually, launch, moduleFiles, scratch, within } from "../../support.js";
import { serve } from "./browser.js";

const FILES = within(
  "modules",
  moduleFiles(
    "demo",
    `
  g_keyboard.bindKeyUp('W', function() print('released') end)
  _G.label = g_ui.createWidget('Label', rootWidget) label:setText('one')
  g_ui.createWidget('Button', rootWidget)`,
  ),
);

function get(address, headers = {}) {
  return new Promise((resolve, reject) => {
    request(address, { headers, agent: false }, (response) => resolve(response.resume()))
      .on("upgrade", (response, socket) => (socket.destroy(), resolve(response)))
      .on("error", reject).end();
  });
}

async function connect({ address }) {
  const socket = new WebSocket(`${address.replace("http", "ws")}socket`, {
    headers: { origin: new URL(address).origin },
  });
  const updates = [];
  socket.onmessage = ({ data }) => updates.push(JSON.parse(data));
  const closed = new Promise((resolve) => socket.onclose = resolve);
  await eventually(() => assert.ok(updates.length > 0));
  return { socket, updates, closed, send: (...message) => socket.send(JSON.stringify(message)) };
}

Deno.test("the page needs its token, its own Host and its own Origin", async () => {
  using folder = scratch({ ...FILES, "secret.png": "secret" });
  await using host = await serve(folder);
  const { address } = host;
  const { origin, hostname, port } = new URL(address);
  const status = async (...args) => (await get(...args)).statusCode;
  const upgrade = {
    connection: "Upgrade",
    upgrade: "websocket",
    "sec-websocket-version": "13",
    "sec-websocket-key": "AAAAAAAAAAAAAAAAAAAAAA==",
  };
  assert.equal(hostname, "127.0.0.1");
  assert.match(
    (await get(address)).headers["content-security-policy"],
    /default-src 'none'; script-src 'self';/,
  );
  assert.equal(await status(`${address}socket`, { ...upgrade, origin }), 101);
  assert.deepEqual([
    await status(origin),
    await status(`${origin}/${"0".repeat(32)}/`),
    await status(`${origin}/socket`, { ...upgrade, origin }),
    await status(address, { host: `rebound.test:${port}` }),
    await status(address, { origin: "http://other.test" }),
    await status(`${address}socket`, { ...upgrade, origin: "http://other.test" }),
    await status(`${address}socket`, upgrade),
  ], new Array(7).fill(403));
  assert.deepEqual([
    await status(`${address}image?path=../secret`),
    await status(`${address}..%2Fserver.ts`),
  ], [404, 404]);
});

Deno.test("a busy port picks another, and each run has its own token", async () => {
  using folder = scratch(FILES);
  await using first = await serve(folder);
  const taken = new URL(first.address);
  await using second = launch(folder, ["--port", taken.port]);
  const picked = new URL((await second.waitFor(/Page: (\S+)/))[1]);
  assert.notEqual(picked.port, taken.port);
  assert.notEqual(picked.pathname, taken.pathname);
});

Deno.test("a message that is too long, and a flood, close the socket; nonsense gets an error", async () => {
  using folder = scratch(FILES);
  await using host = await serve(folder);
  const long = await connect(host);
  long.send("text", "x".repeat(2 ** 20));
  assert.equal((await long.closed).code, 1009);
  const flood = await connect(host);
  for (let i = 0; i < 20_000; i++) flood.send("releaseAll", null);
  // The reason may be lost: a socket that is closed with input unread is reset.
  await flood.closed;
  const page = await connect(host);
  page.socket.send("{");
  page.send("constructor", null, 1);
  page.send("key", null, 2);
  await eventually(() =>
    assert.deepEqual(page.updates.flatMap(({ reply }) => reply?.error ? reply.id : []), [1, 2])
  );
  page.socket.close();
  await page.closed;
});

Deno.test("only changes are sent, and a dropped connection releases its keys", async () => {
  using folder = scratch(FILES);
  await using host = await serve(folder);
  const page = await connect(host);
  assert.equal(Object.keys(page.updates[0].stage.drawings).length, 3);
  page.send("enter", { text: "label:setText('two')", isLua: true }, 1);
  await eventually(() => assert.ok(page.updates.at(-1).reply));
  assert.deepEqual(Object.keys(page.updates[1]), ["history", "stage", "log"]);
  assert.deepEqual(
    Object.values(page.updates[1].stage.drawings).map(({ text }) => text),
    ["two"],
  );
  page.send("key", { phase: "down", name: "W", character: "w", modifiers: 0 });
  page.socket.close();
  await page.closed;
  await host.waitFor(/released/);
});
