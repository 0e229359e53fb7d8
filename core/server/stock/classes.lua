-- Classes are called to get an object, as in Player(id), and note what is asked of them in vain.

local host = ...

---@class Creature
---@class Player: Creature
---@class Item
---@class Container: Item
---@class Tile
---@class Position
---@class ItemType
---@class MonsterType
---@class Vocation
---@class Condition
---@class Party
---@class Guild
---@class Group
---@class Town

---A missing name is nil, since scripts test for such. An error on that line then tells of it.
---@param name string A global. It is made if the host has not made it.
---@param construct? function What a call of it does.
---@param base? table
---@return table class
function host.class(name, construct, base)
  local class = rawget(_G, name) or {}
  local inherited = base and base.__inherit or function() end
  _G[name] = class
  class.__index = class
  ---Looks past the note, so that a missing name is told of once.
  function class.__inherit(key) return rawget(class, key) or inherited(key) end
  local metatable = getmetatable(class) or {}
  metatable.__call = construct and function(_, ...) return construct(...) end
  function metatable.__index(_, key) return inherited(key) or host.missing(name .. '.', key) end
  return setmetatable(class, metatable)
end

---@param value any
---@param class table
---@return boolean
function host.isA(value, class)
  local metatable = type(value) == 'userdata' and getmetatable(value)
  return metatable and metatable.methods == class or false
end

---Gives a class methods that always answer the same.
---@param class table
---@param answers table<string, any>
function host.answers(class, answers)
  for name, answer in pairs(answers) do
    class[name] = function() return answer end
  end
end

---Gives a class methods that read its objects' fields.
---@param class table
---@param fields table<string, string> By the method's name.
function host.getters(class, fields)
  for name, field in pairs(fields) do
    class[name] = function(self) return self[field] end
  end
end

---Gives a table functions that have no outcome here. A test can ask for their calls.
---@param name string The table's.
---@param names string The functions', with spaces between.
function host.recorded(name, names)
  for member in names:gmatch('%S+') do
    _G[name][member] = host.recorder(name == '_G' and member or name .. '.' .. member)
  end
end

host.class('NetworkMessage', NetworkMessage.create)
host.class('db')
host.class('result')
Result = result

setmetatable(_G, { __index = function(_, key) host.missing('', key) end })
