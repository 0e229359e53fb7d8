-- The functions of older servers, which take a creature, an item or its id first.

local host = ...

---By class, each function and the method that it stands for.
local METHODS = {
  Creature = [[
    getCreatureName=getName getCreatureHealth=getHealth getCreatureMaxHealth=getMaxHealth
    getCreaturePosition=getPosition
    getCreatureOutfit=getOutfit doCreatureChangeOutfit=setOutfit getCreatureSpeed=getSpeed
    doCreatureAddHealth=addHealth doCreatureSay=say doTeleportThing=teleportTo doRemoveCreature=remove
    registerCreatureEvent=registerEvent unregisterCreatureEvent=unregisterEvent isCreature=isCreature
    isPlayer=isPlayer isMonster=isMonster isNpc=isNpc doAddCondition=addCondition
    doRemoveCondition=removeCondition getCreatureCondition=hasCondition hasCondition=hasCondition
    getCreatureLookDirection=getDirection doCreatureSetLookDirection=setDirection doChangeSpeed=changeSpeed
    getCreatureBaseSpeed=getBaseSpeed getCreatureSkullType=getSkull doCreatureSetSkullType=setSkull
    setCreatureMaxHealth=setMaxHealth doCreatureSetStorage=setStorageValue
  ]],
  Player = [[
    getPlayerName=getName getPlayerGUID=getGuid getPlayerAccountId=getAccountId getPlayerIp=getIp
    getPlayerLevel=getLevel getPlayerExperience=getExperience getPlayerMagLevel=getMagicLevel
    getPlayerSkill=getSkillLevel getPlayerSkillLevel=getSkillLevel getPlayerPosition=getPosition
    getPlayerMana=getMana getCreatureMana=getMana getPlayerMaxMana=getMaxMana
    getCreatureMaxMana=getMaxMana getPlayerSoul=getSoul getPlayerStamina=getStamina getPlayerSex=getSex
    getPlayerStorageValue=getStorageValue
    setPlayerStorageValue=setStorageValue doPlayerSetStorageValue=setStorageValue
    getPlayerMoney=getMoney doPlayerAddMoney=addMoney
    doPlayerRemoveMoney=removeMoney getPlayerBalance=getBankBalance doPlayerSetBalance=setBankBalance
    getPlayerItemCount=getItemCount doPlayerAddItem=addItem doPlayerRemoveItem=removeItem
    doPlayerAddExp=addExperience doPlayerAddExperience=addExperience doPlayerAddMana=addMana
    doCreatureAddMana=addMana doPlayerAddSoul=addSoul doPlayerSetVocation=setVocation
    doPlayerSetSex=setSex isPremium=isPremium getPlayerPremiumDays=getPremiumDays
    doPlayerAddPremiumDays=addPremiumDays doPlayerRemovePremiumDays=removePremiumDays
    doPlayerAddOutfit=addOutfitAddon canPlayerWearOutfit=hasOutfit doPlayerAddMount=addMount
    getPlayerMount=hasMount getPlayerBlessing=hasBlessing doPlayerAddBlessing=addBlessing
    doPlayerSendTextMessage=sendTextMessage doPlayerSendCancel=sendCancelMessage
    doPlayerSendDefaultCancel=sendCancelMessage doPlayerPopupFYI=popupFYI doShowTextDialog=showTextDialog
    doSendPlayerExtendedOpcode=sendExtendedOpcode doPlayerSendExtendedOpcode=sendExtendedOpcode
    isPlayerUsingOtclient=isUsingOtClient doPlayerSave=save getPlayerGuildLevel=getGuildLevel
    setCreatureMaxMana=setMaxMana doPlayerSendChannelMessage=sendChannelMessage
    doPlayerAddSkillTry=addSkillTries doPlayerAddSpentMana=addManaSpent doPlayerAddLevel=addLevel
    doPlayerWithdrawMoney=withdrawMoney doPlayerDepositMoney=depositMoney
    getPlayerLearnedInstantSpell=hasLearnedSpell doPlayerLearnInstantSpell=learnSpell
  ]],
  Item = [[
    doRemoveItem=remove getItemAttribute=getAttribute doItemSetAttribute=setAttribute
    doItemEraseAttribute=removeAttribute doSetItemActionId=setActionId doTransformItem=transform
    isContainer=isContainer getContainerSize=getSize getContainerCap=getCapacity
    doAddContainerItem=addItem
  ]],
}

for class, pairsOfNames in pairs(METHODS) do
  for name, method in pairsOfNames:gmatch('(%w+)=(%w+)') do
    _G[name] = function(given, ...)
      local object = _G[class](given)
      return object and object[method](object, ...) or false
    end
  end
end

for name, method in pairs {
  getPlayerVocation = 'getVocation', getPlayerGroupId = 'getGroup', getPlayerTown = 'getTown',
} do
  _G[name] = function(given)
    local player = Player(given)
    return player and player[method](player):getId() or false
  end
end

---@return table item What stands for an empty slot.
function host.noItem() return { uid = 0, itemid = 0, type = 0, actionid = 0 } end

---@param given any
---@param key integer|string
---@return any
function getCreatureStorage(given, key)
  local creature = Creature(given)
  return creature and (creature:getStorageValue(key) or -1) or false
end

---@param given any
---@return number|false
function getPlayerFreeCap(given)
  local player = Player(given)
  return player and player:getFreeCapacity() / 100 or false
end

---@param given any
---@param slot integer
---@return any
function getPlayerSlotItem(given, slot)
  local player = Player(given)
  return player and player:getSlotItem(slot) or host.noItem()
end

---@param name string
---@return integer|false
function getPlayerByName(name)
  local player = Player(name)
  return player and player:getId() or false
end

---@return integer[]
function getPlayersOnline()
  local ids = {}
  for index, player in ipairs(Game.getPlayers()) do ids[index] = player:getId() end
  return ids
end

---@param key integer|string
---@return any
function getGlobalStorageValue(key) return Game.getStorageValue(key) or -1 end

---@param key integer|string
---@param value any
---@return boolean
function setGlobalStorageValue(key, value)
  Game.setStorageValue(key, value)
  return true
end

---@param id any
---@return string
function getItemName(id) return ItemType(id):getName() end

---@param id any
---@param count? integer
---@return number
function getItemWeight(id, count) return ItemType(id):getWeight(count) / 100 end

---@param name string
---@return integer|false
function getItemIdByName(name)
  local id = host.itemId(name)
  return id ~= 0 and id
end

---@param given any
---@param item any
---@param mayDrop? boolean
---@return integer|false
function doPlayerAddItemEx(given, item, mayDrop)
  local player = Player(given)
  return player and player:addItemEx(Item(item), mayDrop) or false
end

---@param given any A creature or an item.
---@return table|false
function getThingPos(given)
  local thing = Creature(given) or Item(given)
  return thing and thing:getPosition() or false
end

---@param position Position
---@param effect integer
---@return boolean
function doSendMagicEffect(position, effect) return Position(position):sendMagicEffect(effect) end

getStorage, doSetStorage = getGlobalStorageValue, setGlobalStorageValue
getThingPosition = getThingPos
getItemNameById = getItemName
getExperienceForLevel = Game.getExperienceForLevel
broadcastMessage, doBroadcastMessage = Game.broadcastMessage, Game.broadcastMessage
