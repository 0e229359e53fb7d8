-- The global helpers that OTClient modules take for granted.

modules = package.loaded

---Keeps values across reloads.
G = {}

pdebug, pinfo, pwarning = g_logger.debug, g_logger.info, g_logger.warning
perror, fatal = g_logger.error, g_logger.fatal
exit, quit = g_app.exit, g_app.quit

---Formats a text that a client would also translate.
---@param text string
---@param ... any
---@return string
function tr(text, ...)
  if select('#', ...) == 0 then return (tostring(text):gsub('%%%%', '%%')) end
  return string.format(text, ...)
end

---@param value any
---@return boolean
function toboolean(value)
  if type(value) == 'string' then value = value:trim():lower() end
  return value == true or value == 1 or value == '1' or value == 'true'
end

---@param value any
---@return string
function fromboolean(value) return value and 'true' or 'false' end

---@param value any
---@return integer
function booleantonumber(value) return value and 1 or 0 end

---@param number number
---@return boolean
function numbertoboolean(number) return number ~= 0 end

---Calls a function. If it fails, the error is logged and the result is false.
---@param callback function
---@param ... any
---@return any
function protectedcall(callback, ...) return signalcall(callback, ...) end

---@param makeInstance fun(): table
---@param name string
---@return table class
local function defineClass(makeInstance, name)
  local class = { __class = name, getClassName = function() return name end }
  function class.internalCreate() return table.merge(makeInstance(), class) end
  class.create = class.internalCreate
  return class
end

---A class whose instances are tables.
---@param name string
---@return table class
function newclass(name) return defineClass(function() return {} end, name) end

---A class whose instances are those of `base`, with the new class's members copied in.
---@param base table
---@param name string
---@return table class
function extends(base, name) return defineClass(function() return base.create() end, name) end

---Makes values global.
---@param what any A value, or without `name` a table of them.
---@param name? string
function export(what, name) table.merge(_G, name and { [name] = what } or what) end

---@param names string|string[]
function unexport(names)
  for _, name in pairs(type(names) == 'table' and names or { names }) do _G[name] = nil end
end

---Copies values into the caller's environment.
---@param values table
function import(values) table.merge(getfenv(2), values) end

---Runs a function or a file in an environment of its own.
---@param code function|string
---@param ... any
---@return table environment
function runinsandbox(code, ...)
  local chunk = type(code) == 'string' and assert(loadfile(code)) or code
  local environment = setmetatable({}, { __index = getfenv(0) })
  setfenv(chunk, environment)(...)
  return environment
end

---Calls `callback` again and again, for as long as `condition` holds.
---@param callback function
---@param condition? fun(): boolean
---@param interval? integer
---@param firstDelay? integer
function periodicalEvent(callback, condition, interval, firstDelay)
  local function step()
    if condition and not condition() then return end
    callback()
    scheduleEvent(step, interval or 30)
  end
  scheduleEvent(step, firstDelay or interval or 30)
end

---The methods of `Config` on the shared settings, called with a dot.
g_settings = {}
for name, method in pairs(Config) do
  g_settings[name] = function(...) return method(g_configs.getSettings(), ...) end
end
