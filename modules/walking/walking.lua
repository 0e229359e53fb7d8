local TILE = 24
local STEP_MS = 150
local DIRECTIONS = {
  { name = 'North', letter = 'W', numpad = 'Numpad8', x = 0, y = -1 },
  { name = 'West', letter = 'A', numpad = 'Numpad4', x = -1, y = 0 },
  { name = 'South', letter = 'S', numpad = 'Numpad2', x = 0, y = 1 },
  { name = 'East', letter = 'D', numpad = 'Numpad6', x = 1, y = 0 },
}

---@type UIWidget
local field
---@type Event?
local walk
---The directions whose keys are down. The last one wins.
local held = {}
local x, y = 0, 0

local function step()
  local direction = held[#held]
  x, y = x + direction.x, y + direction.y
  local walker = field:getChildById('walker')
  walker:setMarginLeft(x * TILE)
  walker:setMarginTop(y * TILE)
  print(('Walked %s to %d, %d'):format(direction.name:lower(), x, y))
end

---@param direction table
local function start(direction)
  table.insert(held, direction)
  removeEvent(walk)
  walk = cycleEvent(step, STEP_MS)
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
  removeEvent(walk)
  field:destroy()
end
