-- What scripts for TFS 0.3 and 0.4 use, and that is more than another name for a method.

local host = ...

NORTH, EAST, SOUTH, WEST = DIRECTION_NORTH, DIRECTION_EAST, DIRECTION_SOUTH, DIRECTION_WEST
SOUTHWEST, SOUTHEAST = DIRECTION_SOUTHWEST, DIRECTION_SOUTHEAST
NORTHWEST, NORTHEAST = DIRECTION_NORTHWEST, DIRECTION_NORTHEAST

---The rows of a query, as an object. Its id is -1 when there are none.
local Rows = {}
Rows.__index = Rows

---@param sql string
---@return table
function db.getResult(sql) return setmetatable({ id = db.storeQuery(sql) or -1 }, Rows) end

db.executeQuery = db.query

---@return integer
function Rows:getID() return self.id end

for name in ('getDataInt getDataLong getDataString getDataStream next'):gmatch('%S+') do
  Rows[name] = function(self, ...) return result[name](self.id, ...) end
end

---@return boolean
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

---@param player Player|integer
---@param key integer|string
---@return integer|false
function exhaustion.get(player, key)
  local left = (getPlayerStorageValue(player, key) or 0) - os.time()
  return left >= 0 and left
end

---@param player Player|integer
---@param key integer|string
---@return boolean
function exhaustion.check(player, key) return exhaustion.get(player, key) ~= false end

---@param player Player|integer
---@param key integer|string
---@param seconds number
function exhaustion.set(player, key, seconds)
  setPlayerStorageValue(player, key, os.time() + seconds)
end

---@param player Player|integer
---@param key integer|string
---@param seconds number
---@return boolean
function exhaustion.make(player, key, seconds)
  if exhaustion.check(player, key) then return false end
  exhaustion.set(player, key, seconds)
  return true
end

---@param creature? Creature
---@return integer|false
local function idOf(creature) return creature and creature:getId() or false end

---@param creatures Creature[]
---@return integer[]
local function idsOf(creatures)
  local ids = {}
  for index, creature in ipairs(creatures) do ids[index] = creature:getId() end
  return ids
end

---@param name string
---@return integer?
function getCreatureByName(name) return idOf(Creature(name)) or nil end

---@param name string
---@return integer?
function getPlayerByNameWildcard(name) return idOf(Player((name:gsub('~$', '')))) or nil end

---@param given any
---@return integer|false
function getCreatureTarget(given)
  local creature = Creature(given)
  return creature and (idOf(creature:getTarget()) or 0) or false
end

---@param given any
---@return integer|false
function getCreatureMaster(given)
  local creature = Creature(given)
  return creature and idOf(creature:getMaster() or creature) or false
end

---@param given any
---@return integer[]|false
function getCreatureSummons(given)
  local creature = Creature(given)
  return creature and idsOf(creature:getSummons()) or false
end

---@param given any
---@return string|false
function getPlayerVocationName(given)
  local player = Player(given)
  return player and player:getVocation():getName() or false
end

---@param name string
---@param position Position
---@return integer|false
function doCreateMonster(name, position) return idOf(Game.createMonster(name, position)) end

---@param name string
---@param position Position
---@return integer|false
function doCreateNpc(name, position) return idOf(Game.createNpc(name, position)) end

---With nobody there it is nil, and not an empty list.
---@param centre Position
---@param rangeX integer
---@param rangeY integer
---@param allFloors? boolean
---@return integer[]?
function getSpectators(centre, rangeX, rangeY, allFloors)
  local ids = idsOf(Game.getSpectators(centre, allFloors, false, rangeX, rangeX, rangeY, rangeY))
  return ids[1] and ids
end

---@param position Position
---@return boolean
function getTilePzInfo(position)
  local tile = Tile(position)
  return tile and tile:hasFlag(TILESTATE_PROTECTIONZONE) or false
end

---@param id integer
---@return Position
function getTownTemplePosition(id) return Town(id):getTemplePosition() end

---@param id integer
---@return string
function getTownName(id) return Town(id):getName() end

---@param from Position
---@param to Position
---@param effect integer
---@return boolean
function doSendDistanceShoot(from, to, effect)
  return Position(from):sendDistanceEffect(to, effect)
end

---@param position Position
---@param from Position
---@param to Position
---@return boolean
function isInRange(position, from, to) return Position(position):isInRange(from, to) end

---@param kind integer
---@param ticks integer
---@return Condition
function createConditionObject(kind, ticks)
  local condition = Condition(kind)
  condition:setTicks(ticks)
  return condition
end

setConditionParam = Condition.setParameter

---@param given any
---@param item Item|integer
---@return integer|false
function doAddContainerItemEx(given, item)
  local bag = Item(given)
  return bag and bag:addItemEx(Item(item)) or false
end

---@param given any
---@param index integer
---@return Item|table
function getContainerItem(given, index)
  local bag = Container(given)
  return bag and bag:getItem(index) or host.noItem()
end

---@param id integer
---@param count? integer
---@return Item|false
function doCreateItemEx(id, count) return Game.createItem(id, count) or false end

---The count may be left out.
---@param id integer
---@param count integer|Position
---@param position? Position
---@return Item|false
function doCreateItem(id, count, position)
  if not position then return doCreateItem(id, 1, count) end
  return Game.createItem(id, count, position) or false
end

---@param id integer
---@return boolean
function isItemStackable(id) return ItemType(id):isStackable() end

---@param id integer
---@return boolean
function isItemContainer(id) return ItemType(id):isContainer() end

---@param id integer
---@return table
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

---@param given any
---@return Guild?
local function guildOf(given)
  local player = Player(given)
  return player and player:getGuild()
end

---@param given any
---@return integer
function getPlayerGuildId(given)
  local guild = guildOf(given)
  return guild and guild:getId() or 0
end

---@param given any
---@return string
function getPlayerGuildName(given)
  local guild = guildOf(given)
  return guild and guild:getName() or ''
end
