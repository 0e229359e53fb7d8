-- Tab bars.

---Signal: `onTabChange(bar, tab)`.
---@class UITabBar: UIWidget
UITabBar = defineWidgetClass('UITabBar')
UITabBar.buttonStyle = 'TabBarButton'

---@return UITabBar
function UITabBar.create() return table.merge(UITabBar.internalCreate(), { tabs = {} }) end

---@param widget UIWidget Where the current tab's panel is shown.
function UITabBar:setContentWidget(widget)
  self.contentWidget = widget
  self:showPanels(self.currentTab)
end

---Its style is the bar's own with `Button` after it, if there is such a one.
---@param text string
---@param onClick? function
---@param icon? string
---@return UIWidget button
function UITabBar:addButton(text, onClick, icon)
  local ownStyle = self:getStyleName() .. 'Button'
  local button = g_ui.createWidget(g_ui.getStyle(ownStyle) and ownStyle or self.buttonStyle, self)
  button:setText(text)
  button:setWidth(button:getTextSize().width + 24)
  if icon then button:mergeStyle({ ['icon-source'] = icon }) end
  button.onClick = onClick
  return button
end

---@param text string
---@param panel? UIWidget
---@param icon? string
---@return UIWidget tab
function UITabBar:addTab(text, panel, icon)
  local tab = self:addButton(text, nil, icon)
  tab.tabBar = self
  tab.tabPanel = panel or g_ui.createWidget('Panel')
  tab.onClick = function() self:selectTab(tab) end
  tab.onDestroy = function()
    table.removevalue(self.tabs, tab)
    if not tab.tabPanel:isDestroyed() then tab.tabPanel:destroy() end
  end
  table.insert(self.tabs, tab)
  if self.currentTab then self:showPanels(self.currentTab) else self:selectTab(tab) end
  return tab
end

---@param tab UIWidget
function UITabBar:removeTab(tab)
  local index = table.find(self.tabs, tab)
  if not index then return end
  if tab == self.currentTab then self:selectTab(self.tabs[index + 1] or self.tabs[index - 1]) end
  tab:destroy()
end

---As in the client, `getCurrentTab` still gives the old tab while the signal fires.
---@param tab? UIWidget
function UITabBar:selectTab(tab)
  if tab == self.currentTab then return end
  self:showPanels(tab)
  if tab then signalcall(self.onTabChange, self, tab) end
  self.currentTab = tab
  self:showPanels(tab)
end

---@param step integer
function UITabBar:stepTab(step)
  local index = table.find(self.tabs, self.currentTab)
  if index then self:selectTab(self.tabs[(index + step - 1) % #self.tabs + 1]) end
end

function UITabBar:selectNextTab() self:stepTab(1) end

function UITabBar:selectPrevTab() self:stepTab(-1) end

---@param text string
---@return UIWidget?
function UITabBar:getTab(text)
  for _, tab in ipairs(self.tabs) do
    if tab:getText():lower() == text:lower() then return tab end
  end
  return nil
end

---@return UIWidget[]
function UITabBar:getTabs() return table.copy(self.tabs) end

---@return UIWidget[]
function UITabBar:getTabsPanel() return table.collect(self.tabs, function(_, tab) return tab.tabPanel end) end

---@return UIWidget?
function UITabBar:getCurrentTab() return self.currentTab end

---@param tab UIWidget
---@return UIWidget
function UITabBar:getTabPanel(tab) return tab.tabPanel end

---@return UIWidget?
function UITabBar:getCurrentTabPanel() return self.currentTab and self.currentTab.tabPanel end

---@param current? UIWidget
function UITabBar:showPanels(current)
  for _, tab in ipairs(self.tabs or {}) do
    local panel, isCurrent = tab.tabPanel, tab == current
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
    for _, other in ipairs(self.tabs) do
      if other ~= tab and other:getCenter().x < position.x then place = place + 1 end
    end
    self:moveTab(tab, place - table.find(self.tabs, tab))
  end
  tab.onMousePress = function(_, position, button)
    if button == MouseRightButton and onMenu then onMenu(tab, position, button) end
  end
  return tab
end

---@param tab UIWidget
---@param places integer To the right, or if it is negative to the left.
function UIMoveableTabBar:moveTab(tab, places)
  local from = table.find(self.tabs, tab)
  local to = math.max(1, math.min(from + places, #self.tabs))
  self:moveChildToIndex(tab, self:getChildIndex(self.tabs[to]))
  table.insert(self.tabs, to, table.remove(self.tabs, from))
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
