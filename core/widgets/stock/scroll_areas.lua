-- What scroll bars scroll: areas, lists and text fields.

local WHEEL_STEP = 28

---@param bar? UIScrollBar Its step counts, if it was given one.
---@param direction integer
---@return integer pixels Down is positive.
local function wheelDistance(bar, direction)
  local step = bar and bar.step > 1 and bar.step or WHEEL_STEP
  return direction == MouseWheelUp and -step or step
end

---A style names a sibling that may not have been built yet.
---@param widget UIWidget
---@param id string
---@param attach fun(widget: UIWidget, bar: UIScrollBar)
local function attachLater(widget, id, attach)
  addEvent(function()
    local bar = widget:getParent() and widget:getParent():getChildById(id)
    if bar then attach(widget, bar) end
  end)
end

---Shows a part of its children. The wheel scrolls it, with or without a scroll bar.
---Signal: `onScrollChange(area, offset)`.
---@class UIScrollArea: UIWidget
UIScrollArea = defineWidgetClass('UIScrollArea', {
  'vertical-scrollbar', 'horizontal-scrollbar', 'inverted-scroll', 'always-scroll-maximum',
})

---@return UIScrollArea
function UIScrollArea.create()
  local area = UIScrollArea.internalCreate()
  area:setClipping(true)
  return area
end

---@param id string
function UIScrollArea:setVerticalScrollbar(id) attachLater(self, id, self.setVerticalScrollBar) end

---@param id string
function UIScrollArea:setHorizontalScrollbar(id) attachLater(self, id, self.setHorizontalScrollBar) end

---@param on boolean Whether it stays at the end as children are added.
function UIScrollArea:setInverted(on) self.inverted = on end

UIScrollArea.setInvertedScroll = UIScrollArea.setInverted

---@param on boolean Whether it goes to the end whenever its content's height changes.
function UIScrollArea:setAlwaysScrollMaximum(on) self.alwaysScrollMaximum = on end

---@param bar UIScrollBar
function UIScrollArea:setVerticalScrollBar(bar)
  self.verticalScrollBar = bar
  bar.area = self
  connect(bar, 'onValueChange', function(_, y) self:scrollTo(nil, y) end)
  self:updateScrollBars()
end

---@param bar UIScrollBar
function UIScrollArea:setHorizontalScrollBar(bar)
  self.horizontalScrollBar = bar
  bar.area = self
  connect(bar, 'onValueChange', function(_, x) self:scrollTo(x) end)
  self:updateScrollBars()
end

---@return integer x, integer y How far it can scroll.
function UIScrollArea:getScrollRange()
  local content, view = self:getChildrenRect(), self:getPaddingRect()
  return content.width - view.width, content.height - view.height
end

---Rows that stand on the bottom of an inverted area are reached by offsets below zero.
---@param area UIScrollArea
---@return integer right, integer top, integer bottom The farthest offsets.
local function limitsOf(area)
  local x, y = area:getScrollRange()
  local layout = area.inverted and area:getLayout()
  if layout and layout:isUIVerticalLayout() and layout:isAlignBottom() then return x, 0 - y, 0 end
  return x, 0, y
end

---@param x? integer
---@param y? integer
---@return boolean moved
function UIScrollArea:scrollTo(x, y)
  if self:isDestroyed() then return false end
  local old = self:getVirtualOffset()
  local right, top, bottom = limitsOf(self)
  local offset = { x = math.max(0, math.min(x or old.x, right)), y = math.max(top, math.min(y or old.y, bottom)) }
  local hasMoved = offset.x ~= old.x or offset.y ~= old.y
  if hasMoved then self:setVirtualOffset(offset) end
  if self.horizontalScrollBar then self.horizontalScrollBar:setValue(offset.x) end
  if self.verticalScrollBar then self.verticalScrollBar:setValue(offset.y) end
  if hasMoved then signalcall(self.onScrollChange, self, offset) end
  return hasMoved
end

