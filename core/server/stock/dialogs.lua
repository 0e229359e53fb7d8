-- The windows that a server has a client show. Each is a signal of the client's g_game.

local host = ...

local NO_BUTTON = 255

-- The servers' helper library puts a class of its own under this name, and builds on ours.
local ModalWindow
ModalWindow = host.class('ModalWindow', function(id, title, message)
  if type(id) == 'table' then
    error('ModalWindow takes a table only with the library for that: name modal_window_helper.lua with --server', 2)
  end
  local window = { id = id, title = title, message = message, buttons = {}, choices = {} }
  window.enter, window.escape, window.priority = NO_BUTTON, NO_BUTTON, false
  return setmetatable(window, ModalWindow)
end)
host.getters(ModalWindow, {
  getId = 'id', getTitle = 'title', getMessage = 'message', hasPriority = 'priority',
  getDefaultEnterButton = 'enter', getDefaultEscapeButton = 'escape',
})

for name, field in pairs {
  setTitle = 'title', setMessage = 'message', setPriority = 'priority',
  setDefaultEnterButton = 'enter', setDefaultEscapeButton = 'escape',
} do
  ModalWindow[name] = function(self, value)
    self[field] = value
    return true
  end
end

for name, field in pairs { Button = 'buttons', Choice = 'choices' } do
  ModalWindow['get' .. name .. 'Count'] = function(self) return #self[field] end
  ModalWindow['add' .. name] = function(self, id, text)
    table.insert(self[field], { id, text })
    return true
  end
end

---@param player Player
---@return boolean
function ModalWindow:sendToPlayer(player)
  return host.signal(player, 'onModalDialog', self.id, self.title, self.message or '', self.buttons,
    self.enter, self.escape, self.choices, self.priority)
end

---@param text string
---@return boolean
function Player:popupFYI(text) return host.signal(self, 'onLoginAdvice', text) end

---@param item any
---@param text string
---@param _ any
---@param length? integer
---@return boolean
function Player:showTextDialog(item, text, _, length)
  local id = Item(item) and item:getId() or host.itemId(item)
  text = tostring(text or '')
  return host.signal(self, 'onEditText', 1, id, length or #text, text, '', '')
end
