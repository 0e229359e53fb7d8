-- What scripts for TFS 0.3 and 0.4 use, and that is more than another name for a method.

local host = ...

NORTH, EAST, SOUTH, WEST = DIRECTION_NORTH, DIRECTION_EAST, DIRECTION_SOUTH, DIRECTION_WEST
SOUTHWEST, SOUTHEAST = DIRECTION_SOUTHWEST, DIRECTION_SOUTHEAST
NORTHWEST, NORTHEAST = DIRECTION_NORTHWEST, DIRECTION_NORTHEAST

---The rows of a query, as an object. Its id is -1 when there are none.
local Rows = {}
Rows.__index = Rows

function db.getResult(sql) return setmetatable({ id = db.storeQuery(sql) or -1 }, Rows) end

db.executeQuery = db.query

function Rows:getID() return self.id end

for name in ('getDataInt getDataLong getDataString getDataStream next'):gmatch('%S+') do
  Rows[name] = function(self, ...) return result[name](self.id, ...) end
end

function Rows:free()
  local id = self.id
  self.id = -1
  return result.free(id)
end

---The parts are trimmed, and empty ones stay.
---@param separator string
---@return string[]
function string:explode(separator)
  local parts, rest = {}, self
  if self == '' or separator == '' then return parts end
  while rest do
    local part
    part, rest = rest:splitFirst(separator)
    parts[#parts + 1] = part:trim()
  end
  return parts
end

---Waiting times, kept in a player's storage as the time at which they end.
exhaustion = {}

function exhaustion.get(player, key)
  local left = (getPlayerStorageValue(player, key) or 0) - os.time()
  return left >= 0 and left
end

function exhaustion.check(player, key) return exhaustion.get(player, key) ~= false end

function exhaustion.set(player, key, seconds) setPlayerStorageValue(player, key, os.time() + seconds) end

function exhaustion.make(player, key, seconds)
  if exhaustion.check(player, key) then return false end
  exhaustion.set(player, key, seconds)
  return true
end

local function idOf(creature) return creature and creature:getId() or false end

local function idsOf(creatures)
  local ids = {}
  for index, creature in ipairs(creatures) do ids[index] = creature:getId() end
  return ids
end

function getCreatureByName(name) return idOf(Creature(name)) or nil end

function getPlayerByNameWildcard(name) return idOf(Player((name:gsub('~$', '')))) or nil end

function getCreatureTarget(given)
  local creature = Creature(given)
  return creature and (idOf(creature:getTarget()) or 0) or false
end

function getCreatureMaster(given)
  local creature = Creature(given)
  return creature and idOf(creature:getMaster() or creature) or false
end

function getCreatureSummons(given)
  local creature = Creature(given)
  return creature and idsOf(creature:getSummons()) or false
end

function getPlayerVocationName(given)
  local player = Player(given)
  return player and player:getVocation():getName() or false
end

function doCreateMonster(name, position) return idOf(Game.createMonster(name, position)) end

function doCreateNpc(name, position) return idOf(Game.createNpc(name, position)) end

---With nobody there it is nil, and not an empty list.
function getSpectators(centre, rangeX, rangeY, allFloors)
  local ids = idsOf(Game.getSpectators(centre, allFloors, false, rangeX, rangeX, rangeY, rangeY))
  return ids[1] and ids
end

function getTilePzInfo(position)
  local tile = Tile(position)
  return tile and tile:hasFlag(TILESTATE_PROTECTIONZONE) or false
end

function getTownTemplePosition(id) return Town(id):getTemplePosition() end

function getTownName(id) return Town(id):getName() end

function doSendDistanceShoot(from, to, effect) return Position(from):sendDistanceEffect(to, effect) end

function isInRange(position, from, to) return Position(position):isInRange(from, to) end

function createConditionObject(kind, ticks)
  local condition = Condition(kind)
  condition:setTicks(ticks)
  return condition
end

setConditionParam = Condition.setParameter

function doAddContainerItemEx(given, item)
  local bag = Item(given)
  return bag and bag:addItemEx(Item(item)) or false
end

function getContainerItem(given, index)
  local bag = Container(given)
  return bag and bag:getItem(index) or host.noItem()
end

function doCreateItemEx(id, count) return Game.createItem(id, count) or false end

---The count may be left out.
function doCreateItem(id, count, position)
  if not position then return doCreateItem(id, 1, count) end
  return Game.createItem(id, count, position) or false
end

function isItemStackable(id) return ItemType(id):isStackable() end

function isItemContainer(id) return ItemType(id):isContainer() end

function getItemInfo(id)
  local itemType = ItemType(id)
  return {
    name = itemType:getName(), plural = itemType:getPluralName(), article = itemType:getArticle(),
    description = itemType:getDescription(), clientId = itemType:getClientId(), weight = getItemWeight(id),
    stackable = itemType:isStackable(), attack = itemType:getAttack(), defense = itemType:getDefense(),
    extraDefense = itemType:getExtraDefense(), armor = itemType:getArmor(), charges = itemType:getCharges(),
  }
end

getItemDescriptions = getItemInfo
getItemDescriptionsById = getItemInfo
getItemWeightById = getItemWeight

local function guildOf(given)
  local player = Player(given)
  return player and player:getGuild()
end

function getPlayerGuildId(given)
  local guild = guildOf(given)
  return guild and guild:getId() or 0
end

function getPlayerGuildName(given)
  local guild = guildOf(given)
  return guild and guild:getName() or ''
end
