import assert from "node:assert/strict";
import { playing } from "./support.js";

Deno.test("the player's signals have new and old values, and fire only for a change", () => {
  using host = playing({ player: { health: 200, maxHealth: 200 } });
  host.lua(
    "watch(LocalPlayer, 'onHealthChange', 'onHealthPercentChange', 'onStatesChange', 'onSkillChange', 'onLevelChange')",
  );
  host.game.set("LocalPlayer", {
    health: 1,
    states: ["poison", "haste"],
    skillLevel: { sword: 15 },
    level: 1,
  });
  assert.deepEqual(host.heard(), [
    "onHealthPercentChange Mira 1 100",
    "onHealthChange Mira 1 200 200 200",
    "onStatesChange Mira 65 0",
    "onSkillChange Mira 2 15 0 10 0",
  ]);
  host.game.set("LocalPlayer", { healthPercent: 50 });
  assert.equal(host.lua("return me():getHealth()"), 100);
});

Deno.test("the dead cannot act, and are whole again at the next login", () => {
  using host = playing();
  host.lua("watch(g_game, 'onDeath')");
  host.game.set("LocalPlayer", { health: 0 });
  assert.deepEqual([host.heard(), host.lua("return g_game.walk(1)")], [["onDeath 0 100"], false]);
  host.login("Mira");
  assert.equal(host.game.get("LocalPlayer").health, 100);
});

Deno.test("a creature appears, steps, is hurt and goes, and the target goes with it", () => {
  using host = playing();
  host.lua(
    `watch(Creature, 'onAppear', 'onDisappear', 'onPositionChange', 'onWalk', 'onHealthPercentChange')
    watch(g_game, 'onAttackingCreatureChange')`,
  );
  const id = host.game.add({ monster: "Rat" });
  host.game.set("Rat", { position: { x: 101, y: 99 }, healthPercent: 30 });
  host.lua(`g_game.attack(g_map.getCreatureById(${id}))`);
  host.game.remove(id);
  assert.deepEqual(host.heard(), [
    "onPositionChange Rat 100,99 nil",
    "onAppear Rat",
    "onPositionChange Rat 101,99 100,99",
    "onWalk Rat 100,99 101,99",
    "onHealthPercentChange Rat 30 100",
    "onAttackingCreatureChange Rat nil",
    "onAttackingCreatureChange nil Rat",
    "onDisappear Rat",
    "onPositionChange Rat nil 101,99",
  ]);
  assert.deepEqual(host.game.calls("g_game.attack"), [
    [{ class: "Monster", id, name: "Rat", position: { x: 101, y: 99, z: 7 } }],
  ]);
});

Deno.test("to attack the target again cancels it, and to follow ends an attack", () => {
  using host = playing({ things: [{ npc: "Sam" }] });
  assert.deepEqual(
    host.lua(`local sam, seen = g_map.getSpectators(at(100, 100))[1], {}
      for i, verb in ipairs({ 'attack', 'attack', 'attack', 'follow' }) do
        g_game[verb](sam)
        seen[i] = tostring(g_game.isAttacking()) .. ' ' .. tostring(g_game.isFollowing())
      end
      return { seen, sam:isNpc(), sam:isPlayer(), me():isPlayer() }`),
    [["true false", "false false", "true false", "false true"], true, false, true],
  );
});

Deno.test("steps take time, a diagonal one three times as long, and a wall cancels", () => {
  using host = playing({ map: "@..#\n...." });
  const place = () => host.lua("local p = me():getPosition() return p.x .. ',' .. p.y");
  host.lua("watch(LocalPlayer, 'onCancelWalk') g_game.autoWalk({ 5, 0, 1, 1, 1 })");
  assert.deepEqual([place(), host.lua("return me():getStepTicksLeft()")], ["101,101", 1500]);
  host.wait(1499);
  assert.equal(place(), "101,101");
  host.wait(1);
  assert.equal(place(), "101,100");
  host.wait(5000);
  assert.deepEqual([place(), host.heard()], ["102,100", ["onCancelWalk Mira 1"]]);
  host.lua("g_game.turn(3)");
  assert.equal(host.game.get("LocalPlayer").direction, 3);
});

