-- A player's money in the bank.

local host = ...

---@return integer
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

---@param holder Player|Guild|string A string is a player's name.
---@return Player|Guild|nil
local function accountOf(holder)
  if type(holder) == 'string' then return Player(holder) end
  return holder
end

---@param holder Player|Guild|string
---@param change integer
---@return boolean
local function book(holder, change)
  local account = accountOf(holder)
  if not account or account:getBankBalance() + change < 0 then return false end
  return account:setBankBalance(account:getBankBalance() + change)
end

---@param holder Player|Guild|string
---@param amount integer
---@return boolean
function Bank.credit(holder, amount) return book(holder, amount) end

---@param holder Player|Guild|string
---@param amount integer
---@return boolean
function Bank.debit(holder, amount) return book(holder, -amount) end

---With an amount, it sets the balance.
---@param holder Player|Guild|string
---@param amount? integer
---@return integer|boolean
function Bank.balance(holder, amount)
  if amount then return accountOf(holder):setBankBalance(amount) end
  return accountOf(holder):getBankBalance()
end

---@param holder Player|Guild|string
---@param amount integer
---@return boolean
function Bank.hasBalance(holder, amount) return Bank.balance(holder) >= amount end

---@param player Player
---@param amount integer
---@return boolean
function Bank.deposit(player, amount) return player:removeMoney(amount) and book(player, amount) end

---@param player Player
---@param amount integer
---@return boolean
function Bank.withdraw(player, amount) return book(player, -amount) and player:addMoney(amount) end

---@param from Player|Guild|string
---@param to Player|Guild|string
---@param amount integer
---@return boolean
function Bank.transfer(from, to, amount)
  return book(to, 0) and book(from, -amount) and book(to, amount)
end

Player.addBankBalance = Bank.credit
Player.depositMoney = Bank.deposit
Player.withdrawMoney = Bank.withdraw
