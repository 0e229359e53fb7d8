-- The windows that show a message or ask for values.

local BUTTON_GAP = 8
local LEAST_WIDTH = 160

---Signals: `onOk` and `onCancel`.
---@class UIMessageBox: UIWindow
UIMessageBox = defineWidgetClass('UIMessageBox', nil, UIWindow)

---@param row UIWidget
---@param text string
---@param callback function
---@return UIWidget button
local function addButton(row, text, callback)
  local button = g_ui.createWidget('MessageBoxButton', row)
  button:setId(text:lower() .. 'Button')
  button:setText(text)
  button:setWidth(math.max(72, button:getTextSize().width + 24))
  button.onClick = callback
  local width = -BUTTON_GAP
  for _, each in ipairs(row:getChildren()) do width = width + each:getWidth() + BUTTON_GAP end
  row:setWidth(width)
  return button
end

---@param text string
---@param callback function
---@return UIWidget button
function UIMessageBox:addButton(text, callback)
  local row = self:getChildById('buttonHolder')
  local button = addButton(row, text, callback)
  self:setWidth(math.max(self:getWidth(), row:getWidth() + 32))
  return button
end

---@param box UIMessageBox
---@param signal string
local function close(box, signal)
  signalcall(box[signal], box)
  if not box:isDestroyed() then box:destroy() end
end

function UIMessageBox:ok() close(self, 'onOk') end

function UIMessageBox:cancel() close(self, 'onCancel') end

---Shows a message with a row of buttons.
---@param title string
---@param message string
---@param buttons { text: string, callback: function }[]
---@param onEnter? function
---@param onEscape? function
---@return UIMessageBox
function displayGeneralBox(title, message, buttons, onEnter, onEscape)
  local box = g_ui.createWidget('MessageBox', rootWidget)
  local label = box:getChildById('messageBoxLabel')
  box:setText(title)
  label:setText(message)
  box:resize(math.max(label:getWidth(), box:getTextSize().width, LEAST_WIDTH) + 32, label:getHeight() + 92)
  for _, button in ipairs(buttons) do UIMessageBox.addButton(box, button.text, button.callback) end
  box.onEnter = onEnter
  box.onEscape = onEscape
  return box
end

UIMessageBox.display = displayGeneralBox

---@param title string
---@param message string
---@param text string The one button's text.
---@param signal string What closing the box fires.
---@return UIMessageBox
local function displayNotice(title, message, text, signal)
  local box
  local function answer() close(box, signal) end
  box = displayGeneralBox(title, message, { { text = text, callback = answer } }, answer, answer)
  return box
end

---Signal: `onOk`.
---@param title string
---@param message string
---@return UIMessageBox
function displayInfoBox(title, message) return displayNotice(title, message, 'Ok', 'onOk') end

displayErrorBox = displayInfoBox

---Signal: `onCancel`.
---@param title string
---@param message string
---@return UIMessageBox
function displayCancelBox(title, message) return displayNotice(title, message, 'Cancel', 'onCancel') end

---A form. Add its fields, then `display` it.
---@class UIInputBox: UIWindow
UIInputBox = defineWidgetClass('UIInputBox', nil, UIWindow)

---@param title string
---@param onOk function It gets each field's value.
---@param onCancel? function
---@return UIInputBox
function UIInputBox.create(title, onOk, onCancel)
  local box = UIInputBox.internalCreate()
  box:setText(title)
  box.inputs = {}
  function box.onEnter()
    local values, count = {}, #box.inputs
    for index, read in ipairs(box.inputs) do values[index] = read() end
    box:destroy()
    onOk(unpack(values, 1, count))
  end
  function box.onEscape()
    box:destroy()
    if onCancel then onCancel() end
  end
  return box
end

---@param text string
---@return UIWidget
function UIInputBox:addLabel(text)
  local label = g_ui.createWidget('InputBoxLabel', self)
  label:setText(text)
  return label
end

---@param box UIInputBox
---@param label? string
---@param style string
---@param read fun(field: UIWidget): any
---@return UIWidget field
local function addField(box, label, style, read)
  if label then box:addLabel(label) end
  local field = g_ui.createWidget(style, box)
  table.insert(box.inputs, function() return read(field) end)
  return field
end

---@param label? string
---@param text? string
---@param maxLength? integer
---@return UITextEdit
function UIInputBox:addLineEdit(label, text, maxLength)
  local field = addField(self, label, 'TextEdit', UIWidget.getText)
  field:setText(text)
  field:setMaxLength(maxLength)
  return field
end

---@param label? string
---@param text? string
---@param maxLength? integer
---@param lines? integer How many are in view.
---@return UITextEdit
function UIInputBox:addTextEdit(label, text, maxLength, lines)
  local field = addField(self, label, 'MultilineTextEdit', UIWidget.getText)
  field:setText(text)
  field:setMaxLength(maxLength)
  field:setHeight(field:getHeight() * (lines or 1))
  return field
end

---@param text string
---@param checked? boolean
---@return UICheckBox
function UIInputBox:addCheckBox(text, checked)
  local field = addField(self, nil, 'CheckBox', UIWidget.isChecked)
  field:setText(text)
  field:setChecked(checked)
  return field
end

---Its value is the chosen `{ text, data }`.
---@param label? string
---@param ... string
---@return UIComboBox
function UIInputBox:addComboBox(label, ...)
  local field = addField(self, label, 'ComboBox', UIComboBox.getCurrentOption)
  field:setOptions({ ... })
  return field
end

---@param label? string
---@param minimum? number
---@param maximum? number
---@param value? number
---@param step? number
---@return UISpinBox
function UIInputBox:addSpinBox(label, minimum, maximum, value, step)
  local field = addField(self, label, 'SpinBox', UISpinBox.getValue)
  field:setMinimum(minimum)
  field:setMaximum(maximum)
  field:setValue(value)
  field:setStep(step)
  return field
end

---@param okText? string
---@param cancelText? string
function UIInputBox:display(okText, cancelText)
  local width = math.max(self:getTextSize().width, LEAST_WIDTH)
  for _, child in ipairs(self:getChildren()) do width = math.max(width, child:getWidth()) end
  local row = g_ui.createWidget('InputBoxButtonsPanel', self)
  addButton(row, okText or 'Ok', self.onEnter)
  addButton(row, cancelText or 'Cancel', self.onEscape)
  width = math.max(width, row:getWidth())
  rootWidget:addChild(self)
  self:setStyle('InputBoxWindow')
  self:setWidth(width + 32)
end

---Asks for a line of text.
---@param title string
---@param label string
---@param onOk fun(text: string)
---@param onCancel? function
---@return UIInputBox
function displayTextInputBox(title, label, onOk, onCancel)
  local box = UIInputBox.create(title, onOk, onCancel)
  box:addLineEdit(label):setId('inputBoxField')
  box:display()
  return box
end

---Asks for a whole number.
---@param title string
---@param label string
---@param onOk fun(value: number)
---@param onCancel? function
---@param minimum? number
---@param maximum? number
---@param value? number
---@param step? number
---@return UIInputBox
function displayNumberInputBox(title, label, onOk, onCancel, minimum, maximum, value, step)
  local box = UIInputBox.create(title, onOk, onCancel)
  local field = box:addSpinBox(label, minimum, maximum, value, step)
  field:setId('inputBoxField')
  box:display()
  field:selectAll()
  return box
end
