-- Scroll bars, and the areas and lists that they scroll.

local SMALLEST_SLIDER = 16

---Signal: `onValueChange(bar, value, change)`.
---@class UIScrollBar: UIWidget
UIScrollBar = defineWidgetClass('UIScrollBar', { 'orientation', 'step', 'minimum', 'maximum', 'value', 'pixels-scroll' })
table.merge(UIScrollBar, { orientation = 'vertical', step = 1, minimum = 0, maximum = 0, value = 0 })

---@param orientation 'vertical'|'horizontal'
function UIScrollBar:setOrientation(orientation) self.orientation = orientation end

---@param step number
function UIScrollBar:setStep(step) self.step = step end

---@param on boolean Whether the values are pixels, which sizes the slider to the part in view.
function UIScrollBar:setPixelsScroll(on) self.pixelsScroll = on end

---@param minimum number
---@param maximum number
function UIScrollBar:setRange(minimum, maximum)
  self.minimum, self.maximum = minimum, math.max(minimum, maximum)
  self:setValue(self.value)
end

---@param minimum number
function UIScrollBar:setMinimum(minimum) self:setRange(minimum, self.maximum) end

---@param maximum number
function UIScrollBar:setMaximum(maximum) self:setRange(self.minimum, maximum) end

---@param value number
function UIScrollBar:setValue(value)
  local previous = self.value
  self.value = math.max(self.minimum, math.min(math.round(value), self.maximum))
  self:placeSlider()
  if self.value ~= previous then signalcall(self.onValueChange, self, self.value, self.value - previous) end
end

---@return number
function UIScrollBar:getValue() return self.value end

---@return number
function UIScrollBar:getMinimum() return self.minimum end

---@return number
function UIScrollBar:getMaximum() return self.maximum end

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
    rect.y, rect.height = rect.y + offset, length
  else
    rect.x, rect.width = rect.x + offset, length
  end
  slider:setRect(rect)
  self:setOn(self.maximum > self.minimum)
end

UIScrollBar.onSetup = UIScrollBar.placeSlider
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

---@param _ Point
---@param direction integer
---@return boolean
function UIScrollBar:onMouseWheel(_, direction)
  self:increment(direction == MouseWheelUp and -self.step or self.step)
  return true
end

local WHEEL_STEP = 28

---Shows a part of its children. The wheel scrolls it, with or without a scroll bar.
---@class UIScrollArea: UIWidget
UIScrollArea = defineWidgetClass('UIScrollArea', { 'vertical-scrollbar', 'horizontal-scrollbar', 'inverted-scroll' })

---@return UIScrollArea
function UIScrollArea.create()
  local area = UIScrollArea.internalCreate()
  area:setClipping(true)
  return area
end

---A style names a sibling that may not have been built yet.
---@param area UIScrollArea
---@param id string
---@param attach fun(area: UIScrollArea, bar: UIScrollBar)
local function attachLater(area, id, attach)
  addEvent(function()
    local bar = area:getParent() and area:getParent():getChildById(id)
    if bar then attach(area, bar) end
  end)
end

---@param id string
function UIScrollArea:setVerticalScrollbar(id) attachLater(self, id, self.setVerticalScrollBar) end

---@param id string
function UIScrollArea:setHorizontalScrollbar(id) attachLater(self, id, self.setHorizontalScrollBar) end

---@param on boolean Whether it stays at the end as children are added.
function UIScrollArea:setInvertedScroll(on) self.inverted = on end

---@param bar UIScrollBar
function UIScrollArea:setVerticalScrollBar(bar)
  self.verticalScrollBar = bar
  connect(bar, 'onValueChange', function(_, y) self:scrollTo(nil, y) end)
  self:onLayoutUpdate()
end

---@param bar UIScrollBar
function UIScrollArea:setHorizontalScrollBar(bar)
  self.horizontalScrollBar = bar
  connect(bar, 'onValueChange', function(_, x) self:scrollTo(x) end)
  self:onLayoutUpdate()
end

---@return integer x, integer y How far it can scroll.
function UIScrollArea:getScrollRange()
  local content, view = self:getChildrenRect(), self:getPaddingRect()
  return content.width - view.width, content.height - view.height
end

---@param x? integer
---@param y? integer
function UIScrollArea:scrollTo(x, y)
  local offset, farthestX, farthestY = self:getVirtualOffset(), self:getScrollRange()
  x, y = math.max(0, math.min(x or offset.x, farthestX)), math.max(0, math.min(y or offset.y, farthestY))
  if x ~= offset.x or y ~= offset.y then self:setVirtualOffset({ x = x, y = y }) end
  if self.horizontalScrollBar then self.horizontalScrollBar:setValue(x) end
  if self.verticalScrollBar then self.verticalScrollBar:setValue(y) end
end

---Measuring all children after each one that is added would take quadratic time.
function UIScrollArea:onLayoutUpdate()
  if self.measuring then return end
  self.measuring = addEvent(function()
    self.measuring = nil
    if self:isDestroyed() then return end
    local farthestX, farthestY = self:getScrollRange()
    local followsEnd = self.inverted and self:getVirtualOffset().y >= (self.farthestY or 0)
    self.farthestY = farthestY
    if self.horizontalScrollBar then self.horizontalScrollBar:setRange(0, farthestX) end
    if self.verticalScrollBar then self.verticalScrollBar:setRange(0, farthestY) end
    self:scrollTo(nil, followsEnd and farthestY or nil)
  end)
end

---@param _ Point
---@param direction integer
---@return boolean
function UIScrollArea:onMouseWheel(_, direction)
  self:scrollTo(nil, self:getVirtualOffset().y + (direction == MouseWheelUp and -WHEEL_STEP or WHEEL_STEP))
  return true
end

---@param child? UIWidget
function UIScrollArea:ensureChildVisible(child)
  if not child then return end
  local view = self:getPaddingRect()
  local above = view.y - child:getY()
  local below = child:getY() + child:getHeight() - (view.y + view.height)
  self:scrollTo(nil, self:getVirtualOffset().y + (above > 0 and -above or math.max(below, 0)))
end

---@param child? UIWidget
---@param _ UIWidget?
---@param reason integer
function UIScrollArea:onChildFocusChange(child, _, reason)
  if reason ~= ActiveFocusReason then self:ensureChildVisible(child) end
end

---A list whose focused child is its selection. Up and Down move it.
---@class UITextList: UIScrollArea
UITextList = defineWidgetClass('UITextList', nil, UIScrollArea)

---@param key integer
---@param modifiers integer
---@return boolean taken
function UITextList:onKeyPress(key, modifiers)
  local move = key == KeyDown and self.focusNextChild or key == KeyUp and self.focusPreviousChild
  if not move or modifiers ~= KeyboardNoModifier then return false end
  move(self, KeyboardFocusReason)
  return true
end
