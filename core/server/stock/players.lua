-- A player's bags, and what it is sent.

local host = ...

---@return Item?
function Player:getBackpack() return self:getSlotItem(CONST_SLOT_BACKPACK) end

---@return integer
function Player:getFreeBackpackSlots()
  local backpack = self:getBackpack()
  return backpack and backpack:getEmptySlots(true) or 0
end

---@return table
function Player:getClient() return { version = 1098, os = CLIENTOS_OTCLIENT_LINUX } end

---@param message string|integer
---@return boolean
function Player:sendCancelMessage(message)
  if type(message) == 'number' then message = Game.getReturnMessage(message) end
  return self:sendTextMessage(MESSAGE_STATUS_SMALL, message)
end

---@param speaker Creature
---@param text string
---@param kind? integer
---@return boolean
function Player:sendPrivateMessage(speaker, text, kind)
  return self:sendChannelMessage(speaker:getName(), text, kind or TALKTYPE_PRIVATE_FROM, 0)
end

---@param speaker Creature
---@param kind integer
---@param text string
---@param channel integer
---@return boolean
function Player:channelSay(speaker, kind, text, channel)
  return self:sendChannelMessage(speaker:getName(), text, kind, channel)
end

---@param spell integer
---@param time integer
---@return boolean
function Player:sendSpellCooldown(spell, time)
  return host.signal(self, 'onSpellCooldown', spell, time)
end

---@param group integer
---@param time integer
---@return boolean
function Player:sendSpellGroupCooldown(group, time)
  return host.signal(self, 'onSpellGroupCooldown', group, time)
end

---Inboxes and depots, by a player's guid and their name. No client sees into them.
local chests = {}
local CHEST_CAPACITY = 255

for method, id in pairs { getInbox = 12902, getStoreInbox = 23396, getDepotChest = 3502 } do
  Player[method] = function(self)
    local key = self:getGuid() .. method
    chests[key] = chests[key] or Game.createContainer(id, CHEST_CAPACITY)
    return chests[key]
  end
end

host.answers(Player, { isUsingOtClient = true, isOffline = false })
host.recorded('Player', [[
  save addAchievement addAchievementProgress sendOutfitWindow sendTutorial addMapMark openChannel
  sendSingleSoundEffect sendResourceBalance takeScreenshot setGhostMode feed addOfflineTrainingTime
  addOfflineTrainingTries sendMagicEffect sendCreatureSquare sendWorldLight sendWorldTime setMapShader
  setClientExpDisplay setClientStaminaBonusDisplay setClientLowLevelBonusDisplay
]])
