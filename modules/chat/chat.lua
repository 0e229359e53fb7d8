local LINES_SHOWN = 6

---@type UIWidget, UITextEdit
local panel, line
local said = {}

---@param mode ChatMode
local function showMode(mode)
  local isOn = mode == CHAT_MODE.ON
  if not isOn then line:hide() end
  local hint = panel:getChildById('chatHint')
  hint:setText(isOn and tr('Chat is on: the numpad walks') or tr('Chat is off: WASD walks'))
  hint:setVisible(not line:isVisible())
end

---While the line has the focus, letters go to it and trigger no keybind.
local function open()
  line:show()
  line:recursiveFocus()
  Keybind.setChatMode(CHAT_MODE.ON)
  showMode(CHAT_MODE.ON)
end

local function leave()
  line:clearText()
  Keybind.setChatMode(CHAT_MODE.OFF)
end

local function send()
  local text = line:getText():trim()
  leave()
  if text == '' then return end
  table.insert(said, 'You: ' .. text)
  if #said > LINES_SHOWN then table.remove(said, 1) end
  panel:getChildById('chatLog'):setText(table.concat(said, '\n'))
  print(said[#said])
end

local function openOrSend()
  if line:isVisible() then send() else open() end
end

local function toggleMode()
  Keybind.setChatMode(Keybind.chatMode == CHAT_MODE.ON and CHAT_MODE.OFF or CHAT_MODE.ON)
end

function init()
  panel = g_ui.displayUI('chat')
  line = panel:getChildById('chatLine')
  Keybind.new('Chat', 'Open or send', 'Enter', '')
  Keybind.bind('Chat', 'Open or send', { { type = KEY_DOWN, callback = openOrSend } })
  Keybind.new('Chat', 'Toggle chat mode', 'Alt+C', '')
  Keybind.bind('Chat', 'Toggle chat mode', { { type = KEY_DOWN, callback = toggleMode } })
  g_keyboard.bindKeyDown('Escape', leave, line)
  connect(Keybind, { onChatModeChange = showMode })
  showMode(Keybind.chatMode)
end

function terminate()
  disconnect(Keybind, { onChatModeChange = showMode })
  g_keyboard.unbindKeyDown('Escape', leave, line)
  Keybind.delete('Chat', 'Open or send')
  Keybind.delete('Chat', 'Toggle chat mode')
  panel:destroy()
end
