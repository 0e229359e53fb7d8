-- Menus and tooltips.

---A menu for the mouse or the keys: Up, Down, Enter, Escape, and 1 to 9 for an option.
---@class UIPopupMenu: UIWidget
UIPopupMenu = defineWidgetClass('UIPopupMenu')

---@return UIPopupMenu
function UIPopupMenu.create()
  local menu = UIPopupMenu.internalCreate()
  menu.options = {}
  return menu
end

---@param text string
---@param callback fun(position: Point)
---@param shortcut? string
---@return UIWidget option
function UIPopupMenu:addOption(text, callback, shortcut)
  local option = g_ui.createWidget('PopupMenuButton', self)
  local label = shortcut and text .. '   ' .. shortcut or text
  self.options[#self.options + 1] = option
  option:setText(label)
  option.onClick = function()
    local position = self:getPosition()
    self:destroy()
    callback(position)
  end
  self:setWidth(math.max(self:getWidth(), option:getTextSize().width + 28))
  return option
end

function UIPopupMenu:addSeparator() g_ui.createWidget('PopupMenuSeparator', self) end

---@param on boolean Whether it closes when the game ends.
function UIPopupMenu:setGameMenu(on) self.isGameMenu = on end

---@param menu UIPopupMenu
local function closeWithGame(menu)
  local function close() menu:destroy() end
  connect(g_game, 'onGameEnd', close)
  connect(menu, 'onDestroy', function() disconnect(g_game, 'onGameEnd', close) end)
end

---It is dropped if another widget, such as another menu, has grabbed the mouse.
---@param position? Point By default, at the pointer.
function UIPopupMenu:display(position)
  if #self.options == 0 or g_ui.isMouseGrabbed() then return self:destroy() end
  if self.isGameMenu then closeWithGame(self) end
  rootWidget:addChild(self)
  self:setPosition(position or g_window.getMousePosition())
  self:grabMouse()
  self:grabKeyboard()
end

function UIPopupMenu:onGeometryChange() self:bindRectToParent() end

---@param position Point
---@return boolean
function UIPopupMenu:onMousePress(position)
  if not self:containsPoint(position) then self:destroy() end
  return true
end

---@param menu UIPopupMenu
---@param key integer
---@return UIWidget?
local function optionForKey(menu, key)
  if key == KeyEnter then return menu:getFocusedChild() end
  return key <= Key9 and menu.options[key - Key0] or nil
end

---@param key integer
---@return boolean
function UIPopupMenu:onKeyPress(key)
  local chosen = optionForKey(self, key)
  if chosen then
    chosen.onClick()
  elseif key == KeyEscape then
    self:destroy()
  elseif key == KeyDown then
    self:focusNextChild(KeyboardFocusReason, true)
  elseif key == KeyUp then
    self:focusPreviousChild(KeyboardFocusReason, true)
  end
  return true
end

---Opens a menu of actions.
---@param items table[] Each is `{ label, callback }`, or `{ category, action }` for a keybind.
---@return UIPopupMenu
function Keybind.showMenu(items)
  local menu = g_ui.createWidget('PopupMenu')
  menu:setId('keybindMenu')
  for number, item in ipairs(items) do
    local first, second = item[1], item[2]
    if type(second) == 'function' then
      menu:addOption(number .. '  ' .. first, second)
    else
      local keys = Keybind.getKeybindKeys(first, second).primary
      menu:addOption(number .. '  ' .. second, function() Keybind.trigger(first, second) end, keys)
    end
  end
  menu:display(rootWidget:getCenter())
  return menu
end

g_tooltip = {}

---@type UIWidget?
local tooltip

function g_tooltip.hide()
  if tooltip then tooltip:destroy() end
  tooltip = nil
end

---Shows a text beside the pointer.
---@param text string
function g_tooltip.display(text)
  g_tooltip.hide()
  local pointer = g_window.getMousePosition()
  tooltip = g_ui.createWidget('Tooltip', rootWidget)
  tooltip:setText(text)
  tooltip:move(pointer.x + 12, pointer.y + 16)
  tooltip:bindRectToParent()
end

---@param text? string
function UIWidget:setTooltip(text) self.tooltip = text end

---@return string?
function UIWidget:getTooltip() return self.tooltip end

function UIWidget:removeTooltip() self.tooltip = nil end

---@param hovered boolean
function UIWidget:onHoverChange(hovered)
  if hovered and self.tooltip and self.tooltip ~= '' then
    g_tooltip.display(self.tooltip)
  else
    g_tooltip.hide()
  end
end
