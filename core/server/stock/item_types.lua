-- Item types: what a test has said of an id, or else what the world knows of it.

local host = ...

---What `ServerDouble.set { items = … }` may say of an id, with what holds where it says nothing.
local FACTS = {
  article = 'a', description = '', charges = 0, attack = 0, defense = 0, extraDefense = 0, armor = 0,
  weaponType = WEAPON_NONE, shootRange = 1, hitChance = 0, requiredLevel = 0, minReqMagicLevel = 0,
  ammoType = AMMO_NONE, elementType = COMBAT_NONE, elementDamage = 0, attackSpeed = 0, speed = 0, duration = 0,
  levelDoor = 0, wieldInfo = 0, runeSpellName = '',
  decayId = 0, transformEquipId = 0, transformDeEquipId = 0, imbuementSlot = 0, classification = 0,
  vocationString = '',
}
local NO_ABILITIES = {
  healthGain = 0, healthTicks = 0, manaGain = 0, manaTicks = 0, conditionImmunities = 0, conditionSuppressions = 0,
  speed = 0, elementDamage = 0, elementType = COMBAT_NONE, manaShield = false, invisible = false, regeneration = false,
}
---How long each list among the abilities is.
local ABILITY_LISTS = {
  stats = STAT_LAST + 1, statsPercent = STAT_LAST + 1, skills = SKILL_LAST + 1,
  specialSkills = SPECIALSKILL_LAST + 1, absorbPercent = COMBAT_COUNT, fieldAbsorbPercent = COMBAT_COUNT,
}

host.class('ItemType', function(given) return setmetatable({ id = host.itemId(given) }, ItemType) end)

---A test's word comes before the world's.
---@param itemType ItemType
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
  isCorpse = 'lyingCorpse', isBlocking = 'notWalkable', isMultiUse = 'multiUse', isSplash = 'splash',
  isRotatable = 'rotateable', isReadable = 'readable', isWritable = 'writable', isKey = 'key', isDoor = 'door',
  isStoreItem = 'storeItem', hasShowCharges = 'showCharges', hasShowDuration = 'showDuration',
  hasShowAttributes = 'showAttributes', hasAllowDistRead = 'allowDistRead',
} do
  ItemType[method] = function(self) return fact(self, name) == true end
end

---@return integer
function ItemType:getId() return self.id end

---@return integer
function ItemType:getClientId() return fact(self, 'clientId') or self.id end

---@return string
function ItemType:getName()
  local name = fact(self, 'name')
  return (name ~= '' or self.id == 0) and name or 'item ' .. self.id
end

---@return string
function ItemType:getPluralName() return fact(self, 'pluralName') or self:getName() .. 's' end

---@param count? integer
---@return integer
function ItemType:getWeight(count) return (fact(self, 'weight') or 0) * math.max(count or 1, 1) end

---@return integer
function ItemType:getCapacity() return self:isContainer() and fact(self, 'capacity') or 0 end

---@return boolean
function ItemType:isMovable() return not fact(self, 'notMoveable') end

---@return boolean
function ItemType:hasSubType() return self:isStackable() or self:isFluidContainer() end

---@return integer
function ItemType:getWorth() return Game.createItem(self.id):getWorth() end

---@return boolean
function ItemType:hasShowCount() return fact(self, 'showCount') ~= false end

ItemType.getMinReqLevel = ItemType.getRequiredLevel
ItemType.getDurationMin, ItemType.getDurationMax = ItemType.getDuration, ItemType.getDuration

---@param prefix string Of a family of constants.
---@param facts string[][] A fact, and the rest of the name of the constant that it stands for.
---@return function getter
local function sorter(prefix, facts)
  return function(self)
    for _, pair in ipairs(facts) do
      if fact(self, pair[1]) then return _G[prefix .. pair[2]] end
    end
    return _G[prefix .. 'NONE']
  end
end

ItemType.getType = sorter('ITEM_TYPE_', {
  { 'container', 'CONTAINER' }, { 'door', 'DOOR' }, { 'key', 'KEY' }, { 'rune', 'RUNE' },
})
ItemType.getGroup = sorter('ITEM_GROUP_', {
  { 'ground', 'GROUND' }, { 'container', 'CONTAINER' }, { 'splash', 'SPLASH' }, { 'fluidContainer', 'FLUID' },
})

---@param slot integer A `CONST_SLOT_`.
---@return integer bit Its `SLOTP_`.
local function bitOf(slot) return slot > 0 and bit.lshift(1, slot - 1) or 0 end

---Any item fits in a hand.
---@return integer
function ItemType:getSlotPosition()
  return fact(self, 'slotPosition') or bit.bor(SLOTP_HAND, bitOf(fact(self, 'clothSlot')))
end

---@param slot integer
---@return boolean
function ItemType:usesSlot(slot) return bit.band(self:getSlotPosition(), bitOf(slot)) ~= 0 end

for kind, slot in pairs {
  Helmet = CONST_SLOT_HEAD, Necklace = CONST_SLOT_NECKLACE, Backpack = CONST_SLOT_BACKPACK, Armor = CONST_SLOT_ARMOR,
  Legs = CONST_SLOT_LEGS, Boots = CONST_SLOT_FEET, Ring = CONST_SLOT_RING,
} do
  ItemType['is' .. kind] = function(self) return self:usesSlot(slot) end
end
for kind, weapon in pairs { Shield = WEAPON_SHIELD, Wand = WEAPON_WAND, Ammo = WEAPON_AMMO, Quiver = WEAPON_QUIVER } do
  ItemType['is' .. kind] = function(self) return self:getWeaponType() == weapon end
end

---@return boolean
function ItemType:isWeapon()
  return self:getWeaponType() ~= WEAPON_NONE and not self:isShield() and not self:isAmmo()
end

---@return boolean
function ItemType:isTwoHanded() return bit.band(self:getSlotPosition(), SLOTP_TWO_HAND) ~= 0 end

---@return boolean
function ItemType:isBow()
  return self:getWeaponType() == WEAPON_DISTANCE and table.contains({ AMMO_ARROW, AMMO_BOLT }, self:getAmmoType())
end

---@return boolean
function ItemType:isMissile()
  return self:getWeaponType() == WEAPON_DISTANCE and not self:isBow()
end

---@return boolean
function ItemType:isTrinket()
  return self:usesSlot(CONST_SLOT_AMMO) and self:getWeaponType() == WEAPON_NONE
end

---@return table
function ItemType:getAbilities()
  local abilities = table.merge(table.copy(NO_ABILITIES), fact(self, 'abilities') or {})
  for name, length in pairs(ABILITY_LISTS) do
    local given, list = abilities[name] or {}, {}
    for index = 1, length do list[index] = given[index] or 0 end
    abilities[name] = list
  end
  return abilities
end
