local OPCODE = 177

---@type UIWidget?
local window

---@param request table
local function send(request) g_game.getProtocolGame():sendExtendedJSONOpcode(OPCODE, request) end

---@param answer { offers: table[], money: integer, note: string? }
local function show(_, _, answer)
  if not window then return end
  window.offers:destroyChildren()
  for index, offer in ipairs(answer.offers) do
    local row = g_ui.createWidget('ShopOffer', window.offers)
    row:setId('offer' .. index)
    row.item:setItemId(offer.item)
    row.label:setText(tr('%s: %d gold', offer.name, offer.price))
    row.buy.onClick = function() send { buy = index } end
  end
  window.status:setText(answer.note or tr('You have %d gold.', answer.money))
end

function close()
  if window then window:destroy() end
  window = nil
end

local function toggle()
  if window then return close() end
  if not g_game.isOnline() then return print('Log in first: the console takes "login NAME"') end
  window = g_ui.displayUI('shop')
  send { list = true }
end

function init()
  ProtocolGame.registerExtendedJSONOpcode(OPCODE, show)
  connect(g_game, { onGameEnd = close })
  Keybind.new('Shop', 'Open or close', 'Alt+B', '')
  Keybind.bind('Shop', 'Open or close', { { type = KEY_DOWN, callback = toggle } })
end

function terminate()
  Keybind.delete('Shop', 'Open or close')
  disconnect(g_game, { onGameEnd = close })
  ProtocolGame.unregisterExtendedJSONOpcode(OPCODE)
  close()
end
