-- What the world does not have. Scripts that mention it load, so that the rest of them can run.

local host = ...

---An object that takes any setting, and says so when it should take effect.
---@param kind string
---@return table
local function inert(kind)
  local function accept() return true end
  local function refuse()
    host.warn(('this %s has no effect in othost'):format(kind))
    return false
  end
  local metatable = { __index = function() return accept end, __call = function() return inert(kind) end }
  return setmetatable({ register = refuse, execute = refuse }, metatable)
end

for _, kind in ipairs { 'MoveEvent', 'EventCallback', 'PacketHandler', 'Spell', 'Weapon', 'Combat' } do
  _G[kind] = inert(kind)
end
-- A timer's class has this name already.
setmetatable(Event, { __call = function() return inert('Event') end })

---@param area table
---@return table
function createCombatArea(area) return area end

for _, kind in ipairs { 'House', 'Teleport', 'Podium', 'Variant', 'XMLNode' } do
  host.class(kind, function() return nil end)
end
-- Canary's libraries add to these as they load.
for _, kind in ipairs { 'Zone', 'NpcType', 'Charm', 'ItemClassification' } do
  host.class(kind, function() error(('othost has no %s'):format(kind), 3) end)
end

---@return table[]
function Game.getEventCallbacks() return {} end

---@return nil
function Player:getHouse() return nil end

---A server's own libraries add to these what our classes do already.
---@return table
function rawgetmetatable() return {} end
