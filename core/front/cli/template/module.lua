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
  $bind
end

function terminate()
  $unbind
  window:destroy()
end
