-- Item types, and what follows from the few things that the world knows of an item.

local host = ...

---What `ServerDouble.set { items = … }` may say of an id, with what holds where it says nothing.
local FACTS = {
  article = 'a', description = '', charges = 0, attack = 0, defense = 0, extraDefense = 0, armor = 0,
  weaponType = WEAPON_NONE, shootRange = 1, hitChance = 0, requiredLevel = 0, slotPosition = SLOTP_HAND,
}
local TEXT_ATTRIBUTES = {
  [ITEM_ATTRIBUTE_DESCRIPTION] = true, [ITEM_ATTRIBUTE_TEXT] = true, [ITEM_ATTRIBUTE_WRITER] = true,
  [ITEM_ATTRIBUTE_NAME] = true, [ITEM_ATTRIBUTE_ARTICLE] = true, [ITEM_ATTRIBUTE_PLURALNAME] = true,
}

host.class('ItemType', function(given) return setmetatable({ id = host.itemId(given) }, ItemType) end)

---A test's word comes before the world's.
---@param itemType table
---@param name string
---@return any
local function fact(itemType, name)
  local supplied = (host.get('items', itemType.id) or {})[name]
  if supplied ~= nil then return supplied end
  return host.itemType(itemType.id)[name]
end

for name, usual in pairs(FACTS) do
  ItemType['get' .. name:gsub('^.', string.upper)] = function(self) return fact(self, name) or usual end
end
for method, name in pairs {
  isContainer = 'container', isStackable = 'stackable', isFluidContainer = 'fluidContainer',
  isPickupable = 'pickupable', isUseable = 'multiUse', isGroundTile = 'ground', isRune = 'rune',
  isCorpse = 'lyingCorpse', isBlocking = 'notWalkable',
} do
  ItemType[method] = function(self) return fact(self, name) == true end
end

function ItemType:getId() return self.id end

function ItemType:getClientId() return fact(self, 'clientId') or self.id end

function ItemType:getName()
  local name = fact(self, 'name')
  return (name ~= '' or self.id == 0) and name or 'item ' .. self.id
end

function ItemType:getPluralName() return fact(self, 'pluralName') or self:getName() .. 's' end

function ItemType:getWeight(count) return (fact(self, 'weight') or 0) * math.max(count or 1, 1) end

function ItemType:getCapacity() return self:isContainer() and fact(self, 'capacity') or 0 end

function ItemType:isMovable() return not fact(self, 'notMoveable') end

function ItemType:hasSubType() return self:isStackable() or self:isFluidContainer() end

function ItemType:usesSlot(slot) return fact(self, 'clothSlot') == slot end

---An item stands for itself where a script passes its unique id on.
host.class('Item', function(given) return (host.isA(given, Item) or host.isA(given, Container)) and given or nil end)
host.class('Container', function(given) return host.isA(given, Container) and given or nil end, Item)
host.answers(Item, {
  isItem = true, isContainer = false, isCreature = false, isPlayer = false, isMonster = false,
  isNpc = false, isTile = false, isTeleport = false,
})
host.answers(Container, { isContainer = true })
host.recorded('Item', 'decay setStoreItem')

function Item:getType() return ItemType(self:getId()) end

function Item:getUniqueId() return self end

---@param key integer|string An `ITEM_ATTRIBUTE_`, or its name.
---@return integer|string
local function attributeOf(key)
  local name = tostring(key):upper():gsub('^AID$', 'ACTIONID')
  return rawget(_G, 'ITEM_ATTRIBUTE_' .. name) or key
end

function Item:hasAttribute(key) return self:getCustomAttribute('#' .. attributeOf(key)) ~= nil end

function Item:getAttribute(key)
  local attribute = attributeOf(key)
  return self:getCustomAttribute('#' .. attribute) or TEXT_ATTRIBUTES[attribute] and '' or 0
end

function Item:setAttribute(key, value) return self:setCustomAttribute('#' .. attributeOf(key), value) end

function Item:removeAttribute(key) return self:setAttribute(key, nil) end

function Item:removeCustomAttribute(key) return self:setCustomAttribute(key, nil) end

function Item:getActionId() return self:getAttribute(ITEM_ATTRIBUTE_ACTIONID) end

function Item:setActionId(id) return self:setAttribute(ITEM_ATTRIBUTE_ACTIONID, id) end

function Item:getCharges() return self:getAttribute(ITEM_ATTRIBUTE_CHARGES) end

function Item:getSpecialDescription() return self:getAttribute(ITEM_ATTRIBUTE_DESCRIPTION) end

function Item:getName()
  return self:hasAttribute('name') and self:getAttribute('name') or self:getType():getName()
end

function Item:getPluralName() return self:getType():getPluralName() end

function Item:getArticle() return self:getType():getArticle() end

function Item:getWeight() return self:getType():getWeight(self:getCount()) end

function Item:getDescription()
  local count = self:getCount()
  return (count > 1 and count .. ' ' .. self:getPluralName() or self:getArticle() .. ' ' .. self:getName()) .. '.'
end

function Item:getTile() return Tile(self:getPosition()) end

function Item:getTopParent()
  local parent = self:getParent()
  if not parent or parent:isTile() then return self end
  return parent:isItem() and parent:getTopParent() or parent
end

function Item:clone() return Game.createItem(self:getId(), self:getCount()) end

---@param deep? boolean Also what the containers inside it hold.
---@return table items
function Container:getItems(deep)
  local items = {}
  for index = 0, self:getSize() - 1 do
    local item = self:getItem(index)
    items[#items + 1] = item
    if deep and item:isContainer() then table.insertall(items, item:getItems(true)) end
  end
  return items
end

function Container:getEmptySlots(deep)
  local slots = self:getCapacity() - self:getSize()
  for _, item in ipairs(deep and self:getItems(true) or {}) do
    if item:isContainer() then slots = slots + item:getEmptySlots() end
  end
  return slots
end

function Container:getItemHoldingCount() return #self:getItems(true) end

function Container:getItemCountById(id)
  local count, wanted = 0, host.itemId(id)
  for _, item in ipairs(self:getItems(true)) do
    if item:getId() == wanted then count = count + item:getCount() end
  end
  return count
end

function Container:hasItem(item) return table.contains(self:getItems(true), item) end

function Container:addItem(id, count)
  local item = Game.createItem(id, count)
  return item and self:addItemEx(item) == RETURNVALUE_NOERROR and item or nil
end
