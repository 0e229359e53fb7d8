---@type UIWidget
local window

local function toggle()
  if window:isVisible() then
    window:hide()
    return
  end
  print('Hello, World!')
  window:show()
  window:raise()
  window:focus()
end

function init()
  window = g_ui.displayUI('hello_world')
  Keybind.new('Hello', 'Toggle window', 'Alt+H', '')
  Keybind.bind('Hello', 'Toggle window', { { type = KEY_DOWN, callback = toggle } })
end

function terminate()
  Keybind.delete('Hello', 'Toggle window')
  window:destroy()
end
