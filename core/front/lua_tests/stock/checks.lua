-- What may end a chain such as `assert.is_not.same`.

local _, kit = ...
local show = kit.show

---@class Verdict
---@field holds any
---@field describe fun(): string, string What was expected, and what came.
---@field note? any The test's own message.
---@field pair? table The expected and the actual value, to show their difference.
---@field results? table What the assertion returns, if not its arguments.

---Each gets what the chain is about, such as a spy, and then its arguments.
---@type table<string, fun(subject: any, ...): Verdict>
local CHECKS = {}
kit.checks = CHECKS

---Raises an error unless the assertion of that name was given so many arguments.
---@param count integer
---@param name string
local function needs(count, name, ...)
  if select('#', ...) >= count then return end
  kit.raise(('assert.%s needs %d arguments, and got %d'):format(name, count, select('#', ...)))
end

---@param holds any
---@param wanted string
---@param actual any
---@param note? any
---@return Verdict
local function verdict(holds, wanted, actual, note)
  return { holds = holds, note = note, describe = function() return wanted, show(actual) end }
end

---@param name string
---@param areAlike fun(expected: any, actual: any): boolean
---@return fun(subject: any, ...): Verdict
local function comparison(name, areAlike)
  return function(_, ...)
    needs(2, name, ...)
    local expected, actual, note = ...
    local function describe()
      local isCopy = type(actual) == 'table' and expected ~= actual and kit.same(expected, actual)
      if name == 'equal' and isCopy then
        return show(expected), 'another table with that content (assert.same compares contents)'
      end
      return show(expected), show(actual)
    end
    local pair = { expected, actual }
    return { holds = areAlike(expected, actual), describe = describe, note = note, pair = pair }
  end
end

CHECKS.same = comparison('same', kit.same)
CHECKS.equal = comparison('equal', function(a, b) return a == b end)
CHECKS['true'] = function(_, value, note) return verdict(value == true, 'true', value, note) end
CHECKS['false'] = function(_, value, note) return verdict(value == false, 'false', value, note) end

function CHECKS.truthy(_, ...)
  needs(1, 'truthy', ...)
  return verdict(..., 'a true value', ...)
end

function CHECKS.falsy(_, ...)
  needs(1, 'falsy', ...)
  return verdict(not ..., 'false or nil', ...)
end

for _, name in ipairs(kit.TYPES) do
  CHECKS[name] = function(_, value, note)
    return verdict(type(value) == name, name == 'nil' and name or 'a ' .. name, value, note)
  end
end

function CHECKS.near(_, expected, actual, tolerance, note)
  local middle, number, reach = tonumber(expected), tonumber(actual), tonumber(tolerance)
  if not (middle and number and reach) then
    kit.raise('assert.near needs three numbers, and got ' .. kit.showList(expected, actual, tolerance))
  end
  local holds = number >= middle - reach and number <= middle + reach
  return verdict(holds, ('%s +/- %s'):format(middle, reach), actual, note)
end

function CHECKS.unique(_, list, isDeep, note)
  if type(isDeep) == 'string' then return CHECKS.unique(nil, list, note, isDeep) end
  return verdict(kit.isUnique(list, isDeep), 'items that all differ', list, note)
end

function CHECKS.returned_arguments(_, count, ...)
  return verdict(select('#', ...) == count, count .. ' values', select('#', ...))
end

function CHECKS.holes(list, length)
  if type(list) ~= 'table' then kit.raise('write assert.array(list).has.no.holes()') end
  for i = 1, length or table.maxn(list) do
    if list[i] == nil then return verdict(true, 'a hole', list) end
  end
  return verdict(false, 'a hole', list)
end

---After the pattern and the text come `start`, `isPlain` and the note, which may stand anywhere.
---@param text string|false
---@param pattern string
---@return Verdict
local function search(text, pattern, ...)
  local options = kit.pack(...)
  local note
  for i = 1, options.n do
    local option = options[i]
    if option and option ~= true and not tonumber(option) then
      note = option
      options[i], options[i + 1] = options[i + 1], options[i + 2]
      break
    end
  end
  local found = {}
  if text and options[2] then
    found = { text:find(pattern, options[1], true) and pattern }
  elseif text then
    found = { text:match(pattern, options[1]) }
  end
  local result = verdict(found[1], 'a match of ' .. show(pattern), text, note)
  result.results = kit.pack(unpack(found))
  return result
