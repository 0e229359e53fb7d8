-- Hooks into a client's `game_bot`, so that the host hears of one config's errors and has its keys.

---@class BotHost
---@field locate fun(message: any): any Puts the config's file and line in front of an error.
---@field context fun(): table? The globals of the config, while it is the one that runs.
---@field syncKeys fun()
---@field stopped fun()

---@type BotHost
local host = ...
local hooks = {}

local KEY_SIGNALS = { 'onKeyDown', 'onKeyUp', 'onKeyPress' }

---The executor goes on telling the config's listeners of every key, but matches no hotkey itself.
---@param executor table
---@param context table
local function takeOverKeys(executor, context)
  for _, signal in ipairs(KEY_SIGNALS) do
    executor.callbacks[signal] = function(code, modifiers, ticks)
      local keys = determineKeyComboDesc(code, modifiers)
      for _, listener in ipairs(context._callbacks[signal]) do listener(keys, ticks) end
    end
  end
  host.syncKeys()
  local script = executor.script
  function executor.script()
    script()
    host.syncKeys()
  end
end

---@param gameBot table The module's globals.
function hooks.install(gameBot)
  local executeBot, clear = gameBot.executeBot, gameBot.clear

  -- Where it finds no LuaJIT, some versions load the files without their names.
  gameBot.jit = gameBot.jit or {}

  -- By the time that it logs an error, the stack that leads to the config's line is gone.
  function gameBot.pcall(callee, ...) return xpcall(callee, host.locate, ...) end

  function gameBot.clear()
    host.stopped()
    return clear()
  end

  function gameBot.executeBot(...)
    local executor = executeBot(...)
    if host.context() then takeOverKeys(executor, host.context()) end
    return executor
  end
end

---To be called before the config's first line.
---@param context table
function hooks.prepare(context)
  local logError = context.error
  context.pcall = pcall
  function context.error(message) return logError(host.locate(tostring(message))) end
end

---Chooses the config for the character and switches it on. The function that it gives undoes that.
---@param name string
---@return fun()
function hooks.choose(name)
  local character = g_game.getCharacterName() .. '_' .. g_game.getClientVersion()
  local function store(choice)
    local all = g_settings.getNode('bot') or {}
    local before = all[character]
    all[character] = choice
    g_settings.setNode('bot', all)
    return before
  end
  local before = store({ enabled = true, config = name })
  return function() store(before) end
end

---@param macro table
---@param phase 'down'|'press'|'up'
function hooks.toggleMacro(macro, phase)
  if phase == 'down' then macro.switch:onClick() end
end

---@param hotkey table
---@param phase 'down'|'press'|'up'
function hooks.runHotkey(hotkey, phase)
  if phase == (hotkey.single and 'down' or 'press') and hotkey.callback() then
    hotkey.lastExecution = g_clock.millis()
  end
  if hotkey.switch and phase ~= 'press' then hotkey.switch:setOn(phase == 'down') end
end

return hooks
