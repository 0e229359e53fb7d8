import assert from "node:assert/strict";
import { withServer } from "./support.js";

const FOR_THE_FIRST = { bankBalance: 100, storage: { 1: 7 } };

function logIn(host, name) {
  host.parts.game.login(name);
  host.core.settle();
}

function accountOf(host, name) {
  const { bankBalance, storage } = host.parts.serverDouble.get(name);
  return { bankBalance, storage };
}

Deno.test("what is set for the first to come does not go to a character that is only named", () => {
  using host = withServer({ "script.lua": "" });
  host.parts.serverDouble.set(FOR_THE_FIRST);
  host.parts.serverDouble.set({ name: "Bo", bankBalance: 5 });
  logIn(host, "Mira");
  assert.deepEqual(accountOf(host), FOR_THE_FIRST);
  assert.deepEqual(accountOf(host, "Bo"), { bankBalance: 5, storage: {} });
});

Deno.test("nor does it go to another player on the map", () => {
  using host = withServer({ "script.lua": "" });
  host.parts.serverDouble.set(FOR_THE_FIRST);
  host.parts.game.double.director.add({ player: "Bo" });
  assert.deepEqual(host.onServer("return player:getName(), player:getBankBalance()"), ["Bo", 0]);
  logIn(host, "Mira");
  assert.deepEqual(accountOf(host), FOR_THE_FIRST);
});

Deno.test("the first to come gets it beside what was set by its name, and the second nothing", () => {
  using host = withServer({ "script.lua": "" });
  host.parts.serverDouble.set({ name: "Mira", tibiaCoins: 3, storage: { 2: 8 } });
  host.parts.serverDouble.set(FOR_THE_FIRST);
  logIn(host, "Mira");
  const code = `return player:getGuid(), player:getTibiaCoins(), player:getBankBalance(),
    player:getStorageValue(1), player:getStorageValue(2)`;
  assert.deepEqual(host.onServer(code), [1, 3, 100, 7, 8]);
  logIn(host, "Bo");
  assert.deepEqual(accountOf(host), { bankBalance: 0, storage: {} });
  assert.notEqual(host.parts.serverDouble.get().guid, 1);
});
