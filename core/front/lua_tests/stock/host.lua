-- A test's `host`. Each step of a test runs as a coroutine, and an action yields to the harness, so
-- that events run between one line and the next.

local env, kit = ...
local create, resume, running, status, yield =
  coroutine.create, coroutine.resume, coroutine.running, coroutine.status, coroutine.yield

---@type table<thread, true>
local steps = {}

---@param action string A member of the harness.
---@return any
local function act(action, ...)
  if not steps[running() or false] then
    kit.raise(('host.%s can be called only by the test itself, not by a callback or a coroutine'):format(action))
  end
  local succeeded, result = yield(action, ...)
  if not succeeded then kit.raiseForAction(result) end
  return result
end

env.host = setmetatable({ keybinds = KeybindManager }, {
  __index = function(host, action)
    return function(...)
      if ... == host then return act(action, select(2, ...)) end
      return act(action, ...)
    end
  end,
})

---Runs the queued events, and gives its arguments back.
local function settled(...)
  act('wait', 0)
  return ...
end

---A double's functions, with the queued events run after each.
---@param double table<string, function>
---@param more table<string, function> Those that the double itself lacks.
---@return table
local function steering(double, more)
  return setmetatable(more, {
    __index = function(_, name)
      local steer = double[name] or kit.unknown(name, double)
      return function(...) return settled(steer(...)) end
    end,
  })
end

env.host.game = steering(GameDouble, { allCalls = function() return act('allCalls') end })
env.host.server = steering(ServerDouble, {})

---@param path string Such as `api.fetch`. The tables on the way are made if need be.
---@return table owner
---@return string key
local function fieldAt(path)
  local owner = _G
  for name in path:gmatch('([^.]+)%.') do
    owner[name] = owner[name] or {}
    owner = owner[name]
  end
  return owner, path:match('[^.]*$')
end

---@param path string
---@param value any
function env.host.expose(path, value)
  local owner, key = fieldAt(path)
  owner[key] = value
end

---@param path string
---@param replacement? function
---@return Spy
function env.host.spy(path, replacement)
  local owner, key = fieldAt(path)
  if replacement then return env.stub(owner, key, replacement) end
  if owner[key] == nil then kit.raise(('cannot spy on %s: there is no such function'):format(path)) end
  return env.spy.on(owner, key)
end

function env.print(...)
  kit.echoing(true)
  print(...)
  kit.echoing(false)
end

---@param body fun()
function env.before_load(body)
  body()
  act('before_load')
end

---@param body function
---@return thread
function kit.newStep(body)
  local thread = create(function() return xpcall(body, kit.record) end)
  steps[thread] = true
  return thread
end

---@param thread thread
---@return boolean isDone
---@return any ... The next action and its arguments.
function kit.resume(thread, ...)
  local function finish(succeeded, ...)
    if not succeeded then error((...), 0) end
    return status(thread) == 'dead', ...
  end
  return finish(resume(thread, ...))
end
