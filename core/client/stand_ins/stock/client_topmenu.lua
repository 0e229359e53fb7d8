-- Stands in for client_topmenu: a bar of buttons along the top.

local topMenu = g_ui.loadUIFromString([[
FlatPanel
  id: topMenu
  height: 34
  padding: 4
  focusable: false
  anchors.top: parent.top
  anchors.left: parent.left
  anchors.right: parent.right
  Panel
    id: leftButtonsPanel
    anchors.top: parent.top
    anchors.bottom: parent.bottom
    anchors.left: parent.left
    layout:
      type: horizontalBox
      spacing: 4
      fit-children: true
  Panel
    id: rightButtonsPanel
    anchors.top: parent.top
    anchors.bottom: parent.bottom
    anchors.right: parent.right
    layout:
      type: horizontalBox
      spacing: 4
      fit-children: true
]], rootWidget)

---@param panel UIWidget
---@param style string
---@param id string
---@param description string
---@param icon? string
---@param callback function
---@param front? boolean
---@return UIWidget
local function addButton(panel, style, id, description, icon, callback, front)
  local button = panel:getChildById(id) or g_ui.createWidget(style, panel)
  button:setId(id)
  button:setTooltip(description)
  button.onClick = function() callback() end
  if front then panel:moveChildToIndex(button, 1) end
  -- Most icons are among a client's own images, which are not here.
  local path = icon and resolvepath(icon)
  if path and (g_resources.fileExists(path) or g_resources.fileExists(path .. '.png')) then
    button:setIcon(path)
  else
    button:setText((tostring(description or id):gsub('%s*%(.*', '')))
    button:setWidth(button:getTextSize().width + 16)
  end
  return button
end

local own = getfenv(1)
for side, panel in pairs {
  Left = topMenu.leftButtonsPanel, LeftGame = topMenu.leftButtonsPanel, Right = topMenu.rightButtonsPanel,
  RightGame = topMenu.rightButtonsPanel, TopRight = topMenu.rightButtonsPanel,
} do
  own['add' .. side .. 'Button'] = function(...) return addButton(panel, 'TopButton', ...) end
  own['add' .. side .. 'ToggleButton'] = function(...) return addButton(panel, 'TopToggleButton', ...) end
end
addTopRightRegularButton = addTopRightButton

---@return UIWidget
function getTopMenu() return topMenu end

---@param id string
---@return UIWidget?
function getButton(id) return topMenu:recursiveGetChildById(id) end

---@return UIWidget
function getRightGameButtonsPanel() return topMenu.rightButtonsPanel end

function show() topMenu:show() end

function hide() topMenu:hide() end

function toggle() topMenu:setVisible(not topMenu:isVisible()) end
