-- Spin boxes and combo boxes.

local REPEAT_DELAY_MS = 300

---A field for a whole number, which its buttons, Up, Down and the wheel step.
---Signal: `onValueChange(box, value)`.
---@class UISpinBox: UITextEdit
UISpinBox = defineWidgetClass('UISpinBox', {
  'minimum', 'maximum', 'step', 'value', 'buttons', 'mouse-scroll',
}, UITextEdit)
table.merge(UISpinBox, { minimum = 0, maximum = 1, step = 1, value = 1, mouseScroll = true })

---@param value? number
---@param quietly? boolean
function UISpinBox:setValue(value, quietly)
  local previous = self.value
  self.value = math.max(self.minimum, math.min(math.floor(value or 0), self.maximum))
  if self:getText() ~= tostring(self.value) then
    self:setText(self.value)
    self:setCursorPos(-1)
  end
  if self.value ~= previous and not quietly then signalcall(self.onValueChange, self, self.value) end
end

---@param minimum? number
function UISpinBox:setMinimum(minimum)
  minimum = minimum or -math.huge
  self.minimum = minimum
  self.maximum = math.max(minimum, self.maximum)
  self:setValue(self.value)
end

---@param maximum? number
function UISpinBox:setMaximum(maximum)
  maximum = maximum or math.huge
  self.minimum = math.min(maximum, self.minimum)
  self.maximum = maximum
  self:setValue(self.value)
end

---@param step? number
function UISpinBox:setStep(step) self.step = step or 1 end

---@param on boolean Whether the wheel steps it.
function UISpinBox:setMouseScroll(on) self.mouseScroll = on end

---@return boolean
function UISpinBox:getMouseScroll() return self.mouseScroll end

---@param shown boolean
function UISpinBox:setButtons(shown)
  self.displayButtons = shown
  for _, button in ipairs(self:getChildren()) do button:setVisible(shown) end
end

function UISpinBox:showButtons() self:setButtons(true) end

function UISpinBox:hideButtons() self:setButtons(false) end

---@return number
function UISpinBox:getValue() return self.value end

---@return number
function UISpinBox:getMinimum() return self.minimum end

---@return number
function UISpinBox:getMaximum() return self.maximum end

function UISpinBox:up() self:setValue(self.value + self.step) end

function UISpinBox:down() self:setValue(self.value - self.step) end

function UISpinBox:onSetup()
  for _, id in ipairs({ 'up', 'down' }) do
    local button = self:getChildById(id)
    if button then g_mouse.bindAutoPress(button, function() self[id](self) end, REPEAT_DELAY_MS) end
  end
  if self.displayButtons == false then self:hideButtons() end
  self:setValue(self.value)
end

function UISpinBox:onFocusChange() self:setValue(self.value) end

---Text that may still become a number in range is left alone: 5 on the way to 50.
---@param text string
function UISpinBox:onTextChange(text)
  local number = tonumber(text)
  if not text:match('^%-?%d*$') then
    self:setText(self.value)
  elseif number and number ~= self.value and (number >= self.minimum or number < 0) then
    self:setValue(number)
  end
end

---@param key integer
---@return boolean taken
function UISpinBox:onKeyPress(key)
  if key ~= KeyUp and key ~= KeyDown then return false end
  if key == KeyUp then self:up() else self:down() end
  return true
end

---@param _ Point
---@param direction integer
---@return boolean
function UISpinBox:onMouseWheel(_, direction)
  return self.mouseScroll and self:onKeyPress(direction == MouseWheelUp and KeyUp or KeyDown)
end

---Signal: `onOptionChange(box, text, data)`.
---@class UIComboBox: UIButton
UIComboBox = defineWidgetClass('UIComboBox', { 'options', 'data', 'mouse-scroll' }, UIButton)
UIComboBox.mouseScroll = true
-- The last three are accepted and have no effect: its menu is always shown whole.
UIComboBox.styleProperties = { 'options', 'data', 'mouse-scroll', 'menu-scroll', 'menu-height', 'menu-scroll-step' }

---@return UIComboBox
function UIComboBox.create()
  local box = UIComboBox.internalCreate()
  box:clearOptions()
  return box
end

function UIComboBox:clearOptions()
  self.options = {}
  self.currentIndex = -1
  self:clearText()
end

---@param texts string[]
function UIComboBox:setOptions(texts)
  for _, text in ipairs(texts) do self:addOption(text) end
end

---@param data any[] For the options, in their order.
function UIComboBox:setData(data)
  for index, option in ipairs(self.options) do option.data = data[index] end
end

---@param on boolean Whether the wheel steps it.
function UIComboBox:setMouseScroll(on) self.mouseScroll = on end

---@return boolean
function UIComboBox:canMouseScroll() return self.mouseScroll end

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
function UIComboBox:indexOf(field, value)
  local option = table.findbyfield(self.options, field, value)
  return table.find(self.options, option)
end

---@param text string
function UIComboBox:removeOption(text)
  local index, current = self:indexOf('text', text), self:getCurrentOption()
  if not index then return end
  table.remove(self.options, index)
  self.currentIndex = table.find(self.options, current) or -1
  if #self.options == 0 then
    self:clearText()
  elseif self.currentIndex < 0 then
    self:setCurrentIndex(1)
  end
end

---It signals even if that option is the current one.
---@param index? integer
---@param quietly? boolean
function UIComboBox:setCurrentIndex(index, quietly)
  local option = self.options[index]
  if not option then return end
  self.currentIndex = index
  self:setText(option.text)
  if not quietly then signalcall(self.onOptionChange, self, option.text, option.data) end
end

---@param box UIComboBox
---@param index? integer
---@param quietly? boolean
local function changeTo(box, index, quietly)
  if index ~= box.currentIndex then box:setCurrentIndex(index, quietly) end
end

---@param text string
---@param quietly? boolean
function UIComboBox:setCurrentOption(text, quietly) changeTo(self, self:indexOf('text', text), quietly) end

UIComboBox.setOption = UIComboBox.setCurrentOption

---@param data any
---@param quietly? boolean
function UIComboBox:setCurrentOptionByData(data, quietly) changeTo(self, self:indexOf('data', data), quietly) end

---@return { text: string, data: any }?
function UIComboBox:getCurrentOption() return self.options[self.currentIndex] end

---@param text string
---@return boolean
function UIComboBox:isOption(text) return self:indexOf('text', text) ~= nil end

---@return integer
function UIComboBox:getOptionsCount() return #self.options end

---Opens its menu, unless that is open.
function UIComboBox:onClick()
  if self:isOn() then return end
  local menu = g_ui.createWidget('PopupMenu')
  menu:setId(self:getId() .. 'PopupMenu')
  menu:setWidth(self:getWidth())
  for index, option in ipairs(self.options) do
    menu:addOption(option.text, function() changeTo(self, index) end)
  end
  self:setOn(true)
  menu.onDestroy = function()
    if not self:isDestroyed() then self:setOn(false) end
  end
  menu:display({ x = self:getX(), y = self:getY() + self:getHeight() })
end

---@return boolean
function UIComboBox:onMousePress()
  UIComboBox.onClick(self)
  return true
end

---@param _ Point
---@param direction integer
---@return boolean
function UIComboBox:onMouseWheel(_, direction)
  if not self.mouseScroll then return false end
  self:setCurrentIndex(self.currentIndex + (direction == MouseWheelUp and -1 or 1))
  return true
end
