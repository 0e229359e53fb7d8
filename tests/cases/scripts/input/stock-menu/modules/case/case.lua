top = g_ui.createWidget('UIWidget', rootWidget)
local function show(isGames)
  local menu = g_ui.createWidget('PopupMenu')
  menu:setGameMenu(isGames)
  menu:addOption('Look', function() end)
  menu:display({ x = 10, y = 10 })
  return menu
end
local first = show(true)
print(show(false):isDestroyed(), first:isDestroyed())
signalcall(g_game.onGameEnd)
print(first:isDestroyed())
