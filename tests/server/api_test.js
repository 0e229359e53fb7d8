import assert from "node:assert/strict";
import { demo } from "../support.js";
import { loggedIn, withServer } from "./support.js";

Deno.test("a player's stats are those of the world, and the client hears of each change", () => {
  using host = loggedIn("function onAdvance(_, ...) print('advance', ...) end");
  host.play(
    "lua GameDouble.set('LocalPlayer', { health = 40, skillBaseLevel = { sword = 30 } })",
    "lua connect(LocalPlayer, { onHealthChange = function(_, now) print('health', now) end })",
  );
  assert.deepEqual(
    host.onServer(
      `player:addHealth(500) player:addExperience(4200) player:teleportTo(Position(120, 90, 7))
      return player:getLevel(), player:getSkillLevel(SKILL_SWORD), player:getVocation():getId(),
        player:getVocation():getBase():getName(), Player(player:getId()) == Player('mira'), player:isKnight()`,
    ),
    [8, 30, 8, "Knight", true, true],
  );
  assert.deepEqual(
    host.play(
      "lua local me = g_game.getLocalPlayer() print(me:getLevel(), me:getPosition().x, me:getVocation())",
    ),
    ["health\t100", "advance\t8\t1\t8", "8\t120\t1"],
  );
});

Deno.test("money is coins in the world, with change, and the bank pays the rest", () => {
  using host = loggedIn();
  host.play("lua ServerDouble.set { money = 10000, bankBalance = 500 }");
  assert.deepEqual(
    host.onServer(
      `return player:removeMoney(10001), player:removeMoney(250), player:getItemCount(ITEM_PLATINUM_COIN),
      player:getItemCount('gold coin'), player:removeTotalMoney(9850), player:getMoney(), player:getBankBalance()`,
    ),
    [false, true, 97, 50, true, 0, 400],
  );
});

Deno.test("items go to bags, then hands, and onto the ground only if they may", () => {
  using host = loggedIn();
  assert.deepEqual(
    host.onServer(`local stacks = player:addItem(7000, 250)
      return #stacks, player:addItem(7001, 1, false) == nil, player:addItem(7001):getParent():isTile()`),
    [3, true, true],
  );
  assert.deepEqual(
    host.onServer(`local bag = player:addItem(ITEM_BAG) bag:addItem(7002, 5):setActionId(44)
      return player:getSlotItem(CONST_SLOT_BACKPACK):getEmptySlots(true), player:getItemById(7002, true).actionid,
        player:removeItem(7002, 6), player:removeItem(7002, 2), bag:getItemCountById(7002), bag:getItem(0):getTopParent() == player`),
    [7, 44, false, true, 3, true],
  );
  assert.deepEqual(host.play("lua print(g_game.getLocalPlayer():getItemsCount(7000))"), ["250"]);
});

Deno.test("a test says what the server knows of items and of its configuration", () => {
  using host = loggedIn();
  host.play(
    "lua ServerDouble.set { items = { [2493] = { name = 'Demon Helmet', clientId = 3387, weight = 2950 } }, config = { RATE_LOOT = 2 } }",
  );
  assert.deepEqual(
    host.onServer(`local helmet = ItemType('demon helmet')
      return helmet:getId(), helmet:getClientId(), helmet:getWeight(2), ItemType(9):getClientId(), configManager.getNumber(configKeys.RATE_LOOT)`),
    [2493, 3387, 5900, 9, 2],
  );
  host.assertClean();
  host.onServer("ItemType('sword') configManager.getString(configKeys.MOTD)");
  assert.match(
    host.log,
    /no item is named "sword": give one with ServerDouble.set[^]*configuration has no MOTD/,
  );
});

Deno.test("each character has its own storage, which a test may set before it logs in", () => {
  using host = withServer({
    "a.lua":
      "function onLogin(player) print(player:getGuid(), player:getStorageValue(5)) player:setStorageValue(5, 9) end",
  });
  assert.deepEqual(
    host.play(
      "lua ServerDouble.set { storage = { [5] = 1 } }",
      "login Ann",
      "lua ServerDouble.set { name = 'Cy', storage = { [5] = 3 } }",
      "login Bea",
      "login Cy",
      "login Ann",
      "lua print(ServerDouble.get('Bea').storage[5])",
    ),
    ["1\t1", "3\t-1", "2\t3", "1\t9", "9"],
  );
  assert.throws(() => host.parts.serverDouble.set({ storge: {} }), /did you mean "storage"/);
});

