-- What follows from the few things that the world knows of an item.

local host = ...

local TEXT_ATTRIBUTES = {
  [ITEM_ATTRIBUTE_DESCRIPTION] = true, [ITEM_ATTRIBUTE_TEXT] = true, [ITEM_ATTRIBUTE_WRITER] = true,
  [ITEM_ATTRIBUTE_NAME] = true, [ITEM_ATTRIBUTE_ARTICLE] = true, [ITEM_ATTRIBUTE_PLURALNAME] = true,
}

---@param given any An item, or its unique id.
---@return Item?
local function find(given)
  if type(given) == 'number' then return host.uniqueItem(given) end
  return (host.isA(given, Item) or host.isA(given, Container)) and given or nil
end

host.class('Item', find)
host.class('Container', function(given)
  local item = find(given)
  return host.isA(item, Container) and item or nil
end, Item)
host.answers(Item, {
  isItem = true, isContainer = false, isCreature = false, isPlayer = false, isMonster = false,
  isNpc = false, isTile = false, isTeleport = false,
})
host.answers(Container, { isContainer = true })
host.recorded('Item', 'decay setStoreItem setShader')

---@return ItemType
function Item:getType() return ItemType(self:getId()) end

---@param key integer|string An `ITEM_ATTRIBUTE_`, or its name.
---@return integer|string
local function attributeOf(key)
  local name = tostring(key):upper():gsub('^AID$', 'ACTIONID')
  return rawget(_G, 'ITEM_ATTRIBUTE_' .. name) or key
end

---@param key integer|string
---@return boolean
function Item:hasAttribute(key) return self:getCustomAttribute('#' .. attributeOf(key)) ~= nil end

---@param key integer|string
---@return any
function Item:getAttribute(key)
  local attribute = attributeOf(key)
  return self:getCustomAttribute('#' .. attribute) or TEXT_ATTRIBUTES[attribute] and '' or 0
end

---@param key integer|string
---@param value any
---@return boolean
function Item:setAttribute(key, value)
  return self:setCustomAttribute('#' .. attributeOf(key), value)
end

---@param key integer|string
---@return boolean
function Item:removeAttribute(key) return self:setAttribute(key, nil) end

---@param key integer|string
---@return boolean
function Item:removeCustomAttribute(key) return self:setCustomAttribute(key, nil) end

---@return integer
function Item:getActionId() return self:getAttribute(ITEM_ATTRIBUTE_ACTIONID) end

---@param id integer
---@return boolean
function Item:setActionId(id) return self:setAttribute(ITEM_ATTRIBUTE_ACTIONID, id) end

---@return integer
function Item:getCharges() return self:getAttribute(ITEM_ATTRIBUTE_CHARGES) end

---@return string
function Item:getSpecialDescription() return self:getAttribute(ITEM_ATTRIBUTE_DESCRIPTION) end

---@return string
function Item:getName()
  return self:hasAttribute('name') and self:getAttribute('name') or self:getType():getName()
end

---@return string
function Item:getPluralName() return self:getType():getPluralName() end

---@return string
function Item:getArticle() return self:getType():getArticle() end

---@return integer
function Item:getWeight() return self:getType():getWeight(self:getCount()) end

---@return string
function Item:getDescription()
  local count = self:getCount()
  if count > 1 then return count .. ' ' .. self:getPluralName() .. '.' end
  return self:getArticle() .. ' ' .. self:getName() .. '.'
end

---@return Tile?
function Item:getTile() return Tile(self:getPosition()) end

---@return Item|Player
function Item:getTopParent()
  local parent = self:getParent()
  if not parent or parent:isTile() then return self end
  return parent:isItem() and parent:getTopParent() or parent
end

---@return boolean
function Item:isStoreItem() return self:getType():isStoreItem() end

---@param property integer A `CONST_PROP_`.
---@return boolean
function Item:hasProperty(property)
  local flags = host.itemType(self:getId())
  local blocksPath = flags.notWalkable or flags.notPathable
  local answer = ({
    [CONST_PROP_BLOCKSOLID] = flags.notWalkable,
    [CONST_PROP_BLOCKPATH] = blocksPath,
    [CONST_PROP_BLOCKPROJECTILE] = flags.blockProjectile,
    [CONST_PROP_MOVEABLE] = not flags.notMoveable,
    [CONST_PROP_IMMOVABLEBLOCKSOLID] = flags.notWalkable and flags.notMoveable,
    [CONST_PROP_IMMOVABLEBLOCKPATH] = blocksPath and flags.notMoveable,
  })[property]
  if answer == nil then
    error('of the properties of an item, othost knows only what it blocks and whether it moves', 2)
  end
  return answer
end

---@return Container?
function Item:getContainer() return Container(self) end

---@return integer
function Item:getFluidType()
  return self:getType():isFluidContainer() and self:getSubType() or FLUID_NONE
end

---@return integer
function Item:getTier() return self:getCustomAttribute('#tier') or 0 end

---@param tier integer
---@return boolean
function Item:setTier(tier) return self:setCustomAttribute('#tier', tier) end

for name, attribute in pairs {
  setName = ITEM_ATTRIBUTE_NAME, setDescription = ITEM_ATTRIBUTE_DESCRIPTION,
  setText = ITEM_ATTRIBUTE_TEXT,
} do
  Item[name] = function(self, text) return self:setAttribute(attribute, text) end
end

---@param count? integer
---@return Item? part It is nowhere yet.
function Item:split(count)
  if not self:getType():isStackable() then return nil end
  local part, amount = self:clone(), math.min(count or 1, self:getCount())
  part:transform(part:getId(), amount)
  self:remove(amount)
  return part
end

---No list of a server's items is read, so an id becomes a container's when a script puts something in one.
for _, name in ipairs { 'addItem', 'addItemEx' } do
  Item[name] = function(self, ...)
    if not host.makeContainer(self) then error(('item %d is not a container'):format(self:getId()), 2) end
    return Container[name](self, ...)
  end
end

---@param deep? boolean Also what the containers inside it hold.
---@return Item[]
function Container:getItems(deep)
  local items = {}
  for index = 0, self:getSize() - 1 do
    local item = self:getItem(index)
    items[#items + 1] = item
    if deep and item:isContainer() then table.insertall(items, item:getItems(true)) end
  end
  return items
end

---@param deep? boolean
---@return integer
function Container:getEmptySlots(deep)
  local slots = self:getCapacity() - self:getSize()
  for _, item in ipairs(deep and self:getItems(true) or {}) do
    if item:isContainer() then slots = slots + item:getEmptySlots() end
  end
  return slots
end

---@return integer
function Container:getItemHoldingCount() return #self:getItems(true) end

---@param id integer|string
---@return integer
function Container:getItemCountById(id)
  local count, wanted = 0, host.itemId(id)
  for _, item in ipairs(self:getItems(true)) do
    if item:getId() == wanted then count = count + item:getCount() end
  end
  return count
end

---@param item Item
---@return boolean
function Container:hasItem(item) return table.contains(self:getItems(true), item) end

---@param id integer|string
---@param count? integer
---@return Item?
function Container:addItem(id, count)
  local item = Game.createItem(id, count)
  return item and self:addItemEx(item) == RETURNVALUE_NOERROR and item or nil
end
