-- Vocations, levels and skills.

local host = ...

host.class('Vocation', function(given)
  if type(given) == 'table' then return given end
  for index, vocation in ipairs(host.VOCATIONS) do
    if given == index - 1 or tostring(given):lower() == vocation.name:lower() then
      return setmetatable(table.merge({ id = index - 1 }, vocation), Vocation)
    end
  end
end)
host.getters(Vocation, { getId = 'id', getName = 'name', getClientId = 'clientId', getBaseId = 'base' })

---@param a Vocation
---@param b Vocation
---@return boolean
function Vocation.__eq(a, b) return a.id == b.id end

---@return string
function Vocation:getDescription()
  if self.id == 0 then return 'none' end
  return (self.name:find('^E') and 'an ' or 'a ') .. self.name:lower()
end

---What a level gives of health, mana and capacity, by the base's id, as both servers ship it.
local GAINS = {
  [0] = { 5, 5, 1000 }, { 5, 30, 1000 }, { 5, 30, 1000 }, { 10, 15, 2000 }, { 15, 5, 2500 }, [9] = { 10, 10, 2500 },
}
for index, name in ipairs { 'getHealthGain', 'getManaGain', 'getCapacityGain' } do
  Vocation[name] = function(self) return GAINS[self.base][index] end
end

---@return integer
function Vocation:getMaxSoul() return self.base == self.id and 100 or 200 end

---@return integer
function Player:getMaxSoul() return self:getVocation():getMaxSoul() end

---@return Vocation
function Vocation:getBase() return Vocation(self.base) end

---A server's own library builds `getBase` on this one, so it must not use that.
---@return Vocation?
function Vocation:getDemotion() return self.base ~= self.id and Vocation(self.base) or nil end

---@return Vocation?
function Vocation:getPromotion()
  for index, vocation in ipairs(host.VOCATIONS) do
    if vocation.base == self.id and index - 1 ~= self.id then return Vocation(index - 1) end
  end
end

VOCATION = { ID = {}, BASE_ID = {}, CLIENT_ID = {} }
for index, vocation in ipairs(host.VOCATIONS) do
  local name = vocation.name:upper():gsub(' ', '_')
  VOCATION.ID[name] = index - 1
  VOCATION.CLIENT_ID[name] = vocation.clientId
  if vocation.base == index - 1 then
    VOCATION.BASE_ID[name] = vocation.base
  end
end

for _, name in ipairs { 'Sorcerer', 'Druid', 'Paladin', 'Knight', 'Monk' } do
  Player['is' .. name] = function(self) return self:getVocation():getBase() == Vocation(name) end
end

---@return Vocation
function Player:getVocation() return Vocation(host.vocation(self)) end

---@return boolean
function Player:isPromoted() return self:getVocation():getDemotion() ~= nil end

---@return boolean
function Player:isMage() return self:isSorcerer() or self:isDruid() end

---@param levels integer
---@return boolean
function Player:addLevel(levels)
  local level = self:getLevel()
  return self:addExperience(Game.getExperienceForLevel(level + levels) - Game.getExperienceForLevel(level))
end

---@param level integer
---@return boolean
function Player:setLevel(level)
  return self:addExperience(Game.getExperienceForLevel(level) - self:getExperience())
end

---@param levels integer
---@return boolean
function Player:addMagicLevel(levels)
  return self:setMagicLevel(self:getBaseMagicLevel() + levels)
end

---@param skill integer
---@param levels integer
---@return boolean
function Player:addSkillLevel(skill, levels)
  return self:setSkillLevel(skill, self:getSkillLevel(skill) + levels)
end

---@param skill integer
---@param levels integer
---@return boolean
function Player:addSkill(skill, levels)
  if skill == SKILL_LEVEL then return self:addLevel(levels) end
  if skill == SKILL_MAGLEVEL then return self:addMagicLevel(levels) end
  return self:addSkillLevel(skill, levels)
end

-- Every vocation learns every skill at this one pace.
local FIRST_TRIES, FIRST_MANA, GROWTH = 50, 1600, 1.1

---@param _ any
---@param level integer
---@return integer
function Vocation:getRequiredSkillTries(_, level)
  return math.floor(FIRST_TRIES * GROWTH ^ math.max(level - 11, 0))
end

---@param level integer
---@return integer
function Vocation:getRequiredManaSpent(level)
  return math.floor(FIRST_MANA * GROWTH ^ math.max(level - 1, 0))
end

---@param skill integer
---@return integer
function Player:getSkillTries(skill) return host.get('skillTries', skill, self) or 0 end

---@return integer
function Player:getManaSpent() return self:getSkillTries(SKILL_MAGLEVEL) end

---@param player Player
---@param skill integer
---@return integer
local function triesToAdvance(player, skill)
  if skill == SKILL_MAGLEVEL then return Vocation:getRequiredManaSpent(player:getBaseMagicLevel() + 1) end
  return Vocation:getRequiredSkillTries(skill, player:getSkillLevel(skill) + 1)
end

---@param skill integer
---@param tries integer
---@return boolean
function Player:addSkillTries(skill, tries)
  local left = self:getSkillTries(skill) + tries
  while left >= triesToAdvance(self, skill) do
    left = left - triesToAdvance(self, skill)
    if skill == SKILL_MAGLEVEL then
      self:setMagicLevel(self:getBaseMagicLevel() + 1)
    else
      self:setSkillLevel(skill, self:getSkillLevel(skill) + 1)
    end
  end
  return host.set('skillTries', skill, left, self)
end

---@param mana integer
---@return boolean
function Player:addManaSpent(mana) return self:addSkillTries(SKILL_MAGLEVEL, mana) end
