-- How values are compared, and the `match` table of busted's argument matchers.

local env, kit = ...

---Two tables are the same if their contents are. Inside them, a shared `__eq` decides.
---@param seen? table<table, table<table, true>> The pairs under comparison, for cycles.
---@return boolean
local function same(a, b, seen)
  if type(a) ~= 'table' or type(b) ~= 'table' then return a == b end
  if rawequal(a, b) then return true end
  local metatable = getmetatable(a)
  local hasOwnRule = type(metatable) == 'table' and metatable.__eq and metatable == getmetatable(b)
  if seen and hasOwnRule then return a == b end
  seen = seen or {}
  seen[a] = seen[a] or {}
  if seen[a][b] then return true end
  seen[a][b] = true
  for key, item in pairs(a) do
    if not same(item, b[key], seen) then return false end
  end
  for key in pairs(b) do
    if a[key] == nil then return false end
  end
  return true
end
kit.same = same

---@return table values With their number as `n`.
function kit.pack(...) return { n = select('#', ...), ... } end

---@param value any
---@param name string
---@return any
function kit.metafield(value, name)
  local metatable = getmetatable(value)
  return type(metatable) == 'table' and rawget(metatable, name) or nil
end

---@return boolean
function kit.isCallable(value)
  return type(value) == 'function' or kit.metafield(value, '__call') ~= nil
end

---@return string? text Nil for a value that has no text of its own.
function kit.textOf(value)
  local hasText = type(value) == 'string' or type(value) == 'number'
  return (hasText or kit.metafield(value, '__tostring')) and tostring(value) or nil
end

---@param list table
---@param isDeep? boolean
---@return boolean
function kit.isUnique(list, isDeep)
  for key, item in pairs(list) do
    for otherKey, other in pairs(list) do
      if key ~= otherKey and (item == other or isDeep and same(item, other)) then return false end
    end
  end
  return true
end

---The words that may stand in a chain such as `is_not.same`. True for those that negate.
local FILLERS = { is = false, are = false, was = false, has = false, does = false, no = true }
FILLERS['not'] = true

---Reads a chain, whose words are joined by `_`.
---@param chain string
---@param known table<string, any> What its last words may name.
---@return string? name
---@return boolean isNegated
function kit.readChain(chain, known)
  local isNegated = false
  local rest = chain:lower()
  while not known[rest] do
    local word, after = rest:match('^_*([^_]+)_*(.*)$')
    if not word then return nil, isNegated end
    if FILLERS[word] == nil then kit.unknown(rest, known) end
    isNegated = isNegated ~= FILLERS[word]
    rest = after
  end
  return rest, isNegated
end

kit.TYPES = { 'nil', 'boolean', 'number', 'string', 'table', 'function', 'userdata', 'thread' }

---Each takes the arguments of `match.NAME(…)`, and gives the test of one value.
---@type table<string, fun(...): fun(value: any, original: any): any>
local MATCHERS = {}
kit.matchers = MATCHERS

for _, name in ipairs(kit.TYPES) do
  MATCHERS[name] = function()
    return function(value) return type(value) == name end
  end
end

function MATCHERS.equal(expected)
  return function(value) return value == expected end
end

function MATCHERS.same(expected)
  return function(value) return same(expected, value) end
end

function MATCHERS.ref(expected)
  return function(_, original) return rawequal(original, expected) end
end

function MATCHERS.truthy()
  return function(value) return value end
end

function MATCHERS.falsy()
  return function(value) return not value end
end

function MATCHERS.near(expected, tolerance)
  return function(value)
    local number = tonumber(value)
    return number and number >= expected - tolerance and number <= expected + tolerance
  end
end

function MATCHERS.matches(pattern, start, isPlain)
  return function(value)
    local text = kit.textOf(value)
    return text and text:find(pattern, start, isPlain)
  end
end

function MATCHERS.unique(isDeep)
  return function(value) return kit.isUnique(value, isDeep) end
end

---@param isEnough fun(passed: integer, count: integer): boolean
local function combination(isEnough)
  return function(...)
    local matchers = { ... }
    return function(value, original)
      local passed = 0
      for _, matcher in ipairs(matchers) do
        if matcher(value, original) then passed = passed + 1 end
      end
      return isEnough(passed, #matchers)
    end
  end
end

MATCHERS.none_of = combination(function(passed) return passed == 0 end)
MATCHERS.any_of = combination(function(passed) return passed > 0 end)
MATCHERS.all_of = combination(function(passed, count) return passed == count end)
MATCHERS['true'] = function() return MATCHERS.equal(true) end
MATCHERS['false'] = function() return MATCHERS.equal(false) end
MATCHERS.equals = MATCHERS.equal
MATCHERS.match = MATCHERS.matches

---@param shown string How a failure prints it.
---@param accepts fun(value: any, original: any): any
---@return table
local function newMatcher(shown, accepts)
  return setmetatable({}, {
    __isMatcher = true,
    __shown = shown,
    __call = function(_, value, original) return not not accepts(value, original) end,
  })
end

---@param chain string The words so far, joined by `_`.
---@return table next Indexing it adds a word, and calling it gives the matcher.
local function matchChain(chain)
  return setmetatable({}, {
    __index = function(_, word) return matchChain(chain .. '_' .. word) end,
    __call = function(_, ...)
      local name, isNegated = kit.readChain(chain, MATCHERS)
      if not name then kit.unknown(chain, MATCHERS) end
      local accepts = MATCHERS[name](...)
      return newMatcher(
        ('match.%s%s'):format(chain, kit.showList(...)),
        function(value, original) return (not accepts(value, original)) == isNegated end
      )
    end,
  })
end

local anything = newMatcher('match._', function() return true end)
env.match = setmetatable({ _ = anything }, {
  __index = function(_, word) return matchChain(word) end,
})
