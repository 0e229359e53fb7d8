import assert from "node:assert/strict";
import { loggedIn } from "./support.js";

Deno.test("a test says what a kind of monster is like, and is told what it has left out", () => {
  using host = loggedIn();
  host.parts.serverDouble.set({
    monsters: {
      Dragon: { experience: 700, isBoss: true, outfit: { lookType: 34 }, loot: [{ itemId: 3031 }] },
    },
  });
  assert.deepEqual(
    host.onServer(`local dragon = Game.getMonsterTypes().dragon
      return MonsterType('DRAGON'):getExperience(), dragon:isBoss(), dragon:outfit().lookType,
        dragon:getOutfit().lookHead, dragon:getLoot()[1].maxCount, MonsterType('Rat'):isBoss()`),
    [700, true, 34, 0, 1, false],
  );
  host.assertClean();
  host.onServer("MonsterType('Rat'):getLoot()");
  assert.match(host.log, /the loot of "Rat" is not known: give it with ServerDouble.set/);
});

Deno.test("a monster has health in points, of which the client sees the percentage", () => {
  using host = loggedIn();
  host.play("lua ServerDouble.set { monsters = { Dragon = { maxHealth = 1000 } } }");
  assert.deepEqual(
    host.onServer(`boss = Game.createMonster('Dragon', Position(101, 100, 7))
      local full = boss:getHealth()
      boss:setMaxHealth(4000) boss:addHealth(1)
      return full, boss:getHealth()`),
    [1000, 1001],
  );
  assert.deepEqual(host.play("lua print(GameDouble.get('Dragon').healthPercent)"), ["26"]);
  host.play("world set Dragon: healthPercent 50");
  assert.deepEqual(host.onServer("return boss:getHealth(), boss:getMaxHealth()"), [2000, 4000]);
});

Deno.test("a summon has its master and its own storage, and steps only onto a free tile", () => {
  using host = loggedIn();
  assert.deepEqual(
    host.onServer(`local pet = Game.createMonster('Wolf', Position(101, 100, 7))
      player:addSummon(pet) pet:setStorageValue(1, '7')
      return player:getSummons()[1] == pet, pet:getStorageValue(1), player:getStorageValue(1), getCreatureStorage(pet, 2),
        pet:move(DIRECTION_WEST), pet:move(DIRECTION_EAST), pet:getPosition().x, player:removeSummon(pet), #player:getSummons()`),
    [true, 7, -1, -1, 2, 0, 102, true, 0],
  );
});

Deno.test("a server's library may build a player's storage on a creature's", () => {
  using host = loggedIn(`
    function Player:getStorageValue(key) return Creature.getStorageValue(self, key) or 'unset' end
    function Player:setStorageValue(key, value) Creature.setStorageValue(self, key, value) end`);
  assert.deepEqual(
    host.onServer(
      "player:setStorageValue(1, '5') return player:getStorageValue(1), player:getStorageValue(2)",
    ),
    [5, "unset"],
  );
  assert.deepEqual(host.parts.serverDouble.get().storage, { 1: 5 });
});

Deno.test("wings, an aura and a shader reach the client", () => {
  using host = loggedIn();
  assert.deepEqual(
    host.onServer(`player:setOutfit { lookType = 130, lookWings = 5, lookShader = 'Rainbow' }
      return player:getOutfit().lookWings, player:getOutfit().lookAura == nil`),
    [5, true],
  );
  assert.deepEqual(host.play("lua print(g_game.getLocalPlayer():getOutfit().shader)"), ["Rainbow"]);
});

Deno.test("a party shows as shields, passes its lead on, and ends with its last member", () => {
  using host = loggedIn();
  const shields = () =>
    host.play(
      "lua print(GameDouble.get('Mira').shield .. GameDouble.get('Bea').shield .. GameDouble.get('Cy').shield)",
    )[0];
  host.play("world add player Bea", "world add player Cy");
  assert.deepEqual(
    host.onServer(
      `party = Party(player) party:addMember(Player('Bea')) party:addMember(Player('Cy'))
      return Player('Cy'):getParty():getLeader():getName(), party:getMemberCount(), Party(player) == nil`,
    ),
    ["Mira", 2, true],
  );
  assert.equal(shields(), "433");
  host.onServer("party:removeMember(player)");
  assert.equal(shields(), "043");
  host.onServer("party:removeMember(Player('Cy'))");
  assert.equal(shields(), "000");
});

Deno.test("a player has the guild that a test supplies, and otherwise none", () => {
  using host = loggedIn();
  assert.deepEqual(host.onServer("return player:getGuild() == nil, getPlayerGuildId(player)"), [
    true,
    0,
  ]);
  host.play(
    "world add player Bea",
    "lua ServerDouble.set { guilds = { [7] = { name = 'Owls', ranks = { 'Chick', 'Elder' } } }, guildId = 7, guildLevel = 2 }",
  );
  assert.deepEqual(
    host.onServer(`local guild = player:getGuild() guild:setMotd('Hoot')
      return getPlayerGuildName(player), guild:getRankByLevel(player:getGuildLevel()).name, #guild:getMembersOnline(), Guild(7):getMotd()`),
    ["Owls", "Elder", 1, "Hoot"],
  );
});

Deno.test("Canary's waiting times run out, and a cooldown reaches the client", () => {
  using host = loggedIn();
  host.play("lua g_game.onSpellCooldown = print");
  host.onServer("player:setExhaustion('shop', 5) player:sendSpellCooldown(3, 2000)");
  assert.deepEqual(host.printed, ["3\t2000"]);
  assert.deepEqual(host.onServer("return player:hasExhaustion('shop')"), [true]);
  host.play("wait 6000");
  assert.deepEqual(host.onServer("return player:hasExhaustion('shop')"), [false]);
});

Deno.test("a creature that a script makes has a name of bounded length, as a test's has", () => {
  using host = loggedIn();
  for (const create of ["createMonster", "createNpc"]) {
    const code = `Game.${create}(('x'):rep(256), player:getPosition())`;
    assert.throws(() => host.onServer(code), /the name has more than 255 characters/);
  }
});

Deno.test("another player is to the server what it is on the map", () => {
  using host = loggedIn();
  const { director } = host.parts.game.double;
  director.add({ player: "Bo", vocation: "druid", healthPercent: 40 });
  assert.deepEqual(
    host.onServer("bo = Player('Bo') return bo:getVocation():getName(), bo:getHealth()"),
    ["Druid", 40],
  );
  host.onServer("bo:addHealth(25) bo:setVocation('Elite Knight')");
  const { healthPercent, vocation } = director.get("Bo");
  assert.deepEqual({ healthPercent, vocation }, { healthPercent: 65, vocation: 1 });
  assert.deepEqual(host.onServer("return bo:isRemoved(), bo:remove(), bo:isRemoved()"), [
    false,
    true,
    true,
  ]);
});

Deno.test("an icon stays until the last condition of its kind has ended", () => {
  using host = loggedIn();
  host.onServer(`for subId, ticks in ipairs { 1000, 3000 } do
    local haste = Condition(CONDITION_HASTE)
    haste:setParameter(CONDITION_PARAM_SUBID, subId)
    haste:setTicks(ticks)
    player:addCondition(haste)
  end`);
  const states = () => host.parts.game.player.stats.states;
  host.play("wait 2000");
  assert.equal(states(), 64);
  host.play("wait 2000");
  assert.equal(states(), 0);
});
