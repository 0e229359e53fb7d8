-- Menus, combo boxes, tooltips and message boxes.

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

---@param position? Point By default, at the pointer.
function UIPopupMenu:display(position)
  if #self.options == 0 then return self:destroy() end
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

---@param key integer
---@return boolean
function UIPopupMenu:onKeyPress(key)
  local chosen = key == KeyEnter and self:getFocusedChild() or key <= Key9 and self.options[key - Key0]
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

---Signal: `onOptionChange(box, text, data)`.
---@class UIComboBox: UIButton
UIComboBox = defineWidgetClass('UIComboBox', { 'options' }, UIButton)

---@return UIComboBox
function UIComboBox.create()
  local box = UIComboBox.internalCreate()
  box:clearOptions()
  return box
end

function UIComboBox:clearOptions()
  self.options, self.currentIndex = {}, -1
  self:clearText()
end

---@param texts string[]
function UIComboBox:setOptions(texts)
  for _, text in ipairs(texts) do self:addOption(text) end
end

---@param text string
---@param data? any
---@return integer index
function UIComboBox:addOption(text, data)
  self.options[#self.options + 1] = { text = text, data = data }
  if #self.options == 1 then self:setCurrentIndex(1) end
  return #self.options
end

---@param field 'text'|'data'
---@param value any
---@return integer?
function UIComboBox:indexOf(field, value) return table.find(self.options, table.findbyfield(self.options, field, value)) end

---@param text string
function UIComboBox:removeOption(text)
  local index, current = self:indexOf('text', text), self:getCurrentOption()
  if not index then return end
  table.remove(self.options, index)
  self.currentIndex = table.find(self.options, current) or -1
  if #self.options == 0 then self:clearText() elseif self.currentIndex < 0 then self:setCurrentIndex(1) end
end

---@param index? integer
---@param quietly? boolean
function UIComboBox:setCurrentIndex(index, quietly)
  local option = self.options[index]
  if not option or index == self.currentIndex then return end
  self.currentIndex = index
  self:setText(option.text)
  if not quietly then signalcall(self.onOptionChange, self, option.text, option.data) end
end

---@param text string
---@param quietly? boolean
function UIComboBox:setCurrentOption(text, quietly) self:setCurrentIndex(self:indexOf('text', text), quietly) end

UIComboBox.setOption = UIComboBox.setCurrentOption

---@param data any
---@param quietly? boolean
function UIComboBox:setCurrentOptionByData(data, quietly) self:setCurrentIndex(self:indexOf('data', data), quietly) end

---@return { text: string, data: any }?
function UIComboBox:getCurrentOption() return self.options[self.currentIndex] end

---@param text string
---@return boolean
function UIComboBox:isOption(text) return self:indexOf('text', text) ~= nil end

---@return integer
function UIComboBox:getOptionsCount() return #self.options end

function UIComboBox:onClick()
  local menu = g_ui.createWidget('PopupMenu')
  menu:setId(self:getId() .. 'PopupMenu')
  menu:setWidth(self:getWidth())
  for index, option in ipairs(self.options) do
    menu:addOption(option.text, function() self:setCurrentIndex(index) end)
  end
  menu:display({ x = self:getX(), y = self:getY() + self:getHeight() })
end

---@param _ Point
---@param direction integer
---@return boolean
function UIComboBox:onMouseWheel(_, direction)
  self:setCurrentIndex(self.currentIndex + (direction == MouseWheelUp and -1 or 1))
  return true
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
  if hovered and self.tooltip and self.tooltip ~= '' then g_tooltip.display(self.tooltip) else g_tooltip.hide() end
end

local BUTTON_GAP = 8

---Shows a message with a row of buttons.
---@param title string
---@param message string
---@param buttons { text: string, callback: function }[]
---@param onEnter? function
---@param onEscape? function
---@return UIWindow
function displayGeneralBox(title, message, buttons, onEnter, onEscape)
  local box = g_ui.createWidget('MessageBox', rootWidget)
  local label, row = box:getChildById('messageBoxLabel'), box:getChildById('buttonHolder')
  box:setText(title)
  label:setText(message)
  local rowWidth = -BUTTON_GAP
  for _, definition in ipairs(buttons) do
    local button = g_ui.createWidget('Button', row)
    button:setId(definition.text:lower() .. 'Button')
    button:setText(definition.text)
    button:setWidth(math.max(72, button:getTextSize().width + 24))
    button.onClick = definition.callback
    rowWidth = rowWidth + button:getWidth() + BUTTON_GAP
  end
  row:setWidth(rowWidth)
  box:resize(math.max(label:getWidth(), rowWidth, box:getTextSize().width, 160) + 32, label:getHeight() + 92)
  box.onEnter, box.onEscape = onEnter, onEscape
  return box
end

---@param title string
---@param message string
---@param text string The one button's text.
---@param signal string What closing the box fires.
---@return UIWindow
local function displayNotice(title, message, text, signal)
  local box
  local function close()
    signalcall(box[signal], box)
    if not box:isDestroyed() then box:destroy() end
  end
  box = displayGeneralBox(title, message, { { text = text, callback = close } }, close, close)
  box.ok, box.cancel = close, close
  return box
end

---Signal: `onOk`.
---@param title string
---@param message string
---@return UIWindow
function displayInfoBox(title, message) return displayNotice(title, message, 'Ok', 'onOk') end

displayErrorBox = displayInfoBox

---Signal: `onCancel`.
---@param title string
---@param message string
---@return UIWindow
function displayCancelBox(title, message) return displayNotice(title, message, 'Cancel', 'onCancel') end
