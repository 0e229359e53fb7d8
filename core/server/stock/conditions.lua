-- Conditions last for their time and show their icon. They change nothing else.

local host = ...

---The bit of a player's states for each kind of condition that has an icon.
local ICONS = {
  [CONDITION_POISON] = 1, [CONDITION_FIRE] = 2, [CONDITION_ENERGY] = 4, [CONDITION_DRUNK] = 8,
  [CONDITION_MANASHIELD] = 16, [CONDITION_PARALYZE] = 32, [CONDITION_HASTE] = 64,
  [CONDITION_INFIGHT] = 128, [CONDITION_DROWN] = 256, [CONDITION_FREEZING] = 512,
  [CONDITION_DAZZLED] = 1024, [CONDITION_CURSED] = 2048, [CONDITION_BLEEDING] = 32768,
}
local PZ_LOCKED = 8192

---By a creature's id, then by kind and sub-id.
local active = {}

host.class('Condition', function(kind, id)
  return setmetatable({ kind = kind, id = id or CONDITIONID_COMBAT, parameters = {} }, Condition)
end)
host.getters(Condition, { getType = 'kind', getId = 'id' })
host.answers(Condition, { setFormula = true, setOutfit = true, addDamage = true })

---@param key integer|string
---@return any
function Condition:getParameter(key) return self.parameters[key] end

---@param key integer|string
---@param value any
---@return boolean
function Condition:setParameter(key, value)
  self.parameters[key] = value
  return true
end

---@return integer
function Condition:getSubId() return self.parameters[CONDITION_PARAM_SUBID] or 0 end

---@return integer
function Condition:getTicks() return self.parameters[CONDITION_PARAM_TICKS] or 0 end

---@param ticks integer
---@return boolean
function Condition:setTicks(ticks) return self:setParameter(CONDITION_PARAM_TICKS, ticks) end

---@param kind integer
---@param subId? integer
---@return string
local function keyOf(kind, subId) return kind .. ':' .. (subId or 0) end

---@param creature Creature
---@param icon? integer
---@return boolean
local function hasIcon(creature, icon)
  return icon ~= nil and creature:isPlayer() and bit.band(host.stats(creature).states, icon) ~= 0
end

---@param creature Creature
---@param icon? integer
---@param shown boolean
local function showIcon(creature, icon, shown)
  if not icon or not creature:isPlayer() or hasIcon(creature, icon) == shown then return end
  host.setStates(creature, bit.bxor(host.stats(creature).states, icon))
end

---A state that a test has given the player counts as its condition.
---@param kind integer
---@param _ any
---@param subId? integer
---@return Condition?
function Creature:getCondition(kind, _, subId)
  local entry = (active[self:getId()] or {})[keyOf(kind, subId)]
  return entry and entry.condition or hasIcon(self, ICONS[kind]) and Condition(kind) or nil
end

---@param kind integer
---@param subId? integer
---@return boolean
function Creature:hasCondition(kind, subId) return self:getCondition(kind, nil, subId) ~= nil end

---@param kind integer
---@param _ any
---@param subId? integer
---@return boolean?
function Creature:removeCondition(kind, _, subId)
  if not self:hasCondition(kind, subId) then return nil end
  local own, key = active[self:getId()] or {}, keyOf(kind, subId)
  if own[key] then stopEvent(own[key].timer) end
  own[key] = nil
  for _, other in pairs(own) do
    if other.condition:getType() == kind then return true end
  end
  showIcon(self, ICONS[kind], false)
  return true
end

---@param condition Condition
---@return boolean
function Creature:addCondition(condition)
  local kind, subId, ticks = condition:getType(), condition:getSubId(), condition:getTicks()
  local own, key = active[self:getId()] or {}, keyOf(kind, subId)
  if own[key] then stopEvent(own[key].timer) end
  local timer = ticks >= 0 and addEvent(Creature.removeCondition, ticks, self, kind, nil, subId)
  own[key] = { condition = condition, timer = timer }
  active[self:getId()] = own
  showIcon(self, ICONS[kind], true)
  return true
end

---@return boolean
function Player:isPzLocked() return hasIcon(self, PZ_LOCKED) end
