-- Kinds of monster. Any name is one, and `ServerDouble.set { monsters = … }` says what it is like.

local host = ...

local NO_OUTFIT = {
  lookType = 0, lookTypeEx = 0, lookHead = 0, lookBody = 0, lookLegs = 0, lookFeet = 0, lookAddons = 0, lookMount = 0,
}
local PLAIN_LOOT = { chance = MAX_LOOTCHANCE, maxCount = 1, subType = -1, actionId = -1, text = '' }

host.class('MonsterType', function(name) return setmetatable({ monsterName = name }, MonsterType) end)

---Each fact has two getters, as `experience` and `getExperience`.
---@param name string
---@param read fun(self: table): any
local function define(name, read)
  MonsterType[name] = read
  MonsterType['get' .. name:gsub('^.', string.upper)] = read
end

---@param monsterType MonsterType
---@param name string
---@return any
local function supplied(monsterType, name)
  return host.monsterFacts(tostring(monsterType.monsterName))[name]
end

---Warns where a test has not said.
---@param monsterType MonsterType
---@param name string
---@return any
local function needed(monsterType, name)
  local value, monster = supplied(monsterType, name), tostring(monsterType.monsterName)
  if value == nil then
    host.warn(('the %s of "%s" is not known'):format(name, monster),
      ('give it with ServerDouble.set { monsters = { [%q] = { %s = … } } }'):format(monster, name))
  end
  return value
end

for name, unknown in pairs {
  experience = 0, armor = 0, defense = 0, baseSpeed = 0, manaCost = 0, corpseId = 0, race = 0, raceId = 0,
} do
  define(name, function(self) return needed(self, name) or unknown end)
end
for name, usual in pairs {
  isBoss = false, isRewardBoss = false, isSummonable = false, isConvinceable = false, isIllusionable = false,
  isHostile = true, isAttackable = true,
} do
  MonsterType[name] = function(self)
    local value = supplied(self, name)
    if value == nil then return usual end
    return value
  end
end

define('name', function(self) return self.monsterName end)
define('nameDescription', function(self) return supplied(self, 'nameDescription') or 'a ' .. self.monsterName:lower() end)
define('maxHealth', function(self) return supplied(self, 'maxHealth') or 100 end)
define('health', MonsterType.maxHealth)

define('outfit', function(self)
  local monster = not supplied(self, 'outfit') and Monster(self.monsterName)
  if monster then return monster:getOutfit() end
  return table.merge(table.copy(NO_OUTFIT), needed(self, 'outfit') or {})
end)

---@param given? table[]
---@return table[] loot With each field that a server gives.
local function wholeLoot(given)
  local loot = {}
  for index, entry in ipairs(given or {}) do
    loot[index] = table.merge(table.copy(PLAIN_LOOT), entry)
    loot[index].childLoot = wholeLoot(entry.childLoot)
  end
  return loot
end

---@return table[]
function MonsterType:getLoot() return wholeLoot(needed(self, 'loot')) end

---@param name string
---@return boolean
function MonsterType:registerEvent(name) return host.registerFor(self.monsterName, name) end

---@return MonsterType
function Monster:getType() return MonsterType(self:getName()) end

---@return table<string, table> types Those that a test has described, by their names in lower case.
function Game.getMonsterTypes()
  local types = {}
  for _, name in ipairs(host.keys('monsters')) do types[name:lower()] = MonsterType(name) end
  return types
end

---@param name string
---@return MonsterType
function Game.getMonsterTypeByName(name) return MonsterType(name) end
