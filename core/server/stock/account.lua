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
  Player['add' .. name] = function(self, amount) return host.setValue(self, field, host.value(self, field) + amount) end
  Player['remove' .. name] = function(self, amount)
    local left = host.value(self, field) - amount
    return left >= 0 and host.setValue(self, field, left)
  end
end

function Player:isPremium() return self:getPremiumDays() > 0 or host.stats(self).premium end

Player.isVip = Player.isPremium

function Player:getPremiumTime() return self:getPremiumDays() * DAY end

function Player:addPremiumTime(seconds) return self:addPremiumDays(seconds / DAY) end

function Player:removePremiumTime(seconds) return self:removePremiumDays(seconds / DAY) end

function Player:setPremiumTime(seconds) return host.setValue(self, 'premiumDays', seconds / DAY) end

---A server's own library builds the other functions on this one, so it must not use them.
function Player:getPremiumEndsAt()
  local days = host.value(self, 'premiumDays')
  return days > 0 and os.time() + days * DAY or 0
end

function Player:setPremiumEndsAt(time) return host.setValue(self, 'premiumDays', math.max(time - os.time(), 0) / DAY) end

function Player:getTotalMoney() return self:getMoney() + self:getBankBalance() end

---Pays with coins, and the rest from the bank.
---@param amount integer
---@return boolean
function Player:removeTotalMoney(amount)
  if amount > self:getTotalMoney() then return false end
  local coins = math.min(amount, self:getMoney())
  return self:removeMoney(coins) and self:setBankBalance(self:getBankBalance() - (amount - coins))
end

Player.removeMoneyBank = Player.removeTotalMoney
Player.removeMoneyNpc = Player.removeTotalMoney

---Canary's library builds a player's methods on this, so it must not use them.
host.class('Bank')

---@param holder any A player, its name, or a guild.
---@return any account
local function accountOf(holder)
  if type(holder) == 'string' then return Player(holder) end
  return holder
end

---@param holder any
---@param change integer
---@return boolean
local function book(holder, change)
  local account = accountOf(holder)
  if not account or account:getBankBalance() + change < 0 then return false end
  return account:setBankBalance(account:getBankBalance() + change)
end

function Bank.credit(holder, amount) return book(holder, amount) end

function Bank.debit(holder, amount) return book(holder, -amount) end

---With an amount, it sets the balance.
function Bank.balance(holder, amount)
  if amount then return accountOf(holder):setBankBalance(amount) end
  return accountOf(holder):getBankBalance()
end

function Bank.hasBalance(holder, amount) return Bank.balance(holder) >= amount end

function Bank.deposit(player, amount) return player:removeMoney(amount) and book(player, amount) end

function Bank.withdraw(player, amount) return book(player, -amount) and player:addMoney(amount) end

function Bank.transfer(from, to, amount) return book(to, 0) and book(from, -amount) and book(to, amount) end

Player.addBankBalance, Player.depositMoney, Player.withdrawMoney = Bank.credit, Bank.deposit, Bank.withdraw

---By the id of a monster or an NPC.
local storages = {}

---As in newer TFS, whose library builds a player's on these: a value that is not set is nil.
function Creature:getStorageValue(key)
  if self:isPlayer() then return host.get('storage', key, self) end
  return (storages[self:getId()] or {})[tostring(key)]
end

local function keep(creature, key, value)
  if type(value) == 'boolean' then value = value and 1 or 0 end
  -- What comes in a buffer is a text, and a server keeps it as a number.
  if tonumber(value) then value = math.modf(tonumber(value)) end
  if value == -1 then value = nil end
  if creature:isPlayer() then return host.set('storage', key, value, creature) end
  storages[creature:getId()] = storages[creature:getId()] or {}
  storages[creature:getId()][tostring(key)] = value
  return true
end

Creature.setStorageValue = keep

function Creature:removeStorageValue(key) return keep(self, key, nil) end

