-- Stands in for game_textmessage: shows the server's messages over the map, each for a while.

local PRIVATE = 254
local LEAST_MS, MS_PER_LETTER = 4000, 100

messagesPanel = g_ui.loadUIFromString([[
TextMessageLabel < Label
  height: 36
  text-align: center
  text-wrap: true
  visible: false
  anchors.left: parent.left
  anchors.right: parent.right

Panel
  id: messagesPanel
  anchors.fill: gameMapPanel
  focusable: false
  TextMessageLabel
    id: privateLabel
    anchors.top: parent.top
  TextMessageLabel
    id: middleCenterLabel
    anchors.verticalCenter: parent.verticalCenter
  TextMessageLabel
    id: highCenterLabel
    anchors.bottom: middleCenterLabel.top
  TextMessageLabel
    id: lowCenterLabel
    anchors.top: middleCenterLabel.bottom
  TextMessageLabel
    id: statusLabel
    anchors.bottom: parent.bottom
]], modules.game_interface.getRootPanel())

local STATUS = { label = 'statusLabel', color = TextColors.white }
local GAME = { label = 'middleCenterLabel', color = TextColors.white }
local INFO = { label = 'highCenterLabel', color = TextColors.green }
---Any other mode is a status line.
local LOOKS = {
  [MessageModes.Game] = GAME, [MessageModes.GameHighlight] = GAME, [MessageModes.TradeNpc] = GAME,
  [MessageModes.Guild] = GAME, [MessageModes.Look] = INFO, [MessageModes.Loot] = INFO,
  [MessageModes.Party] = INFO, [MessageModes.HotkeyUse] = INFO,
  [MessageModes.Warning] = { label = 'lowCenterLabel', color = TextColors.red },
  [PRIVATE] = { label = 'privateLabel', color = TextColors.lightblue },
}

---@param mode integer
---@param text string
function displayMessage(mode, text)
  local look = LOOKS[mode] or STATUS
  local label = messagesPanel:getChildById(look.label)
  label:setText(text)
  label:setColor(look.color)
  label:show()
  removeEvent(label.hideEvent)
  local duration = math.max(#label:getText() * MS_PER_LETTER, LEAST_MS)
  label.hideEvent = scheduleEvent(function() label:hide() end, duration)
end

---@param text string
function displayStatusMessage(text) displayMessage(MessageModes.Status, text) end

---@param text string
function displayFailureMessage(text) displayMessage(MessageModes.Failure, text) end

---@param text string
function displayGameMessage(text) displayMessage(MessageModes.Game, text) end

---@param text string
function displayBroadcastMessage(text) displayMessage(MessageModes.Warning, text) end

---@param text string
function displayPrivateMessage(text) displayMessage(PRIVATE, text) end

function clearMessages()
  for _, label in ipairs(messagesPanel:getChildren()) do label:hide() end
end

connect(g_game, { onTextMessage = displayMessage, onGameEnd = clearMessages })
