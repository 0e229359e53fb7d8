-- Positions, tiles and towns.

local host = ...

local STEPS = { [0] = { 0, -1 }, { 1, 0 }, { 0, 1 }, { -1, 0 }, { -1, 1 }, { 1, 1 }, { -1, -1 }, { 1, -1 } }
---The bit of a player's states that says that it stands in a protection zone.
local IN_PROTECTION_ZONE = 16384

host.class('Position', function(x, y, z, stackpos)
  if type(x) == 'table' then x, y, z, stackpos = x.x, x.y, x.z, x.stackpos end
  return setmetatable({ x = x or 0, y = y or 0, z = z or 0, stackpos = stackpos or 0 }, Position)
end)

---@param a Position
---@param b Position
---@return boolean
function Position.__eq(a, b) return a.x == b.x and a.y == b.y and a.z == b.z end

---@param a Position
---@param b Position
---@return Position
function Position.__add(a, b) return Position(a.x + b.x, a.y + b.y, a.z + b.z) end

---@param a Position
---@param b Position
---@return Position
function Position.__sub(a, b) return Position(a.x - b.x, a.y - b.y, a.z - b.z) end

---@param other Position
---@return integer
function Position:getDistance(other)
  return math.max(math.abs(self.x - other.x), math.abs(self.y - other.y), math.abs(self.z - other.z))
end

---Moves this position itself.
---@param direction integer
---@param steps? integer
---@return Position
function Position:getNextPosition(direction, steps)
  local step = STEPS[direction] or { 0, 0 }
  self.x, self.y = self.x + step[1] * (steps or 1), self.y + step[2] * (steps or 1)
  return self
end

---@param from Position
---@param to Position
---@return boolean
function Position:isInRange(from, to)
  for _, axis in ipairs { 'x', 'y', 'z' } do
    local least, most = math.min(from[axis], to[axis]), math.max(from[axis], to[axis])
    if self[axis] < least or self[axis] > most then return false end
  end
  return true
end

---@return string
function Position:toString() return ('(%d, %d, %d)'):format(self.x, self.y, self.z) end

Position.isSightClear = host.isSightClear
Position.getTile = host.tile
host.recorded('Position', 'sendMagicEffect sendDistanceEffect sendSingleSoundEffect')

host.class('Tile', function(...) return host.tile(Position(...)) end)
host.answers(Tile, { isTile = true, isCreature = false, isItem = false, isContainer = false })

---A server's own library builds its `isWalkable` on those below, so they keep to this one.
local isWalkable = Tile.isWalkable

---The world has no zones: a tile is a protection zone while a player on it has the state `pz`.
---@param flag integer
---@return boolean
function Tile:hasFlag(flag)
  if flag == TILESTATE_BLOCKSOLID then return not isWalkable(self) end
  if flag ~= TILESTATE_PROTECTIONZONE then return false end
  for _, creature in ipairs(self:getCreatures()) do
    if creature:isPlayer() and bit.band(host.stats(creature).states, IN_PROTECTION_ZONE) ~= 0 then
      return true
    end
  end
  return false
end

---@param property integer
---@return boolean
function Tile:hasProperty(property)
  if not self:getGround() then return property == CONST_PROP_BLOCKSOLID end
  for index = 0, self:getThingCount() - 1 do
    local thing = self:getThing(index)
    if thing:isItem() and thing:hasProperty(property) then return true end
  end
  return false
end

---@param thing Item|Creature
---@return integer index -1 for what is not on it.
function Tile:getThingIndex(thing)
  for index = 0, self:getThingCount() - 1 do
    if self:getThing(index) == thing then return index end
  end
  return -1
end

---@return nil
function Tile:getHouse() return nil end

---@return Creature?
function Tile:getTopCreature() return self:getCreatures()[1] end

---@return integer
function Tile:getCreatureCount() return #self:getCreatures() end

---@return integer
function Tile:getItemCount() return #self:getItems() end

---@return Item?
function Tile:getTopDownItem() return self:getItems()[1] end

---@param id integer
---@return Item?
function Tile:getItemById(id)
  for _, item in ipairs(self:getItems()) do
    if item:getId() == id then return item end
  end
end

Tile.getTopVisibleCreature = Tile.getTopCreature

---@return Creature?
function Tile:getBottomCreature() return self:getCreatures()[self:getCreatureCount()] end

---@return Item|Creature|nil
function Tile:getTopVisibleThing()
  return self:getTopCreature() or self:getTopDownItem() or self:getGround()
end

---@param id integer
---@return integer
function Tile:getItemCountById(id)
  local count = 0
  for _, item in ipairs(self:getItems()) do
    if item:getId() == id then count = count + item:getCount() end
  end
  return count
end

---@param thing Item|Creature
---@return integer result A `RETURNVALUE_`.
function Tile:queryAdd(thing)
  local isTaken = thing:isCreature() and self:getCreatureCount() > 0 and self:getTopCreature() ~= thing
  return isWalkable(self) and not isTaken and RETURNVALUE_NOERROR or RETURNVALUE_NOTENOUGHROOM
end

---@param item Item
---@return integer
function Tile:addItemEx(item)
  return item:moveTo(self) and RETURNVALUE_NOERROR or RETURNVALUE_NOTPOSSIBLE
end

---@param id integer|string
---@param count? integer
---@return Item?
function Tile:addItem(id, count) return Game.createItem(id, count, self:getPosition()) end

---Every town has its temple where the world's player starts.
host.class('Town', function(id)
  id = tonumber(id) or 1
  return setmetatable({ id = id, name = 'Town ' .. id }, Town)
end)
host.getters(Town, { getId = 'id', getName = 'name' })

---@return Position
function Town:getTemplePosition() return Position(100, 100, 7) end
