-- Stands in for game_interface: the map between two side panels, and a panel below it.

local focusedBefore = rootWidget:getFocusedChild()

gameRootPanel = g_ui.loadUIFromString([[
UIWidget
  id: gameRootPanel
  anchors.fill: parent
  padding-top: 34
  background-color: #12161d
  auto-focus: none
  UIMap
    id: gameMapPanel
    focusable: false
    anchors.top: parent.top
    anchors.left: gameLeftPanel.right
    anchors.right: gameRightPanel.left
    anchors.bottom: gameBottomPanel.top
  FlatPanel
    id: gameBottomPanel
    height: 140
    anchors.left: gameLeftPanel.right
    anchors.right: gameRightPanel.left
    anchors.bottom: parent.bottom
  MiniWindowContainer
    id: gameLeftPanel
    on: true
    anchors.top: parent.top
    anchors.left: parent.left
    anchors.bottom: parent.bottom
  MiniWindowContainer
    id: gameRightPanel
    on: true
    anchors.top: parent.top
    anchors.right: parent.right
    anchors.bottom: parent.bottom
  UIWidget
    id: mouseGrabber
    focusable: false
    visible: false
]], rootWidget)
gameMapPanel = gameRootPanel.gameMapPanel
gameBottomPanel = gameRootPanel.gameBottomPanel
gameLeftPanel = gameRootPanel.gameLeftPanel
gameRightPanel = gameRootPanel.gameRightPanel
mouseGrabberWidget = gameRootPanel.mouseGrabber

local menuHooks = {}
local thingInUse

---@return UIWidget
function getRootPanel() return gameRootPanel end

---@return UIWidget
function getMapPanel() return gameMapPanel end

---@return UIWidget
function getLeftPanel() return gameLeftPanel end

---@return UIWidget
function getRightPanel() return gameRightPanel end

---@return UIWidget
function getBottomPanel() return gameBottomPanel end

getLeftExtraPanel = getLeftPanel
getRightExtraPanel = getRightPanel
getMainRightPanel = getRightPanel
getContainerPanel = getRightPanel
findContentPanelAvailable = getRightPanel

function tryLogout() g_game.safeLogout() end

---The next click on the map, or on an item, uses the thing on what is there.
---@param thing any
function startUseWith(thing)
  thingInUse = thing
  if thing then mouseGrabberWidget:grabMouse() end
end

---@param position table
---@param button integer
---@return boolean
function mouseGrabberWidget:onMouseRelease(position, button)
  self:ungrabMouse()
  local widget = button == MouseLeftButton and rootWidget:recursiveGetChildByPos(position, false)
  local tile = widget == gameMapPanel and gameMapPanel:getTile(position)
  local target = tile and tile:getTopMultiUseThing() or widget and widget.getItem and widget:getItem()
  if thingInUse and target then g_game.useWith(thingInUse, target) end
  thingInUse = nil
  return true
end

---Adds a line to the map's menu. Both functions get `(position, lookThing, useThing, creature)`.
---@param category string
---@param name string
---@param callback function
---@param condition? function
---@param shortcut? string
function addMenuHook(category, name, callback, condition, shortcut)
  removeMenuHook(category, name)
  table.insert(menuHooks, {
    category = category, name = name, callback = callback, condition = condition, shortcut = shortcut,
  })
end

---@param category string
---@param name? string
function removeMenuHook(category, name)
  table.remove_if(menuHooks, function(_, hook)
    return hook.category == category and (name == nil or hook.name == name)
  end)
end

---@param position table
---@param lookThing any
---@param useThing any
---@param creature any
function createThingMenu(position, lookThing, useThing, creature)
  local menu = g_ui.createWidget('PopupMenu')
  if lookThing then menu:addOption(tr('Look'), function() g_game.look(lookThing) end) end
  if useThing then menu:addOption(tr('Use'), function() g_game.use(useThing) end) end
  if creature and not creature:isLocalPlayer() then
    menu:addOption(tr('Attack'), function() g_game.attack(creature) end)
  end
  for _, hook in ipairs(menuHooks) do
    if not hook.condition or hook.condition(position, lookThing, useThing, creature) then
      local function run() hook.callback(position, lookThing, useThing, creature) end
      menu:addOption(hook.name, run, hook.shortcut)
    end
  end
  menu:display(position)
end

---A left click walks there, and a right click opens the menu.
---@param position table
---@param button integer
---@return boolean
function gameMapPanel:onMouseRelease(position, button)
  local tile = g_game.isOnline() and self:getTile(position)
  if not tile then return false end
  if button == MouseLeftButton then g_game.getLocalPlayer():autoWalk(tile:getPosition()) end
  if button == MouseRightButton then
    createThingMenu(position, tile:getTopLookThing(), tile:getTopUseThing(), tile:getTopCreature())
  end
  return true
end

-- It goes beneath the windows that are there already, and above a backdrop.
local place = 1
for _, widget in ipairs(rootWidget:getChildren()) do
  if widget == gameRootPanel or not table.equal(widget:getRect(), rootWidget:getRect()) then break end
  place = place + 1
end
rootWidget:moveChildToIndex(gameRootPanel, place)
if focusedBefore and focusedBefore:isDraggable() then focusedBefore:focus() end

connect(g_game, 'onGameStart', function() gameRootPanel:focus() end)
