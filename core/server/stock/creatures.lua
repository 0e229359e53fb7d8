-- Finding creatures, and what follows from the host's own methods.

local host = ...

---How far a creature sees, in tiles.
local VIEW = 8

---@param given any An object, an id, a player's guid or a name.
---@return Creature?
local function find(given)
  if type(given) == 'userdata' then return given.isCreature and given:isCreature() and given or nil end
  local name = type(given) == 'string' and given:lower()
  for _, creature in ipairs(host.beings()) do
    local isIt = creature:getId() == given or creature:getName():lower() == name
    if isIt or creature:isPlayer() and creature:getGuid() == given then return creature end
  end
end

host.class('Creature', find)
host.answers(Creature, {
  isCreature = true, isPlayer = false, isMonster = false, isNpc = false, isItem = false,
  isContainer = false, isTile = false, isTeleport = false, isInGhostMode = false,
})
for _, kind in ipairs { 'Player', 'Monster', 'Npc' } do
  local class = host.class(kind, function(given)
    local creature = find(given)
    return host.isA(creature, _G[kind]) and creature or nil
  end, Creature)
  host.answers(class, { ['is' .. kind] = true })
  Creature['get' .. kind] = function(self) return class(self) end
end
host.recorded('Creature', 'setLight setMovementBlocked setHiddenHealth setDropLoot setSkillLoss')
-- Servers for mehah's client add these.
host.recorded('Creature', 'setShader attachEffectById detachEffectById')

---@return Tile?
function Creature:getTile() return Tile(self:getPosition()) end

---@param place Position
---@return boolean
function Creature:canSee(place)
  local own = self:getPosition()
  return own.z == place.z and own:getDistance(place) <= VIEW
end

---@param centre Position
---@param radius? integer|boolean True stands for 2.
---@return Position position 0, 0, 0 when no tile is free.
function Creature:getClosestFreePosition(centre, radius)
  for reach = 0, tonumber(radius) or radius and 2 or 1 do
    for y = -reach, reach do
      for x = -reach, reach do
        local tile = Tile(centre.x + x, centre.y + y, centre.z)
        if tile and tile:isWalkable() and tile:getCreatureCount() == 0 then return tile:getPosition() end
      end
    end
  end
  return Position()
end

---@return Creature[]
function Creature:getSummons()
  local summons = {}
  for _, creature in ipairs(host.beings()) do
    if creature:getMaster() == self then summons[#summons + 1] = creature end
  end
  return summons
end

---@return integer
function Creature:getZone()
  return self:getTile():hasFlag(TILESTATE_PROTECTIONZONE) and ZONE_PROTECTION or ZONE_NORMAL
end

---There is no combat: the player who attacks a creature has done all the damage that it has.
---@return table<integer, table>
function Creature:getDamageMap()
  local map = {}
  for _, player in ipairs(Game.getPlayers()) do
    if player:getTarget() == self then
      map[player:getId()] = { total = self:getMaxHealth() - self:getHealth(), ticks = os.mtime() }
    end
  end
  return map
end

---@return Tile?
function Creature:getParent() return self:getTile() end

---@param other Creature
---@return boolean
function Creature:canSeeCreature(other) return self:canSee(other:getPosition()) end

---@param summon Creature
---@return boolean
function Creature:addSummon(summon) return summon:setMaster(self) end

Creature.setSummon = Creature.addSummon

---@param summon Creature
---@return boolean
function Creature:removeSummon(summon)
  return summon:getMaster() == self and summon:setMaster(nil)
end

---@param direction integer
---@return integer result A `RETURNVALUE_`.
function Creature:move(direction)
  local tile = Tile(self:getPosition():getNextPosition(direction))
  local result = tile and tile:queryAdd(self) or RETURNVALUE_NOTPOSSIBLE
  if result == RETURNVALUE_NOERROR then self:teleportTo(tile:getPosition()) end
  return result
end
