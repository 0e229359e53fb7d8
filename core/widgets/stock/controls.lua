-- The classes behind the simple stock widgets.

---@param name string
---@param properties? string[] What the class reads from a style, each through its `setName` method.
---@param base? table
---@return table class
function defineWidgetClass(name, properties, base)
  local class = extends(base or UIWidget, name)
  if not properties then return class end
  class.styleProperties = properties
  function class:onStyleApply(_, style)
    for _, property in ipairs(properties) do
      local setter = 'set' .. property:capitalize():gsub('%-(%l)', string.upper)
      if style[property] ~= nil then self[setter](self, style[property]) end
    end
  end
  return class
end

---@class UILabel: UIWidget
UILabel = defineWidgetClass('UILabel')

---@return UILabel
function UILabel.create()
  local label = UILabel.internalCreate()
  label:setPhantom(true)
  label:setFocusable(false)
  label:setTextAlign(AlignLeft)
  return label
end

---@class UIButton: UIWidget
UIButton = defineWidgetClass('UIButton')

---@return UIButton
function UIButton.create()
  local button = UIButton.internalCreate()
  button:setFocusable(false)
  return button
end

---@return boolean
function UIButton:onMouseRelease() return self:isPressed() end

---@class UICheckBox: UIButton
UICheckBox = defineWidgetClass('UICheckBox', nil, UIButton)

function UICheckBox:onClick() self:setChecked(not self:isChecked()) end

---A value between two limits. Its background is the filled part.
---@class UIProgressBar: UIWidget
UIProgressBar = defineWidgetClass('UIProgressBar', { 'minimum', 'maximum', 'value', 'percent' })
UIProgressBar.minimum, UIProgressBar.maximum, UIProgressBar.value = 0, 100, 0

---@param value number
---@param minimum? number
---@param maximum? number
function UIProgressBar:setValue(value, minimum, maximum)
  self.minimum, self.maximum = minimum or self.minimum, maximum or self.maximum
  self.value = math.max(self.minimum, math.min(value, self.maximum))
  self:onGeometryChange()
end

---@param minimum number
function UIProgressBar:setMinimum(minimum) self:setValue(self.value, minimum) end

---@param maximum number
function UIProgressBar:setMaximum(maximum) self:setValue(self.value, nil, maximum) end

---@param percent number
function UIProgressBar:setPercent(percent) self:setValue(percent, 0, 100) end

---@return number
function UIProgressBar:getValue() return self.value end

---@return number fraction From 0 to 1.
function UIProgressBar:getProgress()
  local range = self.maximum - self.minimum
  return range == 0 and 1 or (self.value - self.minimum) / range
end

---@return number
function UIProgressBar:getPercent() return self:getProgress() * 100 end

function UIProgressBar:onGeometryChange()
  local width = math.max(1, math.round(self:getWidth() * self:getProgress()))
  self:setBackgroundSize({ width = width, height = self:getHeight() })
end

---Keeps one of its widgets checked. Signal: `onSelectionChange(group, selected, previous)`.
---@class UIRadioGroup
UIRadioGroup = newclass('UIRadioGroup')

---@param widget UIWidget
function UIRadioGroup:addWidget(widget)
  widget.onClick = function() self:selectWidget(widget) end
end

---@param widget UIWidget
function UIRadioGroup:removeWidget(widget)
  if widget == self.selectedWidget then self:clearSelected() end
  widget.onClick = nil
end

function UIRadioGroup:clearSelected() self:selectWidget(nil) end

---@param widget? UIWidget
function UIRadioGroup:selectWidget(widget)
  local previous = self.selectedWidget
  if widget == previous then return end
  self.selectedWidget = widget
  if previous then previous:setChecked(false) end
  if widget then widget:setChecked(true) end
  signalcall(self.onSelectionChange, self, widget, previous)
end

---@return UIWidget?
function UIRadioGroup:getSelectedWidget() return self.selectedWidget end

function UIRadioGroup:destroy() self.selectedWidget = nil end