end

function CHECKS.matches(_, pattern, value, ...)
  if type(pattern) ~= 'string' or not kit.textOf(value) then
    kit.raise('assert.matches needs a pattern and a text, and got ' .. kit.showList(pattern, value))
  end
  return search(kit.textOf(value), pattern, ...)
end

---@param work function|table
---@return boolean hasFailed
---@return any thrown Without its file and line.
---@return fun(): string describe
local function attempt(work)
  if not kit.isCallable(work) then kit.raise('expected a function to call, but got ' .. show(work)) end
  local succeeded, thrown = pcall(work)
  if succeeded then return false, nil, function() return 'none' end end
  local function describe() return 'the error ' .. show(thrown) end
  if type(thrown) ~= 'string' then return true, thrown, describe end
  local withoutPlace = thrown:gsub('^.-:%d+: ', '', 1)
  return true, withoutPlace, describe
end

function CHECKS.error(_, work, expected, note)
  local hasFailed, thrown, describeThrown = attempt(work)
  local isText = type(expected) == 'string' and type(thrown) ~= 'number'
  if isText then thrown = kit.textOf(thrown) or thrown end
  local isExpected = expected == nil or kit.same(expected, thrown)
    or type(expected) == 'number' and type(thrown) == 'string' and tonumber(thrown) == expected
  return {
    holds = hasFailed and isExpected,
    note = note,
    results = kit.pack(thrown),
    describe = function()
      return expected == nil and 'an error' or 'the error ' .. show(expected), describeThrown()
    end,
  }
end

function CHECKS.error_matches(_, work, pattern, ...)
  local hasFailed, thrown, describeThrown = attempt(work)
  local result = search(hasFailed and (kit.textOf(thrown) or tostring(thrown)), pattern, ...)
  function result.describe() return 'an error that matches ' .. show(pattern), describeThrown() end
  return result
end

local function requireSpy(spy)
  if kit.isSpy(spy) then return end
  kit.raise(('assert.spy needs the spy that stands in for a function, and got %s'):format(show(spy)))
end

---@param count integer
---@return string
local function calls(count) return count == 1 and '1 call' or count .. ' calls' end

---@param bound string The words before the number in a failure.
---@param isWithin fun(count: integer, times: integer): boolean
---@return fun(spy: Spy, times?: integer): Verdict
local function counting(bound, isWithin)
  return function(spy, times)
    requireSpy(spy)
    local count = #spy.calls
    local wanted = times and bound .. calls(times) or 'a call'
    local holds = count > 0
    if times ~= nil then holds = isWithin(count, times) end
    return { holds = holds, describe = function() return wanted, calls(count) end }
  end
end

CHECKS.called = counting('', function(count, times) return count == times end)
CHECKS.called_at_least = counting('at least ', function(count, times) return count >= times end)
CHECKS.called_at_most = counting('at most ', function(count, times) return count <= times end)
CHECKS.called_more_than = counting('more than ', function(count, times) return count > times end)
CHECKS.called_less_than = counting('less than ', function(count, times) return count < times end)

---@param values table With their number as `n`.
---@return string
local function showValues(values) return kit.showList(unpack(values, 1, values.n)) end

---@param field 'calls'|'returnvals'
---@param words string What stands before the values in a failure.
---@return fun(spy: Spy, ...): Verdict
local function anyRecorded(field, words)
  return function(spy, ...)
    requireSpy(spy)
    local wanted = kit.pack(...)
    local all = spy[field]
    local holds = false
    for _, recorded in ipairs(all) do holds = holds or kit.fits(recorded, wanted) end
    local function describe()
      local shown = {}
      for i, recorded in ipairs(all) do shown[i] = showValues(recorded.vals) end
      return words .. showValues(wanted), #all > 0 and table.concat(shown, ' and ') or 'no call'
    end
    return { holds = holds, describe = describe }
  end
end

CHECKS.called_with = anyRecorded('calls', 'a call with ')
CHECKS.returned_with = anyRecorded('returnvals', 'a call that returned ')

CHECKS.equals = CHECKS.equal
CHECKS.match = CHECKS.matches
CHECKS.errors = CHECKS.error
for _, alias in ipairs { 'error_match', 'matches_error', 'match_error' } do
  CHECKS[alias] = CHECKS.error_matches
end
