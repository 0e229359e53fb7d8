-- Windows, and the borders and splitters that resize things.

---Signals: `onEnter` and `onEscape`.
---@class UIWindow: UIWidget
UIWindow = defineWidgetClass('UIWindow')

---@return UIWindow
function UIWindow.create()
  local window = UIWindow.internalCreate()
  window:setDraggable(true)
  window:setTextAlign(AlignTopCenter)
  window:setAutoFocusPolicy(AutoFocusFirst)
  return window
end

---@param key integer
---@param modifiers integer
---@return boolean taken
function UIWindow:onKeyDown(key, modifiers)
  local handler = key == KeyEnter and self.onEnter or key == KeyEscape and self.onEscape
  if not handler or modifiers ~= KeyboardNoModifier then return false end
  signalcall(handler, self)
  return true
end

---@param focused boolean
function UIWindow:onFocusChange(focused)
  if focused then self:raise() end
end

---@param position Point
---@return boolean
function UIWindow:onDragEnter(position)
  self:breakAnchors()
  self.grip = { x = position.x - self:getX(), y = position.y - self:getY() }
  return true
end

---@param position Point
function UIWindow:onDragMove(position)
  self:move(position.x - self.grip.x, position.y - self.grip.y)
  self:bindRectToParent()
end

---An edge that resizes its parent when it is dragged: a wide one the height, a tall one the width.
---@class UIResizeBorder: UIWidget
UIResizeBorder = defineWidgetClass('UIResizeBorder', { 'minimum', 'maximum' })
UIResizeBorder.minimum = 0
UIResizeBorder.maximum = math.huge

---@return 'height'|'width' side, 'y'|'x' axis
function UIResizeBorder:getDirection()
  if self:getWidth() >= self:getHeight() then return 'height', 'y' end
  return 'width', 'x'
end

---@return integer
function UIResizeBorder:getParentSize() return self:getParent():getSize()[self:getDirection()] end

---@param length integer It is kept within the limits.
function UIResizeBorder:setParentSize(length)
  local size = self:getParent():getSize()
  size[self:getDirection()] = math.max(self.minimum, math.min(length, self.maximum))
  self:getParent():setSize(size)
end

---@param minimum integer
function UIResizeBorder:setMinimum(minimum)
  self.minimum = minimum
  self:enforceLimits()
end

---@param maximum integer
function UIResizeBorder:setMaximum(maximum)
  self.maximum = maximum
  self:enforceLimits()
end

---@return integer
function UIResizeBorder:getMinimum() return self.minimum end

---@return integer
function UIResizeBorder:getMaximum() return self.maximum end

---Until it is anchored, a border cannot tell which way it resizes.
function UIResizeBorder:enforceLimits()
  if self.isSetUp and self:isVisible() then self:setParentSize(self:getParentSize()) end
end

function UIResizeBorder:onSetup() self.isSetUp = true end

---@param position Point
---@return boolean
function UIResizeBorder:onMouseMove(position)
  if not self:isPressed() then return false end
  local _, axis = self:getDirection()
  self:setParentSize(self:getParentSize() + position[axis] - self:getCenter()[axis])
  return true
end

function UIResizeBorder:onMouseRelease()
  local parent = self:getParent()
  if parent.setSettings then parent:setSettings({ height = parent:getHeight() }) end
end

---A bar that others are anchored to. A drag changes its bottom margin, or a tall one's right margin.
---@class UISplitter: UIWidget
UISplitter = defineWidgetClass('UISplitter')

---Replace it to set limits.
---@param margin integer
---@return integer allowed
function UISplitter:canUpdateMargin(margin) return margin end

---@param position Point
---@return boolean
function UISplitter:onMouseMove(position)
  if not self:isPressed() then return false end
  local centre = self:getCenter()
  if self:getWidth() > self:getHeight() then
    self:setMarginBottom(self:canUpdateMargin(self:getMarginBottom() + centre.y - position.y))
  else
    self:setMarginRight(self:canUpdateMargin(self:getMarginRight() + centre.x - position.x))
  end
  return true
end
