-- busted's `assert`, which is also Lua's, and `assertEqual`.

local env, kit = ...

---@param verdict Verdict
---@param isNegated? boolean
---@param note? any The test's own message.
local function fail(verdict, isNegated, note)
  local wanted, actual = verdict.describe()
  local form = isNegated and 'did not expect %s, but got %s' or 'expected %s, but got %s'
  local cause = actual and form:format(wanted, actual) or wanted
  if note ~= nil then cause = (kit.textOf(note) or kit.show(note)) .. ': ' .. cause end
  kit.fail(cause, not isNegated and verdict.pair or nil)
end

---@class Chain
---@field words string Those since the last call, joined by `_`.
---@field subject? any
---@field note? any

---What may be called in the middle of a chain. Each gives the chain that goes on from there.
---@type table<string, fun(chain: Chain, ...): Chain>
local OPENERS = {}

function OPENERS.spy(chain, subject, note)
  return { words = '', subject = subject, note = note or chain.note }
end

function OPENERS.message(chain, note) return { words = '', subject = chain.subject, note = note } end

OPENERS.stub = OPENERS.spy
OPENERS.array = OPENERS.spy

---@param chain Chain
---@return table next Indexing it adds a word, and calling it asserts.
local function continuing(chain)
  return setmetatable({}, {
    __index = function(_, word)
      local words = chain.words == '' and word or chain.words .. '_' .. word
      return continuing { words = words, subject = chain.subject, note = chain.note }
    end,
    __call = function(_, ...)
      if OPENERS[chain.words] then return continuing(OPENERS[chain.words](chain, ...)) end
      local name, isNegated = kit.readChain(chain.words, kit.checks)
      if not name then kit.unknown(chain.words, kit.checks) end
      local verdict = kit.checks[name](chain.subject, ...)
      if (not verdict.holds) ~= isNegated then fail(verdict, isNegated, verdict.note or chain.note) end
      if verdict.results then return unpack(verdict.results, 1, verdict.results.n) end
      return ...
    end,
  })
end

---The messages of a test's own assertions, by key.
local phrases = {}
local say = { set = function(_, key, phrase) phrases[key] = phrase end, set_namespace = function() end }

---@param name string
---@param callback fun(state: table, arguments: table): any
---@param positiveKey? string The key in `phrases` of the message for a failure.
---@param negativeKey? string The same where the chain is negated.
---@return fun(subject: any, ...): Verdict
local function ownCheck(name, callback, positiveKey, negativeKey)
  return function(_, ...)
    local arguments = kit.pack(...)
    local state = {}
    local holds = callback(state, arguments)
    local function describe()
      local count = 0
      local phrase = phrases[holds and negativeKey or positiveKey] or name .. ' failed for %s'
      return (phrase:gsub('%%s', function()
        count = count + 1
        return kit.show(arguments[count])
      end))
    end
    return { holds = holds, describe = describe, note = state.failure_message }
  end
end

---@param kind 'assertion'|'matcher'
---@param name string
---@param callback function
---@param ... string The keys of an assertion's messages.
local function register(_, kind, name, callback, ...)
  if kind == 'assertion' then
    kit.checks[name:lower()] = ownCheck(name, callback, ...)
  elseif kind == 'matcher' then
    kit.matchers[name:lower()] = function(...) return callback({}, kit.pack(...)) end
  else
    kit.raise(('only an "assertion" or a "matcher" can be registered, not %s'):format(kit.show(kind)))
  end
end

env.assert = setmetatable({ register = register }, {
  __index = function(_, word) return continuing { words = word } end,
  __call = function(_, ...)
    local holds, message = ...
    if holds then return ... end
    kit.failWith(message == nil and 'assertion failed!' or message)
  end,
})

---@param actual any
---@param expected any
function env.assertEqual(actual, expected)
  local verdict = kit.checks.same(nil, expected, actual)
  if not verdict.holds then fail(verdict) end
end

for name, library in pairs {
  busted = env,
  ['busted.runner'] = function() end,
  luassert = env.assert,
  ['luassert.match'] = env.match,
  ['luassert.mock'] = env.mock,
  ['luassert.spy'] = env.spy,
  ['luassert.stub'] = env.stub,
  say = say,
} do
  package.preload[name] = function() return library end
end
