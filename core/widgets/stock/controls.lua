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
UIProgressBar = defineWidgetClass('UIProgressBar', { 'minimum', 'maximum', 'value', 'percent', 'background-border' })
table.merge(UIProgressBar, { minimum = 0, maximum = 100, value = 0, backgroundBorder = 0 })

---@return UIProgressBar
function UIProgressBar.create()
  local bar = UIProgressBar.internalCreate()
  bar:setFocusable(false)
  bar:setOn(true)
  return bar
end

---@param width integer How far the filled part stays from each edge.
function UIProgressBar:setBackgroundBorder(width) self.backgroundBorder = width end

---@param value number
---@param minimum? number
---@param maximum? number
function UIProgressBar:setValue(value, minimum, maximum)
  self.minimum = minimum or self.minimum
  self.maximum = maximum or self.maximum
  self.value = math.max(self.minimum, math.min(value, self.maximum))
  self:updateBackground()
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

---@return number value As in the client, a percentage only while the limits are 0 and 100.
function UIProgressBar:getPercent() return self.value end

function UIProgressBar:updateBackground()
  local border = self.backgroundBorder
  local width = math.max(1, math.round((self:getWidth() - 2 * border) * self:getProgress()))
  self:setBackgroundRect({ x = border, y = border, width = width, height = self:getHeight() - 2 * border })
end

UIProgressBar.onGeometryChange = UIProgressBar.updateBackground

---Keeps one of its widgets checked. Signal: `onSelectionChange(group, selected, previous)`.
---@class UIRadioGroup
UIRadioGroup = newclass('UIRadioGroup')

---@return UIRadioGroup
function UIRadioGroup.create() return table.merge(UIRadioGroup.internalCreate(), { widgets = {} }) end

---@param widget UIWidget
function UIRadioGroup:addWidget(widget)
  table.insert(self.widgets, widget)
  widget.onClick = function() self:selectWidget(widget) end
end

---@param widget UIWidget
function UIRadioGroup:removeWidget(widget)
  if widget == self.selectedWidget then self:clearSelected() end
  table.removevalue(self.widgets, widget)
  widget.onClick = nil
end

function UIRadioGroup:clearSelected() self:selectWidget(nil) end

---@param widget? UIWidget
---@param quietly? boolean
function UIRadioGroup:selectWidget(widget, quietly)
  local previous = self.selectedWidget
  if widget == previous then return end
  self.selectedWidget = widget
  if previous then previous:setChecked(false) end
  if widget then widget:setChecked(true) end
  if not quietly then signalcall(self.onSelectionChange, self, widget, previous) end
end

---@return UIWidget?
function UIRadioGroup:getSelectedWidget() return self.selectedWidget end

---@return UIWidget?
function UIRadioGroup:getFirstWidget() return self.widgets[1] end

function UIRadioGroup:destroy()
  for _, widget in ipairs(self.widgets) do widget.onClick = nil end
  self.widgets = {}
  self.selectedWidget = nil
end
