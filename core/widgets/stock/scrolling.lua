-- Scroll bars.

local SMALLEST_SLIDER = 16
local NO_LIMIT = 999999

---Signal: `onValueChange(bar, value, change)`.
---@class UIScrollBar: UIWidget
UIScrollBar = defineWidgetClass('UIScrollBar', {
  'orientation', 'step', 'minimum', 'maximum', 'value', 'pixels-scroll', 'show-value', 'symbol', 'mouse-scroll',
})
table.merge(UIScrollBar, {
  orientation = 'vertical', step = 1, minimum = -NO_LIMIT, maximum = NO_LIMIT, value = 0,
  showValue = false, mouseScroll = true,
})

---A scroll area measures its children late, but its bar must never answer with an old range.
---@param bar UIScrollBar
local function catchUp(bar)
  if bar.area and bar.area.measuring then bar.area:updateScrollBars() end
end

---@param orientation 'vertical'|'horizontal'
function UIScrollBar:setOrientation(orientation) self.orientation = orientation end

---@return 'vertical'|'horizontal'
function UIScrollBar:getOrientation() return self.orientation end

---@return number
function UIScrollBar:getStep() return self.step end

---@param step number
function UIScrollBar:setStep(step) self.step = step end

---@param on boolean Whether the values are pixels, which sizes the slider to the part in view.
function UIScrollBar:setPixelsScroll(on) self.pixelsScroll = on end

---@param on boolean Whether its text is its value.
function UIScrollBar:setShowValue(on) self.showValue = on end

---@param symbol string What follows the value in its text.
function UIScrollBar:setSymbol(symbol) self.symbol = symbol end

---@param on boolean Whether the wheel moves it.
function UIScrollBar:setMouseScroll(on) self.mouseScroll = on end

---@return boolean
function UIScrollBar:getMouseScroll() return self.mouseScroll end

---@param text string
function UIScrollBar:setText(text)
  local label = self:getChildById('valueLabel')
  if label then label:setText(text) end
end

---@param minimum number
---@param maximum number
function UIScrollBar:setRange(minimum, maximum)
  self.minimum = minimum
  self.maximum = math.max(minimum, maximum)
  self:setValue(self.value)
end

---@param minimum number
function UIScrollBar:setMinimum(minimum) self:setRange(minimum, self.maximum) end

---@param maximum number
function UIScrollBar:setMaximum(maximum) self:setRange(math.min(self.minimum, maximum), maximum) end

---@param value number
function UIScrollBar:setValue(value)
  catchUp(self)
  local previous = self.value
  self.value = math.max(self.minimum, math.min(math.round(value), self.maximum))
  self:placeSlider()
  if self.isSetUp and self.value ~= previous then
    signalcall(self.onValueChange, self, self.value, self.value - previous)
  end
end

---@return number
function UIScrollBar:getValue() return self.value end

---@return number
function UIScrollBar:getMinimum()
  catchUp(self)
  return self.minimum
end

---@return number
function UIScrollBar:getMaximum()
  catchUp(self)
  return self.maximum
end

---@param amount? number
function UIScrollBar:increment(amount) self:setValue(self.value + (amount or self.step)) end

---@param amount? number
function UIScrollBar:decrement(amount) self:setValue(self.value - (amount or self.step)) end

---@return integer track The length of the bar.
---@return integer slider The length of its slider.
function UIScrollBar:getLengths()
  local track = self.orientation == 'vertical' and self:getHeight() or self:getWidth()
  local range = self.maximum - self.minimum
  local share = self.pixelsScroll and track / math.max(track + range, 1) or 1 / (range + 1)
  return track, math.min(track, math.max(SMALLEST_SLIDER, math.floor(track * share)))
end

function UIScrollBar:placeSlider()
  local slider = self:getChildById('sliderButton')
  if not slider then return end
  local track, length = self:getLengths()
  local offset = (track - length) * (self.value - self.minimum) / math.max(self.maximum - self.minimum, 1)
  local rect = self:getRect()
  if self.orientation == 'vertical' then
    rect.y = rect.y + offset
    rect.height = length
  else
    rect.x = rect.x + offset
    rect.width = length
  end
  slider:setRect(rect)
  self:setOn(self.maximum > self.minimum)
  if self.showValue then self:setText(self.value .. (self.symbol or '')) end
end

function UIScrollBar:onSetup()
  self.isSetUp = true
  self:placeSlider()
end

UIScrollBar.onGeometryChange = UIScrollBar.placeSlider

---Puts the middle of the slider under the pointer.
---@param position Point
---@return boolean
function UIScrollBar:onMousePress(position)
  local track, length = self:getLengths()
  local along = self.orientation == 'vertical' and position.y - self:getY() or position.x - self:getX()
  self:setValue(self.minimum + (self.maximum - self.minimum) * (along - length / 2) / math.max(track - length, 1))
  return true
end

---@param position Point
---@return boolean
function UIScrollBar:onMouseMove(position) return self:isPressed() and self:onMousePress(position) end

---Up is towards the top of a vertical bar, and towards the right of a horizontal one.
---@param _ Point
---@param direction integer
---@return boolean moved
function UIScrollBar:onMouseWheel(_, direction)
  if not self.mouseScroll then return false end
  local previous = self.value
  local isTowardsStart = (direction == MouseWheelUp) == (self.orientation == 'vertical')
  if isTowardsStart then self:decrement() else self:increment() end
  return self.value ~= previous
end
