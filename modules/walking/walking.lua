local TILE = 24
local STEP_MS = 150
local DIRECTIONS = {
  { name = 'North', letter = 'W', numpad = 'Numpad8', way = North, x = 0, y = -1 },
  { name = 'West', letter = 'A', numpad = 'Numpad4', way = West, x = -1, y = 0 },
  { name = 'South', letter = 'S', numpad = 'Numpad2', way = South, x = 0, y = 1 },
  { name = 'East', letter = 'D', numpad = 'Numpad6', way = East, x = 1, y = 0 },
}

---@type UIWidget
local field
---@type Event?
local walk
---The directions whose keys are down. The last one wins.
local held = {}
local x, y = 0, 0

---@param player LocalPlayer
---@param direction table
---@return boolean
local function isBlocked(player, direction)
  local place = player:getPosition()
  local tile = g_map.getTile({ x = place.x + direction.x, y = place.y + direction.y, z = place.z })
  return not (tile and tile:isWalkable())
end

local function step()
  local direction, player = held[#held], g_game.getLocalPlayer()
  if player and isBlocked(player, direction) then return g_game.turn(direction.way) end
  if player then g_game.walk(direction.way) end
  x, y = x + direction.x, y + direction.y
  local walker = field:getChildById('walker')
  walker:setMarginLeft(x * TILE)
  walker:setMarginTop(y * TILE)
  print(('Walked %s to %d, %d'):format(direction.name:lower(), x, y))
end

---In the world, a step takes as long as the player's speed says.
local function stepAgain()
  local player = g_game.getLocalPlayer()
  if not player or player:canWalk() then step() end
end

local function showWorld()
  field:getChildById('world'):setVisible(g_game.isOnline())
end

---@param direction table
local function start(direction)
  table.insert(held, direction)
  removeEvent(walk)
  walk = cycleEvent(stepAgain, STEP_MS)
  step()
end

---@param direction table
local function stop(direction)
  table.removevalue(held, direction)
  if #held == 0 then removeEvent(walk) end
end

function init()
  field = g_ui.displayUI('walking')
  field:lower()
  connect(g_game, { onGameStart = showWorld, onGameEnd = showWorld })
  showWorld()
  for _, direction in ipairs(DIRECTIONS) do
    local action = 'Go ' .. direction.name
    -- With chat on, letters are for typing.
    local letter = { [CHAT_MODE.ON] = '', [CHAT_MODE.OFF] = direction.letter }
    Keybind.new('Movement', action, letter, direction.numpad, true)
    Keybind.bind('Movement', action, {
      { type = KEY_DOWN, callback = function() start(direction) end },
      { type = KEY_UP, callback = function() stop(direction) end },
    })
  end
end

function terminate()
  for _, direction in ipairs(DIRECTIONS) do
    Keybind.delete('Movement', 'Go ' .. direction.name)
  end
  disconnect(g_game, { onGameStart = showWorld, onGameEnd = showWorld })
  removeEvent(walk)
  field:destroy()
end
