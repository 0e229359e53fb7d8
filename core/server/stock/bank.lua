-- A player's money in the bank.

local host = ...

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

Player.addBankBalance = Bank.credit
Player.depositMoney = Bank.deposit
Player.withdrawMoney = Bank.withdraw
