-- Revscripts: a script makes an event, gives it a function, and registers it.

local host = ...

local GROUP_IDS = { normal = 1, tutor = 2, seniortutor = 3, gamemaster = 4, communitymanager = 5, god = 6 }

---@param kind string
---@param settle fun(settings: table, ...) Takes the arguments that an event is made with.
---@return table class
local function eventClass(kind, settle)
  local class
  class = host.class(kind, function(...)
    local event = setmetatable({ __settings = { kind = kind } }, class)
    settle(event.__settings, ...)
    return event
  end)
  for _, callback in ipairs(host.CALLBACKS[kind]) do
    class[callback] = function(self, run) self[callback] = run end
  end

  ---Its function's name says what it is for, so `type` has nothing to add.
  function class:type() return true end

  function class:register()
    for _, callback in ipairs(host.CALLBACKS[kind]) do
      local run = rawget(self, callback)
      self.__settings.callback = callback
      if run then return host.register(self.__settings, run) end
    end
    host.warn(('this %s has none of %s'):format(kind, table.concat(host.CALLBACKS[kind], ', ')))
    return false
  end

  return class
end

---@param field string
---@param convert? function
---@return function method
local function setter(field, convert)
  return function(self, value)
    self.__settings[field] = convert and convert(value) or value
    return true
  end
end

---@param settings table
---@param name any
local function named(settings, name) settings.name = tostring(name) end

eventClass('CreatureEvent', named)

eventClass('GlobalEvent', named)
GlobalEvent.interval = setter('interval', tonumber)
GlobalEvent.time = setter('time', tostring)

eventClass('TalkAction', function(settings, ...) settings.words = { ... } end)
TalkAction.separator = setter('separator')
TalkAction.setDescription = setter('description')
TalkAction.accountType = setter('leastAccountType')
TalkAction.access = setter('leastGroup', function(needed) return needed and GROUP_TYPE_GAMEMASTER or 0 end)
TalkAction.groupType = setter('leastGroup', function(group) return GROUP_IDS[tostring(group):lower()] end)

eventClass('Action', function(settings) settings.itemIds, settings.actionIds = {}, {} end)
host.answers(Action, { allowFarUse = true, blockWalls = true, checkFloor = true })

---@param ... integer
function Action:id(...) table.insertall(self.__settings.itemIds, { ... }) end

---@param ... integer
function Action:aid(...) table.insertall(self.__settings.actionIds, { ... }) end

function Action:uid()
  host.warn('no item has a unique id here', 'use aid, with item:setActionId')
end

Action.position = Action.uid
