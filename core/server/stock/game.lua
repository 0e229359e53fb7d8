-- The rest of Game, the configuration, the log, and the helpers of the servers' own libraries.

local host = ...

local RETURN_MESSAGES = {
  [RETURNVALUE_NOTENOUGHROOM] = 'There is not enough room.',
  [RETURNVALUE_CONTAINERNOTENOUGHROOM] = 'You cannot put more objects in this container.',
  [RETURNVALUE_NOTENOUGHCAPACITY] = 'This object is too heavy for you to carry.',
  [RETURNVALUE_PLAYERWITHTHISNAMEISNOTONLINE] = 'A player with this name is not online.',
  [RETURNVALUE_NOTENOUGHLEVEL] = 'Your level is too low.',
  [RETURNVALUE_NOTENOUGHMANA] = 'You do not have enough mana.',
  [RETURNVALUE_YOUAREEXHAUSTED] = 'You are exhausted.',
  [RETURNVALUE_YOUNEEDPREMIUMACCOUNT] = 'You need a premium account.',
}

host.class('Game')
host.answers(Game, { getGameState = GAME_STATE_NORMAL, getWorldType = WORLD_TYPE_PVP })
host.recorded('Game', 'setGameState reload startRaid sendAnimatedText')
host.recorded('_G', 'saveServer cleanMap doSendAnimatedText')
host.answers(_G, { isScriptsInterface = true })

function Game.getPlayerCount() return #Game.getPlayers() end

for kind, class in pairs { Monster = Monster, Npc = Npc } do
  Game['get' .. kind .. 'Count'] = function()
    local count = 0
    for _, creature in ipairs(host.beings()) do
      if host.isA(creature, class) then count = count + 1 end
    end
    return count
  end
end

function Game.getReverseDirection(direction) return ({ [0] = 2, 3, 0, 1, 7, 6, 5, 4 })[direction] or DIRECTION_NORTH end

---There are no stages, so each level has the configuration's rate.
function Game.getExperienceStage() return configManager.getNumber(configKeys.RATE_EXPERIENCE) end

function Game.getHouses() return {} end

---An id is the same on both sides, unless a test has given an item that `clientId`.
function Game.getItemIdByClientId(clientId)
  for _, id in ipairs(host.keys('items')) do
    if host.get('items', id).clientId == clientId then return tonumber(id) end
  end
  return clientId
end

function Game.getItemTypeByClientId(clientId) return ItemType(Game.getItemIdByClientId(clientId)) end

function Game.getVocations()
  local vocations = {}
  for index in ipairs(host.VOCATIONS) do vocations[index] = Vocation(index - 1) end
  return vocations
end

local towns = { Town(1) }

function Game.getTowns() return table.copy(towns) end

---No list of a server's mounts is read.
function Game.getMounts() return {} end

function Game.getCurrencyItems()
  return { ItemType(ITEM_CRYSTAL_COIN), ItemType(ITEM_PLATINUM_COIN), ItemType(ITEM_GOLD_COIN) }
end

function Game.getReturnMessage(value) return RETURN_MESSAGES[value] or 'Sorry, not possible.' end

function Game.getStorageValue(key) return host.get('globalStorage', key) end

function Game.setStorageValue(key, value) host.set('globalStorage', key, value) end

function Game.getAccountStorageValue(account, key) return host.get('accountStorage', account .. '.' .. key) or -1 end

function Game.setAccountStorageValue(account, key, value) return host.set('accountStorage', account .. '.' .. key, value) end

function Game.broadcastMessage(text, kind)
  for _, player in ipairs(Game.getPlayers()) do
    player:sendTextMessage(kind or MESSAGE_STATUS_WARNING, text)
  end
  return true
end

function Game.convertIpToString(ip)
  local parts = {}
  for index = 1, 4 do parts[index] = bit.band(bit.rshift(ip, (index - 1) * 8), 255) end
  return table.concat(parts, '.')
end

function host.warnOfSetting(key)
  host.warn('the configuration has no ' .. key, ('give it with ServerDouble.set { config = { %s = … } }'):format(key))
end

local FOLDERS = { DATA_DIRECTORY = DATA_DIRECTORY, CORE_DIRECTORY = CORE_DIRECTORY }

---Each key stands for its own name.
configKeys = setmetatable({}, { __index = function(_, name) return name end })
host.class('configManager')
for name, unset in pairs { getNumber = 0, getFloat = 0, getString = '', getBoolean = false } do
  configManager[name] = function(key)
    local value = host.get('config', key)
    if value == nil then value = FOLDERS[key] end
    if value ~= nil then return value end
    host.warnOfSetting(key)
    return unset
  end
end

---Canary's log, which puts its further arguments in the place of each `{}`.
host.class('logger')
Spdlog = logger
for name, write in pairs { trace = pdebug, debug = pdebug, info = pinfo, warn = pwarning, error = perror } do
  logger[name] = function(format, ...)
    local values, index = { ... }, 0
    write((tostring(format):gsub('{}', function()
      index = index + 1
      return tostring(values[index])
    end)))
  end
end

local startedAt = os.time() * 1000 - g_clock.millis()

function os.mtime() return startedAt + g_clock.millis() end

systemTime = os.mtime

function getWorldUpTime() return math.floor(g_clock.seconds()) end

function isInArray(list, value) return table.contains(list, value) end

function isNumber(value) return tonumber(value) ~= nil end

function getDistanceBetween(from, to)
  return math.max(math.abs(from.x - to.x), math.abs(from.y - to.y)) + (from.z ~= to.z and 15 or 0)
end

local splitAtText = string.split

---A server splits at each of the characters. A module's scripts keep the client's way.
function string:split(separators)
  if host.isModule() then return splitAtText(self, separators) end
  local parts = {}
  for part in tostring(self):gmatch('[^' .. (separators or '%s') .. ']+') do parts[#parts + 1] = part end
  return parts
end

function string:splitTrimmed(separator)
  local parts = self:split(separator)
  for index, part in ipairs(parts) do parts[index] = part:trim() end
  return parts
end

function string:splitFirst(separator)
  local first, last = self:find(separator, 1, true)
  if not first then return self end
  return self:sub(1, first - 1), self:sub(last + 1)
end

string.trimSpace = string.trim

---@param value any
---@return string code What `table.unserialize` reads.
function table.serialize(value)
  if type(value) == 'string' then return ('%q'):format(value) end
  if type(value) ~= 'table' then return tostring(value) end
  local fields = {}
  for key, item in pairs(value) do
    fields[#fields + 1] = ('[%s] = %s'):format(table.serialize(key), table.serialize(item))
  end
  return '{' .. table.concat(fields, ', ') .. '}'
end

function table.unserialize(code) return assert(loadstring('return ' .. code))() end

function table.create() return {} end

function table.pack(...) return { n = select('#', ...), ... } end
