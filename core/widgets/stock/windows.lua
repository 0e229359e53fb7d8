-- Windows, and the borders that resize them.

---Signals: `onEnter` and `onEscape`.
---@class UIWindow: UIWidget
UIWindow = defineWidgetClass('UIWindow')

---@return UIWindow
function UIWindow.create()
  local window = UIWindow.internalCreate()
  window:setDraggable(true)
  window:setTextAlign(AlignTopCenter)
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

---Signals: `onOpen`, `onClose`, `onMinimize` and `onMaximize`.
---@class UIMiniWindow: UIWindow
UIMiniWindow = defineWidgetClass('UIMiniWindow', nil, UIWindow)

local MINIMIZED_HEIGHT = 24
local FRAME_HEIGHT = MINIMIZED_HEIGHT + 4

function UIMiniWindow:onCreate()
  addEvent(function()
    if not self:isDestroyed() then self:setup() end
  end)
end

---Makes the title bar's buttons work.
function UIMiniWindow:setup()
  local close, minimize = self:getChildById('closeButton'), self:getChildById('minimizeButton')
  if close then close.onClick = function() self:close() end end
  if not minimize then return end
  minimize.onClick = function()
    if self:isOn() then self:maximize() else self:minimize() end
  end
end

function UIMiniWindow:open()
  self:show()
  signalcall(self.onOpen, self)
end

function UIMiniWindow:close()
  if not self:isExplicitlyVisible() then return end
  self:hide()
  signalcall(self.onClose, self)
end

function UIMiniWindow:minimize()
  if self:isOn() then return end
  self:setOn(true)
  self:showResizeBorder(false)
  self.maximizedHeight = self:getHeight()
  self:setHeight(MINIMIZED_HEIGHT)
  signalcall(self.onMinimize, self)
end

function UIMiniWindow:maximize()
  if not self:isOn() then return end
  self:setOn(false)
  self:showResizeBorder(true)
  self:setHeight(self.maximizedHeight)
  signalcall(self.onMaximize, self)
end

---@param height integer
function UIMiniWindow:setContentHeight(height) self:setHeight(height + FRAME_HEIGHT) end

---@param height integer
function UIMiniWindow:setContentMinimumHeight(height) self.bottomResizeBorder:setMinimum(height + FRAME_HEIGHT) end

---@param height integer
function UIMiniWindow:setContentMaximumHeight(height) self.bottomResizeBorder:setMaximum(height + FRAME_HEIGHT) end

function UIMiniWindow:enableResize() self.bottomResizeBorder:enable() end

function UIMiniWindow:disableResize() self.bottomResizeBorder:disable() end

---@return boolean
function UIMiniWindow:isResizeable() return self.bottomResizeBorder:isEnabled() and not self:isOn() end

---@param shown boolean
function UIMiniWindow:showResizeBorder(shown)
  if self.bottomResizeBorder then self.bottomResizeBorder:setVisible(shown) end
end

---An edge that resizes its parent when it is dragged: a wide one the height, a tall one the width.
---@class UIResizeBorder: UIWidget
UIResizeBorder = defineWidgetClass('UIResizeBorder', { 'minimum', 'maximum' })
UIResizeBorder.minimum, UIResizeBorder.maximum = 0, math.huge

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
