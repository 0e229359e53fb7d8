-- What a server keeps of a player, and its client does not.

local host = ...

local DAY = 86400
local GROUPS = { 'player', 'tutor', 'senior tutor', 'gamemaster', 'community manager', 'god' }

for name, field in pairs {
  Guid = 'guid', AccountId = 'accountId', AccountType = 'accountType', Sex = 'sex', Ip = 'ip',
  BankBalance = 'bankBalance', PremiumDays = 'premiumDays', TibiaCoins = 'tibiaCoins',
  TransferableCoins = 'transferableCoins', LastLoginSaved = 'lastLoginSaved', LastLogout = 'lastLogout',
  SkullTime = 'skullTime', OfflineTrainingSkill = 'offlineTrainingSkill', VipDays = 'premiumDays',
} do
  Player['get' .. name] = function(self) return host.value(self, field) end
end
for name, field in pairs {
  AccountType = 'accountType', Sex = 'sex', BankBalance = 'bankBalance', SkullTime = 'skullTime',
  OfflineTrainingSkill = 'offlineTrainingSkill',
} do
  Player['set' .. name] = function(self, value) return host.setValue(self, field, value) end
end
for name, field in pairs {
  PremiumDays = 'premiumDays', TibiaCoins = 'tibiaCoins', TransferableCoins = 'transferableCoins',
} do
  Player['add' .. name] = function(self, amount)
    return host.setValue(self, field, host.value(self, field) + amount)
  end
  Player['remove' .. name] = function(self, amount)
    local left = host.value(self, field) - amount
    return left >= 0 and host.setValue(self, field, left)
  end
end

---@return boolean
function Player:isPremium() return self:getPremiumDays() > 0 or host.stats(self).premium end

Player.isVip = Player.isPremium

---@return number
function Player:getPremiumTime() return self:getPremiumDays() * DAY end

---@param seconds number
---@return boolean
function Player:addPremiumTime(seconds) return self:addPremiumDays(seconds / DAY) end

---@param seconds number
---@return boolean
function Player:removePremiumTime(seconds) return self:removePremiumDays(seconds / DAY) end

---@param seconds number
---@return boolean
function Player:setPremiumTime(seconds) return host.setValue(self, 'premiumDays', seconds / DAY) end

---A server's own library builds the other functions on this one, so it must not use them.
---@return integer
function Player:getPremiumEndsAt()
  local days = host.value(self, 'premiumDays')
  return days > 0 and os.time() + days * DAY or 0
end

---@param time integer
---@return boolean
function Player:setPremiumEndsAt(time)
  return host.setValue(self, 'premiumDays', math.max(time - os.time(), 0) / DAY)
end

for store, names in pairs {
  mounts = { has = 'hasMount', add = 'addMount', remove = 'removeMount' },
  blessings = { has = 'hasBlessing', add = 'addBlessing', remove = 'removeBlessing' },
  spells = { has = 'hasLearnedSpell', add = 'learnSpell', remove = 'forgetSpell' },
} do
  local function has(self, key) return key ~= nil and host.get(store, key, self) == true end
  Player[names.has] = has
  Player[names.add] = function(self, key)
    return key ~= nil and not has(self, key) and host.set(store, key, true, self)
  end
  Player[names.remove] = function(self, key)
    return has(self, key) and host.set(store, key, nil, self)
  end
end

---@param lookType integer
---@param addons? integer
---@return boolean
function Player:hasOutfit(lookType, addons)
  local owned = host.get('outfits', lookType, self)
  return owned ~= nil and bit.band(owned, addons or 0) == (addons or 0)
end

Player.canWearOutfit = Player.hasOutfit

---@param lookType integer
---@param addons? integer
---@return boolean
function Player:addOutfitAddon(lookType, addons)
  return host.set('outfits', lookType, bit.bor(host.get('outfits', lookType, self) or 0, addons or 0), self)
end

---@param lookType integer
---@return boolean
function Player:addOutfit(lookType) return self:addOutfitAddon(lookType, 0) end

---@param lookType integer
---@return boolean
function Player:removeOutfit(lookType)
  return self:hasOutfit(lookType) and host.set('outfits', lookType, nil, self)
end

---@param lookType integer
---@param addons integer
---@return boolean
function Player:removeOutfitAddon(lookType, addons)
  local owned = host.get('outfits', lookType, self)
  return owned ~= nil and host.set('outfits', lookType, bit.band(owned, bit.bnot(addons)), self)
end

host.class('Group', function(id) return GROUPS[id] and setmetatable({ id = id, name = GROUPS[id] }, Group) end)
host.getters(Group, { getId = 'id', getName = 'name' })

host.answers(Group, { hasFlag = false })
host.answers(Player, { hasFlag = false })

---@return boolean
function Group:getAccess() return self.id >= GROUP_TYPE_GAMEMASTER end

---@return Group
function Player:getGroup() return Group(host.value(self, 'groupId')) end

---@param group Group
---@return boolean
function Player:setGroup(group) return host.setValue(self, 'groupId', group:getId()) end

---@return Town
function Player:getTown() return Town(host.value(self, 'townId')) end

---@param town Town
---@return boolean
function Player:setTown(town) return host.setValue(self, 'townId', town:getId()) end
