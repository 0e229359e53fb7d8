-- Tab bars.

---Signal: `onTabChange(bar, tab)`.
---@class UITabBar: UIWidget
UITabBar = defineWidgetClass('UITabBar')
UITabBar.buttonStyle = 'TabBarButton'

---@param widget UIWidget Where the current tab's panel is shown.
function UITabBar:setContentWidget(widget)
  self.contentWidget = widget
  self:showPanels()
end

---@param text string
---@param panel? UIWidget
---@return UIWidget tab
function UITabBar:addTab(text, panel)
  local tab = g_ui.createWidget(self.buttonStyle, self)
  tab:setText(text)
  tab:setWidth(tab:getTextSize().width + 24)
  tab.tabPanel = panel or g_ui.createWidget('Panel')
  tab.onClick = function() self:selectTab(tab) end
  tab.onDestroy = function()
    if not tab.tabPanel:isDestroyed() then tab.tabPanel:destroy() end
  end
  if self.currentTab then self:showPanels() else self:selectTab(tab) end
  return tab
end

---@param tab UIWidget
function UITabBar:removeTab(tab)
  if tab == self.currentTab then self:selectTab(self:getChildAfter(tab) or self:getChildBefore(tab)) end
  tab:destroy()
end

---@param tab? UIWidget
function UITabBar:selectTab(tab)
  if tab == self.currentTab then return end
  self.currentTab = tab
  self:showPanels()
  signalcall(self.onTabChange, self, tab)
end

---@param step integer
function UITabBar:stepTab(step)
  local index = self:getChildIndex(self.currentTab)
  if index > 0 then self:selectTab(self:getChildByIndex((index + step - 1) % self:getChildCount() + 1)) end
end

function UITabBar:selectNextTab() self:stepTab(1) end

function UITabBar:selectPrevTab() self:stepTab(-1) end

---@param text string
---@return UIWidget?
function UITabBar:getTab(text)
  for _, tab in ipairs(self:getChildren()) do
    if tab:getText():lower() == text:lower() then return tab end
  end
  return nil
end

---@return UIWidget[]
function UITabBar:getTabs() return self:getChildren() end

---@return UIWidget?
function UITabBar:getCurrentTab() return self.currentTab end

---@param tab UIWidget
---@return UIWidget
function UITabBar:getTabPanel(tab) return tab.tabPanel end

---@return UIWidget?
function UITabBar:getCurrentTabPanel() return self.currentTab and self.currentTab.tabPanel end

function UITabBar:showPanels()
  for _, tab in ipairs(self:getChildren()) do
    local panel, isCurrent = tab.tabPanel, tab == self.currentTab
    tab:setChecked(isCurrent)
    if self.contentWidget and panel:getParent() ~= self.contentWidget then
      self.contentWidget:addChild(panel)
      panel:fill('parent')
    end
    panel:setVisible(isCurrent)
    if isCurrent then panel:focus() end
  end
end

---Its tabs can be dragged into another order.
---@class UIMoveableTabBar: UITabBar
UIMoveableTabBar = defineWidgetClass('UIMoveableTabBar', { 'movable', 'tab-spacing' }, UITabBar)
UIMoveableTabBar.buttonStyle = 'MoveableTabBarButton'

---@param movable boolean For the tabs that are added from now on.
function UIMoveableTabBar:setMovable(movable) self.tabsMoveable = movable end

---@param spacing integer
function UIMoveableTabBar:setTabSpacing(spacing)
  addEvent(function()
    if not self:isDestroyed() then self:getLayout():setSpacing(spacing) end
  end)
end

---@param text string
---@param panel? UIWidget
---@param onMenu? function Gets `(tab, position, button)` for a right click.
---@return UIWidget tab
function UIMoveableTabBar:addTab(text, panel, onMenu)
  local tab = UITabBar.addTab(self, text, panel)
  tab:setDraggable(self.tabsMoveable == true)
  tab.onDragEnter = function() return true end
  tab.onDragMove = function(_, position)
    local place = 1
    for _, other in ipairs(self:getChildren()) do
      if other ~= tab and other:getCenter().x < position.x then place = place + 1 end
    end
    self:moveChildToIndex(tab, place)
  end
  tab.onMousePress = function(_, position, button)
    if button == MouseRightButton and onMenu then onMenu(tab, position, button) end
  end
  return tab
end

---@param tab UIWidget
---@param places integer To the right, or if it is negative to the left.
function UIMoveableTabBar:moveTab(tab, places)
  self:moveChildToIndex(tab, math.max(1, math.min(self:getChildIndex(tab) + places, self:getChildCount())))
end

---Marks a tab until it is selected.
---@param tab UIWidget
function UIMoveableTabBar:blinkTab(tab) tab:setOn(tab ~= self.currentTab) end

---@param tab? UIWidget
function UIMoveableTabBar:selectTab(tab)
  if tab then tab:setOn(false) end
  UITabBar.selectTab(self, tab)
end

---@param previous? UIWidget
---@param following? UIWidget
function UIMoveableTabBar:setNavigation(previous, following)
  if previous then previous.onClick = function() self:selectPrevTab() end end
  if following then following.onClick = function() self:selectNextTab() end end
end
