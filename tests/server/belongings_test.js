import assert from "node:assert/strict";
import { loggedIn } from "./support.js";

Deno.test("the bags and coins of TFS are known, and another id holds what a script puts in it", () => {
  using host = loggedIn();
  assert.deepEqual(
    host.onServer(`local box, twin = player:addItem(2596), Game.createItem(2596)
      box:addItem(2160, 2) twin:addItemEx(Game.createItem(7000))
      return Game.createItem(1987):getCapacity(), ItemType(2160):getName(), ItemType('crystal coin'):getId(),
        box:getSize(), twin:getSize(), player:getMoney(), ItemType(2152):getWorth()`),
    [8, "crystal coin", 3043, 1, 1, 20000, 100],
  );
  assert.throws(() => host.onServer("Game.createItem(2160):addItem(1)"), /2160 is not a container/);
});

Deno.test("a unique id is a number, which finds its item after a trip through the client", () => {
  using host = loggedIn();
  assert.deepEqual(
    host.onServer(`local bag, gems = player:addItem(1988), Game.createItem(7000, 5)
      local sent = json.decode(json.encode { bag = bag.uid, gems = gems:getUniqueId() })
      doAddContainerItemEx(sent.bag, sent.gems) doRemoveItem(sent.gems, 2)
      return type(sent.gems), Item(sent.gems) == gems, Container(sent.gems) == nil, getContainerSize(sent.bag),
        getContainerItem(sent.bag, 0).type, getThingPos(sent.gems) == player:getPosition(), Item(5) == nil`),
    ["number", true, true, 1, 3, true, true],
  );
});

Deno.test("a copy of an item, or a part of its stack, keeps its attributes", () => {
  using host = loggedIn();
  assert.deepEqual(
    host.onServer(`local bag = player:addItem(ITEM_BAG)
      local gems = bag:addItem(7000, 5) bag:addItem(7001) gems:setActionId(44) gems:setTier(2)
      local part, copy = gems:split(2), bag:clone()
      return part:getCount(), part:getActionId(), gems:getCount(), copy:getItem(1):getTier(), player:getItemCount(7000)`),
    [2, 44, 3, 2, 3],
  );
});

Deno.test("an item's kind follows from its slot and its weapon type", () => {
  using host = loggedIn();
  host.play(
    "lua GameDouble.scene { types = { [3387] = { clothSlot = 1 } } }",
    "lua ServerDouble.set { items = { [3350] = { weaponType = 5, ammoType = 2, slotPosition = 2096, abilities = { speed = 20, skills = { 0, 0, 0, 0, 3 } } } } }",
  );
  assert.deepEqual(
    host.onServer(`local helmet, bow = ItemType(3387), ItemType(3350)
      local abilities = bow:getAbilities()
      return helmet:isHelmet(), helmet:isWeapon(), helmet:getSlotPosition(), bow:isHelmet(), bow:isBow(),
        bow:isTwoHanded(), abilities.speed, abilities.skills[SKILL_DISTANCE + 1], #abilities.skills`),
    [true, false, 49, false, true, true, 20, 3, 7],
  );
});
