-- The functions of older servers, which take a creature or its id first.

local host = ...

local METHODS = {
  Creature = [[
    getCreatureName=getName getCreatureHealth=getHealth getCreatureMaxHealth=getMaxHealth
    getCreaturePosition=getPosition getThingPos=getPosition getThingPosition=getPosition
    getCreatureOutfit=getOutfit doCreatureChangeOutfit=setOutfit getCreatureSpeed=getSpeed
    doCreatureAddHealth=addHealth doCreatureSay=say doTeleportThing=teleportTo doRemoveCreature=remove
    registerCreatureEvent=registerEvent unregisterCreatureEvent=unregisterEvent isCreature=isCreature
    isPlayer=isPlayer isMonster=isMonster isNpc=isNpc doAddCondition=addCondition
    doRemoveCondition=removeCondition getCreatureCondition=hasCondition hasCondition=hasCondition
    getCreatureLookDirection=getDirection doCreatureSetLookDirection=setDirection doChangeSpeed=changeSpeed
    getCreatureBaseSpeed=getBaseSpeed getCreatureSkullType=getSkull doCreatureSetSkullType=setSkull
    setCreatureMaxHealth=setMaxHealth
  ]],
  Player = [[
    getPlayerName=getName getPlayerGUID=getGuid getPlayerAccountId=getAccountId getPlayerIp=getIp
    getPlayerLevel=getLevel getPlayerExperience=getExperience getPlayerMagLevel=getMagicLevel
    getPlayerSkill=getSkillLevel getPlayerSkillLevel=getSkillLevel getPlayerPosition=getPosition
    getPlayerMana=getMana getCreatureMana=getMana getPlayerMaxMana=getMaxMana
    getCreatureMaxMana=getMaxMana getPlayerSoul=getSoul getPlayerStamina=getStamina getPlayerSex=getSex
    getPlayerStorageValue=getStorageValue getCreatureStorage=getStorageValue
    setPlayerStorageValue=setStorageValue doPlayerSetStorageValue=setStorageValue
    doCreatureSetStorage=setStorageValue getPlayerMoney=getMoney doPlayerAddMoney=addMoney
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
    isPlayerUsingOtclient=isUsingOtClient doPlayerSave=save doPlayerAddItemEx=addItemEx
    setCreatureMaxMana=setMaxMana doPlayerSendChannelMessage=sendChannelMessage
    doPlayerAddSkillTry=addSkillTries doPlayerAddSpentMana=addManaSpent doPlayerAddLevel=addLevel
    doPlayerWithdrawMoney=withdrawMoney doPlayerDepositMoney=depositMoney
    getPlayerLearnedInstantSpell=hasLearnedSpell doPlayerLearnInstantSpell=learnSpell
  ]],
}

for class, pairsOfNames in pairs(METHODS) do
  for name, method in pairsOfNames:gmatch('(%w+)=(%w+)') do
    _G[name] = function(given, ...)
      local creature = _G[class](given)
      return creature and creature[method](creature, ...) or false
    end
  end
end

for name, method in pairs { getPlayerVocation = 'getVocation', getPlayerGroupId = 'getGroup', getPlayerTown = 'getTown' } do
  _G[name] = function(given)
    local player = Player(given)
    return player and player[method](player):getId() or false
  end
end

function getPlayerFreeCap(given) return Player(given) and Player(given):getFreeCapacity() / 100 or false end

function getPlayerSlotItem(given, slot)
  return Player(given) and Player(given):getSlotItem(slot) or { uid = 0, itemid = 0, type = 0, actionid = 0 }
end

function getPlayerByName(name) return Player(name) and Player(name):getId() or false end

function getPlayersOnline()
  local ids = {}
  for index, player in ipairs(Game.getPlayers()) do ids[index] = player:getId() end
  return ids
end

function getGlobalStorageValue(key) return Game.getStorageValue(key) or -1 end

function setGlobalStorageValue(key, value)
  Game.setStorageValue(key, value)
  return true
end

function getItemName(id) return ItemType(id):getName() end

function getItemWeight(id, count) return ItemType(id):getWeight(count) / 100 end

function getItemIdByName(name) return host.itemId(name) ~= 0 and host.itemId(name) end

function doRemoveItem(item, count) return Item(item) and item:remove(count) or false end

function doSendMagicEffect(position, effect) return Position(position):sendMagicEffect(effect) end

getStorage, doSetStorage = getGlobalStorageValue, setGlobalStorageValue
getItemNameById = getItemName
getExperienceForLevel = Game.getExperienceForLevel
broadcastMessage, doBroadcastMessage = Game.broadcastMessage, Game.broadcastMessage
