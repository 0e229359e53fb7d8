local SPELL, MANA_COST = 'exura', 20
local LOW_PERCENT = 60
local COOLDOWN_MS = 1000

local isOn = false
---@type Event?
local cooldown

local function heal()
  local player = g_game.getLocalPlayer()
  if not isOn or cooldown or not player or player:isDead() then return end
  if player:getHealthPercent() >= LOW_PERCENT or player:getMana() < MANA_COST then return end
  g_game.talk(SPELL)
  modules.game_textmessage.displayStatusMessage(tr('The healer says %s.', SPELL))
  cooldown = scheduleEvent(function()
    cooldown = nil
    heal()
  end, COOLDOWN_MS)
end

local function toggle()
  isOn = not isOn
  modules.game_textmessage.displayStatusMessage(isOn and tr('The healer is on.') or tr('The healer is off.'))
  heal()
end

function init()
  connect(LocalPlayer, { onHealthChange = heal, onManaChange = heal })
  Keybind.new('Healer', 'Switch on or off', 'Alt+L', '')
  Keybind.bind('Healer', 'Switch on or off', { { type = KEY_DOWN, callback = toggle } })
end

function terminate()
  Keybind.delete('Healer', 'Switch on or off')
  disconnect(LocalPlayer, { onHealthChange = heal, onManaChange = heal })
  removeEvent(cooldown)
end