Deno.test("db records queries, and gives the rows that a test supplies", () => {
  using host = loggedIn();
  host.play(
    "lua ServerDouble.rows('from history where', { { title = 'a', cost = '5' }, { title = 'b', cost = 6 } })",
  );
  assert.deepEqual(
    host.onServer(`local id, seen = db.storeQuery('SELECT * FROM  \`history\` WHERE id = 1'), ''
      repeat seen = seen .. result.getString(id, 'title') .. Result.getNumber(id, 'cost') + 1 until not result.next(id)
      db.asyncQuery('INSERT INTO t VALUES (' .. db.escapeString("it's") .. ')', print)
      return seen, db.storeQuery('SELECT 1 FROM other'), db.lastInsertId()`),
    ["a6b7", false, 1],
  );
  assert.deepEqual(host.play("lua print(ServerDouble.queries()[2])"), [
    "true",
    "INSERT INTO t VALUES ('it\\'s')",
  ]);
  assert.match(host.log, /finds no rows: give some with ServerDouble.rows\("FROM other"/);
  assert.throws(
    () => host.onServer("result.getNumber(db.storeQuery('x from history where'), 'cots')"),
    /no column "cots"/,
  );
});

Deno.test("a packet may hold several opcodes, and kinds that a module has registered", () => {
  using host = loggedIn();
  host.play(
    "lua ProtocolGame.registerOpcode(60, function(_, message) print(message:getU32(), message:getString()) end)",
  );
  host.onServer(`local message = NetworkMessage()
    message:addByte(60) message:addU32(70000) message:addString('own')
    message:addByte(0x32) message:addByte(1) message:addString('é')
    message:addByte(61)
    message:sendToPlayer(player) message:delete()`);
  assert.deepEqual(host.play(), ["70000\town", "é"]);
  assert.match(host.log, /NetworkMessage with the opcode 61 is dropped/);
});

Deno.test("messages have the client's modes, in order with opcodes, by old and new names", () => {
  using host = loggedIn();
  host.onServer(
    `player:sendExtendedOpcode(1, 'first') player:sendTextMessage(MESSAGE_EVENT_ADVANCE, 'up')
    doPlayerSendCancel(player:getId(), RETURNVALUE_NOTENOUGHMANA) Game.broadcastMessage('all', MESSAGE_LOOK)
    doSendPlayerExtendedOpcode(player, 1, getCreatureName(player) .. getGlobalStorageValue(1))`,
  );
  assert.deepEqual(host.play(), [
    "first",
    "18\tup",
    "19\tYou do not have enough mana.",
    "20\tall",
    "Mira-1",
  ]);
});

Deno.test("accounts, outfits, conditions and Canary's kv keep what they are given", () => {
  using host = loggedIn();
  assert.deepEqual(
    host.onServer(`player:addPremiumDays(30) player:addOutfitAddon(128, 1) player:addMount(3)
      player:kv():scoped('quest'):set('step', { done = 2 })
      local haste = Condition(CONDITION_HASTE) haste:setParameter(CONDITION_PARAM_TICKS, 1000) player:addCondition(haste)
      return player:isPremium(), player:hasOutfit(128, 1), player:hasOutfit(128, 3), player:addMount(3),
        player:kv():get('quest.step').done, player:removeTibiaCoins(1)`),
    [true, true, false, false, 2, false],
  );
  const isHasted = "lua print(g_game.getLocalPlayer():hasState(PlayerStates.Haste))";
  assert.deepEqual(host.play(isHasted, "wait 1000", isHasted), ["true", "false"]);
});

Deno.test("other players on the map are players, and a call with no outcome is recorded", () => {
  using host = loggedIn();
  host.play("lua GameDouble.add { player = 'Bea', position = { x = 103, y = 100 } }");
  assert.deepEqual(
    host.onServer(
      `local bea = Player('Bea') bea:addMoney(5) bea:sendTextMessage(MESSAGE_LOOK, 'unseen')
      bea:getPosition():sendMagicEffect(CONST_ME_POFF)
      return #Game.getPlayers(), player:getMoney(), bea:getMoney(), bea:getPosition():getDistance(player:getPosition())`,
    ),
    [2, 0, 5, 3],
  );
  assert.deepEqual(host.play("lua print(ServerDouble.calls('Position.sendMagicEffect')[1][2])"), [
    "3",
  ]);
  assert.throws(() => host.parts.serverDouble.calls("Player.sav"), /did you mean "Player.save"/);
  host.onServer("player:remove()");
  assert.equal(host.parts.game.isOnline, false);
});

Deno.test("split takes each character for a separator, as on the servers", () => {
  using host = loggedIn("print(table.concat(('a, b c'):split(', '), '|'))");
  assert.deepEqual(host.play(), ["a|b|c"]);
});

Deno.test("a module cannot steer the server", () => {
  using host = demo("print(pcall(ServerDouble.lua, 'return 1')) addEvent(ServerDouble.queries)");
  assert.match(host.printed[0], /^false\t.*not for modules/);
  assert.match(host.log, /not for modules/);
});

Deno.test("tries advance a skill, an inbox keeps items, and combat says that it has no effect", () => {
  using host = loggedIn("local combat = Combat() combat:setParameter(1, 2) combat:execute()");
  assert.deepEqual(
    host.onServer(`local needed = player:getVocation():getRequiredSkillTries(SKILL_AXE, 11)
      player:addSkillTries(SKILL_AXE, needed + 3) player:getStoreInbox():addItem(7000, 2)
      return player:getSkillLevel(SKILL_AXE), player:getSkillTries(SKILL_AXE), player:getItemCount(7000),
        player:getStoreInbox():getItemCountById(7000), table.unserialize(table.serialize { a = { 'b' } }).a[1]`),
    [11, 3, 0, 2, "b"],
  );
  assert.match(host.log, /script.lua:1: this Combat has no effect/);
});

Deno.test("a script finds free tiles, fight modes, special skills and items by the client's id", () => {
  using host = loggedIn();
  host.play(
    "lua GameDouble.scene { map = '###\\n#@r\\n#.#', legend = { r = { monster = 'Rat' } } }",
    "lua GameDouble.set('LocalPlayer', { skillLevel = { [8] = 50 } }) g_game.setChaseMode(1)",
    "lua g_game.onTalk = function(name, _, mode, text) print(name, mode, text) end",
  );
  host.parts.serverDouble.set({ items: { 2160: { clientId: 3043 } } });
  assert.deepEqual(
    host.onServer(`local here = player:getPosition()
      local wall = Tile(here.x - 1, here.y, here.z)
      return (player:getClosestFreePosition(here) - here):toString(),
        wall:hasProperty(CONST_PROP_BLOCKSOLID), wall:hasProperty(CONST_PROP_BLOCKPROJECTILE),
        Tile(here):hasProperty(CONST_PROP_BLOCKPROJECTILE), (pcall(wall.hasProperty, wall, CONST_PROP_HASHEIGHT))`),
    ["(0, 1, 0)", true, true, false, false],
  );
  assert.deepEqual(
    host.onServer(`return Game.getMonsterCount(), Game.getNpcCount(), player:hasChaseMode(),
      player:getSpecialSkill(SPECIALSKILL_CRITICALHITCHANCE),
      player:getSpecialSkill(SPECIALSKILL_CRITICALHITAMOUNT), Game.getVocations()[2]:getName(),
      Game.getItemTypeByClientId(3043):getId(), Game.getItemIdByClientId(266)`),
    [1, 0, true, 0, 50, "Sorcerer", 2160, 266],
  );
  host.onServer("player:sendPrivateMessage(Monster('Rat'), 'psst')");
  assert.deepEqual(host.printed, ["Rat\t4\tpsst"]);
  host.assertClean();
});

Deno.test("a server's library may build its methods on those that the server's C++ has", () => {
  using host = loggedIn(`
    function Vocation:getBase() return self:getDemotion() or self end
    function Tile:isWalkable()
      return not self:hasFlag(TILESTATE_BLOCKSOLID) and not self:hasProperty(CONST_PROP_BLOCKSOLID)
    end`);
  assert.deepEqual(
    host.onServer("return player:getVocation():getBase():getName(), player:getTile():isWalkable()"),
    ["Knight", true],
  );
});

Deno.test("a library may put its own ModalWindow over the server's, and pay through Bank", () => {
  using host = loggedIn(`
    local Plain = ModalWindow
    ModalWindow = function(fields) return Plain(7, fields.title, '') end
    function Player:withdrawMoney(amount) return Bank.withdraw(self, amount) end`);
  host.play(
    "lua g_game.onModalDialog = function(id, title) print(id, title) end",
    "lua ServerDouble.set { bankBalance = 100 }",
    "world add player Bea",
  );
  assert.deepEqual(
    host.onServer(`ModalWindow { title = 'Bank' }:sendToPlayer(player)
      return player:withdrawMoney(101), player:withdrawMoney(30), Bank.transfer(player, 'Nobody', 5),
        Bank.transfer(player, 'Bea', 20), player:getBankBalance(), Bank.balance('Bea'),
        Bank.balance(player, 9), Bank.hasBalance(player, 10)`),
    [false, true, false, true, 50, 20, true, false],
  );
  assert.deepEqual(host.printed, ["7\tBank"]);
});

Deno.test("a tile has its things in order, each with its properties", () => {
  using host = loggedIn();
  host.play("world add item 2854 at 100 100");
  assert.deepEqual(
    host.onServer(`local tile = player:getTile()
      local bag = tile:getThing(2)
      return tile:getThingCount(), tile:getThingIndex(player), bag:hasProperty(CONST_PROP_MOVEABLE),
        tile:getGround():hasProperty(CONST_PROP_BLOCKSOLID), bag:getType():getType() == ITEM_TYPE_CONTAINER,
        tile:getGround():getType():getGroup() == ITEM_GROUP_GROUND`),
    [3, 1, true, false, true, true],
  );
});
