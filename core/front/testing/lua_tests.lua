-- What a `*_test.lua` file has besides its module's globals. Each test runs as a coroutine, and
-- an action yields to the host, so that events run between one line and the next.

local env, tests = ...

---@param value any
---@param depth? integer
---@return string
local function show(value, depth)
  if type(value) == 'string' then return ('%q'):format(value) end
  if type(value) ~= 'table' or (depth or 0) > 8 then return tostring(value) end
  local parts = {}
  for key, item in pairs(value) do
    local prefix = key == #parts + 1 and '' or tostring(key) .. ' = '
    parts[#parts + 1] = prefix .. show(item, (depth or 0) + 1)
  end
  return '{ ' .. table.concat(parts, ', ') .. ' }'
end

---@return boolean
local function same(a, b)
  if a == b or type(a) ~= 'table' or type(b) ~= 'table' then return a == b end
  for key, item in pairs(a) do
    if not same(item, b[key]) then return false end
  end
  for key in pairs(b) do
    if a[key] == nil then return false end
  end
  return true
end

---@param name string
---@param body fun()
function env.test(name, body) table.insert(tests, { name, coroutine.create(body) }) end

---@param actual any
---@param expected any
function env.assertEqual(actual, expected)
  if same(actual, expected) then return end
  error(('expected %s, but got %s'):format(show(expected), show(actual)), 2)
end

env.host = setmetatable({}, {
  __index = function(_, action)
    return function(...)
      local succeeded, result = coroutine.yield(action, ...)
      if not succeeded then error(result, 2) end
      return result
    end
  end,
})

---@param thread thread
---@return boolean isDone
---@return any ... The next action and its arguments.
return function(thread, ...)
  local function finish(succeeded, ...)
    if not succeeded then error((...), 0) end
    return coroutine.status(thread) == 'dead', ...
  end
  return finish(coroutine.resume(thread, ...))
end