Deno.test("autoWalk finds its way, stairs lead on, and a logout ends a walk", () => {
  using host = playing({
    map: "@#>\n...",
    legend: { ">": { item: 1948, leadsTo: { x: 50, y: 50, z: 8 } } },
  });
  assert.deepEqual(
    host.lua(
      "return { me():autoWalk(at(101, 100)), me():autoWalk(at(102, 100)), me():isAutoWalking() }",
    ),
    [false, true, true],
  );
  host.wait(3000);
  assert.deepEqual(host.game.get("LocalPlayer").position, { x: 50, y: 50, z: 8 });
  host.lua("g_game.autoWalk({ 1, 1, 1 })");
  host.logout();
  host.wait(3000);
  assert.equal(host.game.get("LocalPlayer").position.x, 51);
});

Deno.test("a test refuses or scripts an outcome, in TypeScript and in Lua", () => {
  using host = playing({ player: { health: 10 } });
  host.lua("watch(LocalPlayer, 'onCancelWalk')");
  host.game.refuse("g_game.walk");
  host.game.script("g_game.talk", (words) => {
    if (words === "exura") host.game.set("LocalPlayer", { health: 60 });
  });
  host.lua("g_game.walk(1) g_game.talk('exura')");
  const { position, health } = host.game.get("LocalPlayer");
  assert.deepEqual([position.x, health, host.heard()], [100, 60, ["onCancelWalk Mira 2"]]);
  host.game.allow("g_game.walk");
  host.lua("g_game.walk(1)");
  assert.deepEqual([host.game.get("LocalPlayer").position.x, host.game.calls("g_game.walk")], [
    101,
    [[1], [1]],
  ]);
  assert.equal(
    host.lua(
      "GameDouble.script('Monster.getSkull', function(c) return #c:getName() end) return me():getSkull()",
    ),
    4,
  );
  assert.throws(() => host.game.refuse("g_game.wlak"), /did you mean "g_game.walk"/);
});

Deno.test("talk comes from the speaker's place, and the player's comes back if the scene says so", () => {
  using host = playing({ things: [{ npc: "Sam" }] });
  host.lua("watch(g_game, 'onTalk', 'onTextMessage') g_game.talk('unheard')");
  host.game.say("Sam", "Hello");
  host.game.say("Bob", "wts", { channel: 5, level: 8 });
  host.game.message("Loot", "loot");
  host.game.scene({ echo: true });
  host.lua("g_game.talk('hi')");
  assert.deepEqual(host.heard(), [
    "onTalk Sam 0 10 Hello 0 100,99",
    "onTalk Bob 8 7 wts 5 nil",
    "onTextMessage 29 Loot",
    "onTalk Mira 1 1 hi 0 100,100",
  ]);
});

Deno.test("the console's world command changes the same state", () => {
  using host = playing({ map: "@.." });
  for (
    const line of [
      "set health 40",
      "add monster Cave Rat at 102 100",
      "set Cave Rat: skull 3",
      "add item 3031 5 at 101 100",
    ]
  ) {
    host.run(`world ${line}`);
  }
  assert.deepEqual([
    host.game.picture(),
    host.game.get("Cave Rat").skull,
    host.lua("return me():getHealthPercent()"),
  ], ["@*C", 3, 40]);
  host.run("world remove Cave Rat");
  host.run("world remove at 101 100");
  assert.equal(host.game.picture(), "@..");
  assert.throws(() => host.run("world add rat"), /world add monster\|npc\|player NAME/);
  assert.throws(() => host.run("world set helth 1"), /did you mean "health"/);
});
