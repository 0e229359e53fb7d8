-- The server's half, as TFS and Canary take it in data/scripts. It needs their json library.

local OPCODE = 177
---A new customer gets some gold, once: this storage key remembers it.
local GIFT, WELCOMED = 80, 17700
local OFFERS = {
  { name = 'Health potion', item = 266, price = 50 },
  { name = 'Mana potion', item = 268, price = 56 },
  { name = 'Rope', item = 3003, price = 50 },
}

---The price is the server's own: a client may send anything.
---@return string? refusal
local function sell(player, offer)
  if not offer then return 'There is no such offer.' end
  if not player:removeMoney(offer.price) then return ('You need %d gold.'):format(offer.price) end
  player:addItem(offer.item, 1)
end

local request = CreatureEvent('ShopRequest')

function request.onExtendedOpcode(player, opcode, buffer)
  if opcode ~= OPCODE then return end
  local isJson, asked = pcall(json.decode, buffer)
  if not isJson or type(asked) ~= 'table' then return end
  if player:getStorageValue(WELCOMED) < 1 then
    player:setStorageValue(WELCOMED, 1)
    player:addMoney(GIFT)
  end
  local note = asked.buy and sell(player, OFFERS[asked.buy])
  player:sendExtendedOpcode(OPCODE, json.encode { offers = OFFERS, money = player:getMoney(), note = note })
end

request:register()

local login = CreatureEvent('ShopLogin')

function login.onLogin(player)
  player:registerEvent('ShopRequest')
  return true
end

login:register()