function Player:getStorageValue(key) return host.get('storage', key, self) or -1 end

function Player:getAccountStorageValue(key) return Game.getAccountStorageValue(self:getAccountId(), key) end

function Player:setAccountStorageValue(key, value) return Game.setAccountStorageValue(self:getAccountId(), key, value) end

for store, names in pairs {
  mounts = { 'hasMount', 'addMount', 'removeMount' },
  blessings = { 'hasBlessing', 'addBlessing', 'removeBlessing' },
  spells = { 'hasLearnedSpell', 'learnSpell', 'forgetSpell' },
} do
  local function has(self, key) return key ~= nil and host.get(store, key, self) == true end
  Player[names[1]] = has
  Player[names[2]] = function(self, key) return key ~= nil and not has(self, key) and host.set(store, key, true, self) end
  Player[names[3]] = function(self, key) return has(self, key) and host.set(store, key, nil, self) end
end

function Player:hasOutfit(lookType, addons)
  local owned = host.get('outfits', lookType, self)
  return owned ~= nil and bit.band(owned, addons or 0) == (addons or 0)
end

Player.canWearOutfit = Player.hasOutfit

function Player:addOutfitAddon(lookType, addons)
  return host.set('outfits', lookType, bit.bor(host.get('outfits', lookType, self) or 0, addons or 0), self)
end

function Player:addOutfit(lookType) return self:addOutfitAddon(lookType, 0) end

function Player:removeOutfit(lookType) return self:hasOutfit(lookType) and host.set('outfits', lookType, nil, self) end

function Player:removeOutfitAddon(lookType, addons)
  local owned = host.get('outfits', lookType, self)
  return owned ~= nil and host.set('outfits', lookType, bit.band(owned, bit.bnot(addons)), self)
end

host.class('Group', function(id) return GROUPS[id] and setmetatable({ id = id, name = GROUPS[id] }, Group) end)
host.getters(Group, { getId = 'id', getName = 'name' })

host.answers(Group, { hasFlag = false })
host.answers(Player, { hasFlag = false })

function Group:getAccess() return self.id >= GROUP_TYPE_GAMEMASTER end

function Player:getGroup() return Group(host.value(self, 'groupId')) end

function Player:setGroup(group) return host.setValue(self, 'groupId', group:getId()) end

function Player:getTown() return Town(host.value(self, 'townId')) end

function Player:setTown(town) return host.setValue(self, 'townId', town:getId()) end

---Canary's store of values, whose scopes are the starts of its keys.
---@param store string
---@param prefix string
---@param player? any
---@return table
local function scopeOf(store, prefix, player)
  local scope = {}
  ---Scripts call these with a dot, and with a colon.
  local function define(name, body)
    scope[name] = function(first, ...)
      if first == scope then return body(...) end
      return body(first, ...)
    end
  end
  define('get', function(key) return host.get(store, prefix .. key, player) end)
  define('set', function(key, value) return host.set(store, prefix .. key, value, player) end)
  define('remove', function(key) return host.set(store, prefix .. key, nil, player) end)
  define('scoped', function(name) return scopeOf(store, prefix .. name .. '.', player) end)
  define('keys', function()
    local keys = {}
    for _, key in ipairs(host.keys(store, player)) do
      if key:starts(prefix) then keys[#keys + 1] = key:sub(#prefix + 1) end
    end
    return keys
  end)
  return scope
end

function Player:kv() return scopeOf('kv', '', self) end

---Canary's waiting times, in seconds.
function Player:setExhaustion(name, seconds) return self:kv():scoped('exhaustion'):set(name, os.time() + seconds) end

function Player:getExhaustion(name) return math.max((self:kv():scoped('exhaustion'):get(name) or 0) - os.time(), 0) end

function Player:hasExhaustion(name) return self:getExhaustion(name) > 0 end

kv = scopeOf('globalKv', '')
KV = kv
