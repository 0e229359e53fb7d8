-- busted's `spy`, `stub` and `mock`.

local env, kit = ...

---@return boolean
local function isSpy(value) return kit.metafield(value, '__isSpy') == true end
kit.isSpy = isSpy

---A call is remembered as it was, whatever becomes of its tables afterwards.
---@param value any
---@param copies table<table, table> Those made so far, by their originals.
---@return any
local function copyOf(value, copies)
  if type(value) ~= 'table' or kit.metafield(value, '__shown') then return value end
  if copies[value] then return copies[value] end
  local copy = {}
  copies[value] = copy
  for key, item in pairs(value) do copy[key] = copyOf(item, copies) end
  local metatable = getmetatable(value)
  return type(metatable) == 'table' and setmetatable(copy, metatable) or copy
end

---@class RecordedValues
---@field vals table Copies.
---@field refs table The values themselves.

---@class Spy
---@field calls RecordedValues[]
---@field returnvals RecordedValues[]
---@field revert fun(): any
---@field clear fun(): Spy

---@return RecordedValues
local function record(...)
  local values = kit.pack(...)
  return { vals = copyOf(values, {}), refs = values }
end

---@param recorded RecordedValues
---@param wanted table Values and matchers.
---@return boolean
local function fits(recorded, wanted)
  if recorded.vals.n ~= wanted.n then return false end
  for i = 1, wanted.n do
    local value = recorded.vals[i]
    if kit.metafield(wanted[i], '__isMatcher') then
      if not wanted[i](value, recorded.refs[i]) then return false end
    elseif not kit.same(wanted[i], value) then
      return false
    end
  end
  return true
end
kit.fits = fits

---@param callback function|table
---@param undo? fun(): any Puts back what the spy replaced, and returns that.
---@return Spy
local function newSpy(callback, undo)
  if not kit.isCallable(callback) then
    kit.raise(('cannot spy on %s: it is not a function'):format(kit.show(callback)))
  end
  local fields = { calls = {}, returnvals = {}, callback = callback }
  local function finish(...)
    fields.returnvals[#fields.returnvals + 1] = record(...)
    return ...
  end
  local function call(...)
    fields.calls[#fields.calls + 1] = record(...)
    return finish(fields.callback(...))
  end
  -- A signal takes a table for a list of handlers, so `call` is all that this one holds.
  local spy = setmetatable({ call }, {
    __isSpy = true,
    __shown = 'a spy',
    __index = fields,
    __newindex = function(self, key, value)
      rawset(type(key) == 'number' and self or fields, key, value)
    end,
    __call = function(_, ...) return call(...) end,
  })
  local original = callback
  function fields.revert()
    if undo and not fields.reverted then original = undo() end
    fields.reverted = true
    return original
  end
  function fields.clear()
    fields.calls = {}
    fields.returnvals = {}
    return spy
  end
  return spy
end

---@param target table|userdata
---@param key any
---@param callback function|table
---@return Spy
local function replace(target, key, callback)
  local original = target[key]
  local spy = newSpy(callback, function()
    target[key] = original
    return original
  end)
  target[key] = spy
  return spy
end

---Lets a library be called as its `new`.
---@param library { new: function }
---@return table
local function callable(library)
  return setmetatable(library, { __call = function(_, ...) return library.new(...) end })
end

env.spy = callable {
  is_spy = isSpy,
  new = function(callback) return newSpy(callback or function() end) end,
  on = function(target, key) return replace(target, key, target[key] or function() end) end,
}

---@return fun(): ...
local function returning(...)
  local values = kit.pack(...)
  return function() return unpack(values, 1, values.n) end
end

---@param target? table|userdata
---@param key? any
---@param ... any What it returns, or the one function that it calls.
---@return Spy
local function newStub(target, key, ...)
  if target == nil and key == nil then return newStub({}, '') end
  if type(target) ~= 'table' and type(target) ~= 'userdata' or key == nil then
    kit.raise('a stub needs a table and a key: stub(table, key)')
  end
  if target[key] ~= nil and not kit.isCallable(target[key]) then
    kit.raise(('cannot stub %s: it is not a function'):format(kit.show(key)))
  end
  local usual = returning(...)
  if select('#', ...) == 1 and kit.isCallable(...) then usual = ... end
  local cases = {}
  local stub = replace(target, key, function(...)
    local call = record(...)
    for _, case in ipairs(cases) do
      if fits(call, case.arguments) then return case.answer(...) end
    end
    return usual(...)
  end)
  ---@param take fun(answer: function)
  local function answers(take)
    local function invokes(answer)
      take(answer)
      return stub
    end
    return { invokes = invokes, returns = function(...) return invokes(returning(...)) end }
  end
  stub.by_default = answers(function(answer) usual = answer end)
  stub.returns = stub.by_default.returns
  stub.invokes = stub.by_default.invokes
  function stub.on_call_with(...)
    local arguments = record(...).vals
    return answers(function(answer) cases[#cases + 1] = { arguments = arguments, answer = answer } end)
  end
  return stub
end

env.stub = callable { new = newStub }

---Visits the functions and the spies of a table, and of the tables in it.
---@param target table
---@param visit fun(owner: table, key: any, item: function|Spy)
---@param seen table<table, true>
---@return table target
local function eachFunction(target, visit, seen)
  seen[target] = true
  for key, item in pairs(target) do
    if type(item) == 'function' or isSpy(item) then
      visit(target, key, item)
    elseif type(item) == 'table' and not seen[item] then
      eachFunction(item, visit, seen)
    end
  end
  return target
end

---@param method 'clear'|'revert'
---@return fun(target: table): any
local function onEachSpy(method)
  return function(target)
    if isSpy(target) then return target[method]() end
    return eachFunction(target, function(_, _, item)
      if isSpy(item) then item[method]() end
    end, {})
  end
end

env.mock = callable {
  clear = onEachSpy('clear'),
  revert = onEachSpy('revert'),
  new = function(target, withStubs, answer)
    if type(target) == 'function' then return newSpy(target) end
    return eachFunction(target, function(owner, key, item)
      if isSpy(item) then return end
      if withStubs then newStub(owner, key, answer) else replace(owner, key, item) end
    end, {})
  end,
}
