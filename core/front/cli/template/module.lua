---@type UIWidget
local window
local clicks = 0

local function toggle()
  window:setVisible(not window:isVisible())
  if not window:isVisible() then return end
  window:raise()
  window:focus()
end

local function count()
  clicks = clicks + 1
  window:getChildById('$nameCount'):setText(tr('Clicks: %d', clicks))
end

function init()
  window = g_ui.displayUI('$name')
  window:getChildById('$nameButton').onClick = count
  Keybind.new('$title', 'Toggle window', '$key', '')
  Keybind.bind('$title', 'Toggle window', { { type = KEY_DOWN, callback = toggle } })
end

function terminate()
  Keybind.delete('$title', 'Toggle window')
  window:destroy()
end