---Fits its offset and its bars to its children.
function UIScrollArea:updateScrollBars()
  removeEvent(self.measuring)
  self.measuring = nil
  local right, top, bottom = limitsOf(self)
  local oldBottom = self.farthestY or 0
  local wasAtEnd = self:getVirtualOffset().y >= oldBottom
  local followsEnd = (self.inverted and wasAtEnd) or (self.alwaysScrollMaximum and bottom ~= oldBottom)
  self.farthestY = bottom
  if self.horizontalScrollBar then self.horizontalScrollBar:setRange(0, right) end
  if self.verticalScrollBar then self.verticalScrollBar:setRange(top, bottom) end
  self:scrollTo(nil, followsEnd and bottom or nil)
end

---Measuring all children after each one that is added would take quadratic time.
function UIScrollArea:onLayoutUpdate()
  self.measuring = self.measuring or addEvent(function()
    if not self:isDestroyed() then self:updateScrollBars() end
  end)
end

---@param position Point
---@param direction integer
---@return boolean moved At its end, the wheel is left for what is around it.
function UIScrollArea:onMouseWheel(position, direction)
  local vertical, horizontal = self.verticalScrollBar, self.horizontalScrollBar
  if horizontal and not vertical then return horizontal:onMouseWheel(position, direction) end
  return self:scrollTo(nil, self:getVirtualOffset().y + wheelDistance(vertical, direction))
end

---@param start integer Of a child, from the start of the view.
---@param length integer The child's.
---@param room integer The view's.
---@return integer pixels How far to scroll to show it.
local function distanceToShow(start, length, room)
  if start < 0 then return start end
  return math.max(start + length - room, 0)
end

---@param child? UIWidget
function UIScrollArea:ensureChildVisible(child)
  if not child then return end
  local view, rect, offset = self:getPaddingRect(), child:getRect(), self:getVirtualOffset()
  if self.horizontalScrollBar and not self.verticalScrollBar then
    self:scrollTo(offset.x + distanceToShow(rect.x - view.x, rect.width, view.width))
  else
    self:scrollTo(nil, offset.y + distanceToShow(rect.y - view.y, rect.height, view.height))
  end
end

---@param child? UIWidget
---@param _ UIWidget?
---@param reason integer
function UIScrollArea:onChildFocusChange(child, _, reason)
  if reason == MouseFocusReason or reason == KeyboardFocusReason then self:ensureChildVisible(child) end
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

UITextEdit.styleProperties = { 'vertical-scrollbar', 'horizontal-scrollbar' }

---@param _ string
---@param style table
function UITextEdit:onStyleApply(_, style)
  local vertical, horizontal = style['vertical-scrollbar'], style['horizontal-scrollbar']
  if vertical then attachLater(self, vertical, self.setVerticalScrollBar) end
  if horizontal then attachLater(self, horizontal, self.setHorizontalScrollBar) end
end

---@param field UITextEdit
---@param bar UIScrollBar
---@param axis 'x'|'y'
local function followBar(field, bar, axis)
  connect(bar, 'onValueChange', function(_, value)
    field:setTextVirtualOffset(table.merge(field:getTextVirtualOffset(), { [axis] = value }))
  end)
  field:updateScrollBars()
end

---@param bar UIScrollBar
function UITextEdit:setVerticalScrollBar(bar)
  self.verticalScrollBar = bar
  followBar(self, bar, 'y')
end

---@param bar UIScrollBar
function UITextEdit:setHorizontalScrollBar(bar)
  self.horizontalScrollBar = bar
  followBar(self, bar, 'x')
end

---Fits its bars to its text.
function UITextEdit:updateScrollBars()
  local function fit(bar, axis, length)
    if not bar then return end
    local value = self:getTextVirtualOffset()[axis]
    bar:setRange(0, self:getTextTotalSize()[length] - self:getTextVirtualSize()[length])
    bar:setValue(value)
  end
  fit(self.verticalScrollBar, 'y', 'height')
  fit(self.horizontalScrollBar, 'x', 'width')
end

UITextEdit.onTextAreaUpdate = UITextEdit.updateScrollBars

---@param _ Point
---@param direction integer
---@return boolean taken
function UITextEdit:onMouseWheel(_, direction)
  local farthest = self:getTextTotalSize().height - self:getTextVirtualSize().height
  if farthest <= 0 or not self:isMultiline() then return false end
  local offset = self:getTextVirtualOffset()
  offset.y = math.max(0, math.min(offset.y + wheelDistance(self.verticalScrollBar, direction), farthest))
  self:setTextVirtualOffset(offset)
  self:updateScrollBars()
  return true
end
