-- The functions of Game that follow from the host's own.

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
local REVERSE_DIRECTIONS = { [0] = 2, 3, 0, 1, 7, 6, 5, 4 }

host.class('Game')
host.answers(Game, { getGameState = GAME_STATE_NORMAL, getWorldType = WORLD_TYPE_PVP })
host.recorded('Game', 'setGameState reload startRaid sendAnimatedText')
host.recorded('_G', 'saveServer cleanMap doSendAnimatedText')
host.answers(_G, { isScriptsInterface = true })

---@return integer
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

---@param direction integer
---@return integer
function Game.getReverseDirection(direction)
  return REVERSE_DIRECTIONS[direction] or DIRECTION_NORTH
end

---There are no stages, so each level has the configuration's rate.
---@return number
function Game.getExperienceStage() return configManager.getNumber(configKeys.RATE_EXPERIENCE) end

---@return table[]
function Game.getHouses() return {} end

---An id is the same on both sides, unless a test has given an item that `clientId`.
---@param clientId integer
---@return integer
function Game.getItemIdByClientId(clientId)
  for _, id in ipairs(host.keys('items')) do
    if host.get('items', id).clientId == clientId then return tonumber(id) end
  end
  return clientId
end

---@param clientId integer
---@return ItemType
function Game.getItemTypeByClientId(clientId)
  return ItemType(Game.getItemIdByClientId(clientId))
end

---@return Vocation[]
function Game.getVocations()
  local vocations = {}
  for index in ipairs(host.VOCATIONS) do vocations[index] = Vocation(index - 1) end
  return vocations
end

local towns = { Town(1) }

---@return Town[]
function Game.getTowns() return table.copy(towns) end

---No list of a server's mounts is read.
---@return table[]
function Game.getMounts() return {} end

---@return ItemType[]
function Game.getCurrencyItems()
  return { ItemType(ITEM_CRYSTAL_COIN), ItemType(ITEM_PLATINUM_COIN), ItemType(ITEM_GOLD_COIN) }
end

---@param value integer
---@return string
function Game.getReturnMessage(value) return RETURN_MESSAGES[value] or 'Sorry, not possible.' end

---@param key integer|string
---@return any
function Game.getStorageValue(key) return host.get('globalStorage', key) end

---@param key integer|string
---@param value any
function Game.setStorageValue(key, value) host.set('globalStorage', key, value) end

---@param account integer
---@param key integer|string
---@return any
function Game.getAccountStorageValue(account, key)
  return host.get('accountStorage', account .. '.' .. key) or -1
end

---@param account integer
---@param key integer|string
---@param value any
---@return boolean
function Game.setAccountStorageValue(account, key, value)
  return host.set('accountStorage', account .. '.' .. key, value)
end

---@param text string
---@param kind? integer
---@return boolean
function Game.broadcastMessage(text, kind)
  for _, player in ipairs(Game.getPlayers()) do
    player:sendTextMessage(kind or MESSAGE_STATUS_WARNING, text)
  end
  return true
end

---@param ip integer
---@return string
function Game.convertIpToString(ip)
  local parts = {}
  for index = 1, 4 do parts[index] = bit.band(bit.rshift(ip, (index - 1) * 8), 255) end
  return table.concat(parts, '.')
end
