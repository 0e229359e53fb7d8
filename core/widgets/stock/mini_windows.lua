-- Mini windows, and the side panels that they dock in.

local MINIMIZED_HEIGHT = 24
local FRAME_HEIGHT = MINIMIZED_HEIGHT + 4
local SETTINGS = 'MiniWindows'

---With `&save: true`, its place, height and state are kept under its id.
---Signals: `onOpen`, `onClose`, `onMinimize` and `onMaximize`.
---@class UIMiniWindow: UIWindow
UIMiniWindow = defineWidgetClass('UIMiniWindow', nil, UIWindow)

---@param widget? UIWidget
---@return boolean
local function isDock(widget) return widget ~= nil and widget:getClassName() == 'UIMiniWindowContainer' end

function UIMiniWindow:onCreate()
  addEvent(function()
    if not self:isDestroyed() and not self.miniLoaded then self:setup() end
  end)
end

---@param window UIMiniWindow
local function restore(window)
  local parent = rootWidget:recursiveGetChildById(window:getSettings('parentId') or '')
  local index, x, y = window:getSettings('index'), window:getSettings('x'), window:getSettings('y')
  if isDock(parent) and index then
    parent:dock(window, tonumber(index))
  elseif x and y then
    window:undock()
    window:move(tonumber(x), tonumber(y))
    window:bindRectToParent()
  end
  if window:getSettings('height') and window:isResizeable() then
    window:setHeight(tonumber(window:getSettings('height')))
  end
  if toboolean(window:getSettings('minimized')) then window:minimize(true) end
  if toboolean(window:getSettings('closed')) then window:close(true) end
end

---Makes the title bar's buttons work, and puts the window back as it was kept.
function UIMiniWindow:setup()
  local close, minimize = self:getChildById('closeButton'), self:getChildById('minimizeButton')
  if close then close.onClick = function() self:close() end end
  if minimize then
    minimize.onClick = function()
      if self:isOn() then self:maximize() else self:minimize() end
    end
  end
  self.miniLoaded = true
  if self.save then restore(self) end
end

---The name that the mehah family calls at a login.
function UIMiniWindow:setupOnStart() self:setup() end

---@param name string
---@return any
function UIMiniWindow:getSettings(name)
  local own = self.save and (g_settings.getNode(SETTINGS) or {})[self:getId()]
  return type(own) == 'table' and own[name] or nil
end

---@param values table False removes one.
function UIMiniWindow:setSettings(values)
  if not self.save then return end
  local all = g_settings.getNode(SETTINGS) or {}
  local own = type(all[self:getId()]) == 'table' and all[self:getId()] or {}
  for name, value in pairs(values) do own[name] = value or nil end
  all[self:getId()] = own
  g_settings.setNode(SETTINGS, all)
end

---@param unsaved? boolean
function UIMiniWindow:open(unsaved)
  self:show()
  if not unsaved then self:setSettings({ closed = false }) end
  signalcall(self.onOpen, self)
end

---@param unsaved? boolean
function UIMiniWindow:close(unsaved)
  if not self:isExplicitlyVisible() then return end
  self:hide()
  if not unsaved then self:setSettings({ closed = true }) end
  signalcall(self.onClose, self)
end

---@param unsaved? boolean
function UIMiniWindow:minimize(unsaved)
  if self:isOn() then return end
  self:setOn(true)
  self:showResizeBorder(false)
  self.maximizedHeight = self:getHeight()
  self:setHeight(MINIMIZED_HEIGHT)
  if not unsaved then self:setSettings({ minimized = true }) end
  signalcall(self.onMinimize, self)
end

---@param unsaved? boolean
function UIMiniWindow:maximize(unsaved)
  if not self:isOn() then return end
  self:setOn(false)
  self:showResizeBorder(true)
  self:setHeight(self.maximizedHeight)
  if not unsaved then self:setSettings({ minimized = false }) end
  signalcall(self.onMaximize, self)
end

---Takes it out of its side panel, and leaves it where it is.
function UIMiniWindow:undock()
  local parent, place = self:getParent(), self:getPosition()
  if isDock(parent) then self:setParent(parent:getParent()) end
  self:breakAnchors()
  self:setPosition(place)
end

---@param focused boolean
function UIMiniWindow:onFocusChange(focused)
  if focused and not isDock(self:getParent()) then self:raise() end
end

---@param position Point
---@return boolean
function UIMiniWindow:onDragEnter(position)
  self:undock()
  return UIWindow.onDragEnter(self, position)
end

function UIMiniWindow:onDragLeave()
  if isDock(self:getParent()) then return end
  self:setSettings({ parentId = false, index = false, x = self:getX(), y = self:getY() })
end

---@param height integer
function UIMiniWindow:setContentHeight(height) self:setHeight(height + FRAME_HEIGHT) end

---@param height integer
function UIMiniWindow:setContentMinimumHeight(height) self.bottomResizeBorder:setMinimum(height + FRAME_HEIGHT) end

---@param height integer
function UIMiniWindow:setContentMaximumHeight(height) self.bottomResizeBorder:setMaximum(height + FRAME_HEIGHT) end

---@return integer
function UIMiniWindow:getMinimumHeight() return self.bottomResizeBorder.minimum end

---@return integer
function UIMiniWindow:getMaximumHeight() return self.bottomResizeBorder.maximum end

function UIMiniWindow:enableResize() self.bottomResizeBorder:enable() end

function UIMiniWindow:disableResize() self.bottomResizeBorder:disable() end

---@return boolean
function UIMiniWindow:isResizeable() return self.bottomResizeBorder:isEnabled() and not self:isOn() end

---@param shown boolean
function UIMiniWindow:showResizeBorder(shown)
  if self.bottomResizeBorder then self.bottomResizeBorder:setVisible(shown) end
end

---A side panel. A mini window that is dropped on it joins its column.
---@class UIMiniWindowContainer: UIWidget
UIMiniWindowContainer = defineWidgetClass('UIMiniWindowContainer')

---Windows come back in any order, so each goes before the first that was kept further down.
---@param window UIMiniWindow
---@param index integer
function UIMiniWindowContainer:dock(window, index)
  window:breakAnchors()
  window:setParent(self)
  window.miniIndex = index
  local place = 1
  for _, other in ipairs(self:getChildren()) do
    if other ~= window and (other.miniIndex or 0) < index then place = place + 1 end
  end
  self:moveChildToIndex(window, place)
end

function UIMiniWindowContainer:saveChildren()
  for index, child in ipairs(self:getChildren()) do
    child.miniIndex = index
    if child.setSettings then child:setSettings({ parentId = self:getId(), index = index, x = false, y = false }) end
  end
end

---@param widget UIWidget
---@param position Point
---@return boolean taken
function UIMiniWindowContainer:onDrop(widget, position)
  if not widget.undock then return false end
  local place = 1
  for index, other in ipairs(self:getChildren()) do
    other.miniIndex = index
    if other:getCenter().y < position.y then place = index + 1 end
  end
  self:dock(widget, place)
  self:saveChildren()
  return true
end
