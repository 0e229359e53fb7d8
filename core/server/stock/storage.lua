-- Values by key: storage, and Canary's `kv`.

local host = ...

---By the id of a monster or an NPC.
local storages = {}

---As in newer TFS, whose library builds a player's on these: a value that is not set is nil.
---@param key integer|string
---@return any
function Creature:getStorageValue(key)
  if self:isPlayer() then return host.get('storage', key, self) end
  return (storages[self:getId()] or {})[tostring(key)]
end

---@param creature Creature
---@param key integer|string
---@param value any
---@return boolean
local function keep(creature, key, value)
  if type(value) == 'boolean' then value = value and 1 or 0 end
  -- What comes in a buffer is a text, and a server keeps it as a number.
  if tonumber(value) then value = math.modf(tonumber(value)) end
  if value == -1 then value = nil end
  if creature:isPlayer() then return host.set('storage', key, value, creature) end
  storages[creature:getId()] = storages[creature:getId()] or {}
  storages[creature:getId()][tostring(key)] = value
  return true
end

Creature.setStorageValue = keep

---@param key integer|string
---@return boolean
function Creature:removeStorageValue(key) return keep(self, key, nil) end

---@param key integer|string
---@return any
function Player:getStorageValue(key) return host.get('storage', key, self) or -1 end

---@param key integer|string
---@return any
function Player:getAccountStorageValue(key)
  return Game.getAccountStorageValue(self:getAccountId(), key)
end

---@param key integer|string
---@param value any
---@return boolean
function Player:setAccountStorageValue(key, value)
  return Game.setAccountStorageValue(self:getAccountId(), key, value)
end

---Canary's store of values, whose scopes are the starts of its keys.
---@param store string
---@param prefix string
---@param player? Player
---@return table
local function scopeOf(store, prefix, player)
  local scope = {}
  ---Scripts call these with a dot, and with a colon.
  local function define(name, body)
    scope[name] = function(first, ...)
      if first == scope then return body(...) end
      return body(first, ...)
    end
  end
  define('get', function(key) return host.get(store, prefix .. key, player) end)
  define('set', function(key, value) return host.set(store, prefix .. key, value, player) end)
  define('remove', function(key) return host.set(store, prefix .. key, nil, player) end)
  define('scoped', function(name) return scopeOf(store, prefix .. name .. '.', player) end)
  define('keys', function()
    local keys = {}
    for _, key in ipairs(host.keys(store, player)) do
      if key:starts(prefix) then keys[#keys + 1] = key:sub(#prefix + 1) end
    end
    return keys
  end)
  return scope
end

---@return table
function Player:kv() return scopeOf('kv', '', self) end

---Canary's waiting times, in seconds.
---@param name string
---@param seconds number
---@return boolean
function Player:setExhaustion(name, seconds)
  return self:kv():scoped('exhaustion'):set(name, os.time() + seconds)
end

---@param name string
---@return number
function Player:getExhaustion(name)
  return math.max((self:kv():scoped('exhaustion'):get(name) or 0) - os.time(), 0)
end

---@param name string
---@return boolean
function Player:hasExhaustion(name) return self:getExhaustion(name) > 0 end

kv = scopeOf('globalKv', '')
KV = kv
