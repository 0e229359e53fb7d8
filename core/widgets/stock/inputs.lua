-- Text fields, spin boxes, and the windows that ask for a value.

local WHEEL_STEP = 28

---@param _ Point
---@param direction integer
---@return boolean taken
function UITextEdit:onMouseWheel(_, direction)
  local farthest = self:getTextTotalSize().height - self:getTextVirtualSize().height
  if farthest <= 0 or not self:isMultiline() then return false end
  local offset = self:getTextVirtualOffset()
  offset.y = math.max(0, math.min(offset.y + (direction == MouseWheelUp and -WHEEL_STEP or WHEEL_STEP), farthest))
  self:setTextVirtualOffset(offset)
  return true
end

---A field for a whole number, which Up, Down and the wheel step. Signal: `onValueChange(box, value)`.
---@class UISpinBox: UITextEdit
UISpinBox = defineWidgetClass('UISpinBox', { 'minimum', 'maximum', 'step', 'value' }, UITextEdit)
table.merge(UISpinBox, { minimum = 0, maximum = 1, step = 1, value = 0 })

---@param value number
---@param quietly? boolean
function UISpinBox:setValue(value, quietly)
  local previous = self.value
  self.value = math.max(self.minimum, math.min(math.floor(value), self.maximum))
  if self:getText() ~= tostring(self.value) then
    self:setText(self.value)
    self:setCursorPos(-1)
  end
  if self.value ~= previous and not quietly then signalcall(self.onValueChange, self, self.value) end
end

---@param minimum number
function UISpinBox:setMinimum(minimum)
  self.minimum, self.maximum = minimum, math.max(minimum, self.maximum)
  self:setValue(self.value)
end

---@param maximum number
function UISpinBox:setMaximum(maximum)
  self.minimum, self.maximum = math.min(maximum, self.minimum), maximum
  self:setValue(self.value)
end

---@param step number
function UISpinBox:setStep(step) self.step = step end

---@return number
function UISpinBox:getValue() return self.value end

---@return number
function UISpinBox:getMinimum() return self.minimum end

---@return number
function UISpinBox:getMaximum() return self.maximum end

function UISpinBox:up() self:setValue(self.value + self.step) end

function UISpinBox:down() self:setValue(self.value - self.step) end

function UISpinBox:onSetup() self:setValue(self.value) end

UISpinBox.onFocusChange = UISpinBox.onSetup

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
  local step = key == KeyUp and self.up or key == KeyDown and self.down
  if step then step(self) end
  return step ~= false
end

---@param _ Point
---@param direction integer
---@return boolean
function UISpinBox:onMouseWheel(_, direction) return self:onKeyPress(direction == MouseWheelUp and KeyUp or KeyDown) end

local FIELD_ROOM = 30

---@param style string The field's.
---@param read fun(field: UIWidget): any
---@param title string
---@param label string
---@param onOk function
---@param onCancel? function
---@return UIWindow box, UIWidget field
local function ask(style, read, title, label, onOk, onCancel)
  local box, field
  local function accept()
    local answer = read(field)
    box:destroy()
    onOk(answer)
  end
  local function cancel()
    box:destroy()
    if onCancel then onCancel() end
  end
  local buttons = { { text = 'Ok', callback = accept }, { text = 'Cancel', callback = cancel } }
  box = displayGeneralBox(title, label, buttons, accept, cancel)
  box:setHeight(box:getHeight() + FIELD_ROOM)
  field = g_ui.createWidget(style, box)
  field:mergeStyle({
    id = 'inputBoxField',
    ['anchors.top'] = 'messageBoxLabel.bottom',
    ['anchors.left'] = 'parent.left',
    ['anchors.right'] = 'parent.right',
    ['margin-top'] = 8,
  })
  field:focus()
  return box, field
end

---Asks for a line of text.
---@param title string
---@param label string
---@param onOk fun(text: string)
---@param onCancel? function
---@return UIWindow
function displayTextInputBox(title, label, onOk, onCancel)
  return (ask('TextEdit', UIWidget.getText, title, label, onOk, onCancel))
end

---Asks for a whole number.
---@param title string
---@param label string
---@param onOk fun(value: number)
---@param onCancel? function
---@param minimum number
---@param maximum number
---@param value? number
---@param step? number
---@return UIWindow
function displayNumberInputBox(title, label, onOk, onCancel, minimum, maximum, value, step)
  local box, field = ask('SpinBox', UISpinBox.getValue, title, label, onOk, onCancel)
  field:mergeStyle({ minimum = minimum, maximum = maximum, value = value, step = step })
  field:selectAll()
  return box
end
