-- Finding creatures, their vocations, and what follows from the host's own methods.

local host = ...

---@param given any An object, an id, a player's guid or a name.
---@return any creature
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

function Creature:getTile() return Tile(self:getPosition()) end

function Creature:getSummons()
  local summons = {}
  for _, creature in ipairs(host.beings()) do
    if creature:getMaster() == self then summons[#summons + 1] = creature end
  end
  return summons
end

function Creature:getZone()
  return self:getTile():hasFlag(TILESTATE_PROTECTIONZONE) and ZONE_PROTECTION or ZONE_NORMAL
end

---There is no combat: the player who attacks a creature has done all the damage that it has.
function Creature:getDamageMap()
  local map = {}
  for _, player in ipairs(Game.getPlayers()) do
    if player:getTarget() == self then
      map[player:getId()] = { total = self:getMaxHealth() - self:getHealth(), ticks = os.mtime() }
    end
  end
  return map
end

---Any name is that of a monster, whose looks are those of one on the map.
host.class('MonsterType', function(name) return setmetatable({ monsterName = name }, MonsterType) end)
host.getters(MonsterType, { name = 'monsterName', getName = 'monsterName' })
host.answers(MonsterType, { isBoss = false, isRewardBoss = false, maxHealth = 100, getMaxHealth = 100 })

function MonsterType:outfit()
  local monster = Monster(self.monsterName)
  if monster then return monster:getOutfit() end
  host.warn(('the outfit of "%s" is not known'):format(self.monsterName), 'put one on the map first')
  return { lookType = 0, lookTypeEx = 0, lookHead = 0, lookBody = 0, lookLegs = 0, lookFeet = 0, lookAddons = 0, lookMount = 0 }
end

MonsterType.getOutfit = MonsterType.outfit

function MonsterType:registerEvent(name) return host.registerFor(self.monsterName, name) end

function Monster:getType() return MonsterType(self:getName()) end

host.class('Vocation', function(given)
  if type(given) == 'table' then return given end
  for index, vocation in ipairs(host.VOCATIONS) do
    if given == index - 1 or tostring(given):lower() == vocation.name:lower() then
      return setmetatable(table.merge({ id = index - 1 }, vocation), Vocation)
    end
  end
end)
host.getters(Vocation, { getId = 'id', getName = 'name', getClientId = 'clientId', getBaseId = 'base' })

function Vocation.__eq(a, b) return a.id == b.id end

function Vocation:getDescription()
  if self.id == 0 then return 'none' end
  return (self.name:find('^E') and 'an ' or 'a ') .. self.name:lower()
end

function Vocation:getBase() return Vocation(self.base) end

function Vocation:getDemotion() return self.base ~= self.id and self:getBase() or nil end

function Vocation:getPromotion()
  for index, vocation in ipairs(host.VOCATIONS) do
    if vocation.base == self.id and index - 1 ~= self.id then return Vocation(index - 1) end
  end
end

VOCATION = { ID = {}, BASE_ID = {} }
for index, vocation in ipairs(host.VOCATIONS) do
  local name = vocation.name:upper():gsub(' ', '_')
  VOCATION.ID[name] = index - 1
  if vocation.base == index - 1 then
    VOCATION.BASE_ID[name] = vocation.base
    Player['is' .. vocation.name] = function(self) return self:getVocation().base == vocation.base end
  end
end
Player.isNone = nil

function Player:getVocation() return Vocation(host.vocation(self)) end

function Player:isPromoted() return self:getVocation():getDemotion() ~= nil end

function Player:isMage() return self:isSorcerer() or self:isDruid() end

function Player:addLevel(levels)
  local level = self:getLevel()
  return self:addExperience(Game.getExperienceForLevel(level + levels) - Game.getExperienceForLevel(level))
end

function Player:setLevel(level) return self:addExperience(Game.getExperienceForLevel(level) - self:getExperience()) end

function Player:addMagicLevel(levels) return self:setMagicLevel(self:getBaseMagicLevel() + levels) end

function Player:addSkillLevel(skill, levels) return self:setSkillLevel(skill, self:getSkillLevel(skill) + levels) end

function Player:addSkill(skill, levels)
  if skill == SKILL_LEVEL then return self:addLevel(levels) end
  if skill == SKILL_MAGLEVEL then return self:addMagicLevel(levels) end
  return self:addSkillLevel(skill, levels)
end

function Player:getBackpack() return self:getSlotItem(CONST_SLOT_BACKPACK) end

function Player:getFreeBackpackSlots() return self:getBackpack() and self:getBackpack():getEmptySlots(true) or 0 end

function Player:getClient() return { version = 1098, os = CLIENTOS_OTCLIENT_LINUX } end

function Player:sendCancelMessage(message)
  return self:sendTextMessage(MESSAGE_STATUS_SMALL, type(message) == 'number' and Game.getReturnMessage(message) or message)
end

-- The world has no parties, guilds or houses.
for _, name in ipairs { 'getParty', 'getGuild', 'getHouse' } do
  Player[name] = function() return nil end
end
host.answers(Player, { isUsingOtClient = true, isOffline = false, getGuildLevel = 0, getGuildNick = '' })
host.recorded('Player', [[
  save addSkillTries addManaSpent addAchievement addAchievementProgress sendOutfitWindow sendTutorial
  addMapMark openChannel sendSingleSoundEffect feed
]])
