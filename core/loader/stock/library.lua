-- The string, table and math helpers that OTClient modules take for granted.

---Splits at a separator, and leaves out empty parts.
---@param separator string
---@return string[]
function string:split(separator)
  local parts = {}
  for _, part in ipairs(string.explode(self, separator, nil, true)) do
    if part ~= '' then parts[#parts + 1] = part end
  end
  return parts
end

---Splits at a separator, and trims the parts.
---@param separator string
---@param limit? integer The most splits to make.
---@param untrimmed? boolean
---@return string[]
function string:explode(separator, limit, untrimmed)
  local text, parts, from = tostring(self), {}, 1
  if text == '' then return parts end
  while separator ~= '' and #parts ~= limit do
    local first, last = text:find(separator, from, true)
    if not first then break end
    parts[#parts + 1] = text:sub(from, first - 1)
    from = last + 1
  end
  parts[#parts + 1] = text:sub(from)
  if not untrimmed then
    for i, part in ipairs(parts) do parts[i] = part:trim() end
  end
  return parts
end

---@return string
function string:trim()
  local first = string.find(self, '%S')
  return first and string.match(self, '.*%S', first) or ''
end

---@param prefix string
---@return boolean
function string:starts(prefix) return string.sub(self, 1, #prefix) == prefix end

---@param suffix string
---@return boolean
function string:ends(suffix) return suffix == '' or string.sub(self, -#suffix) == suffix end

---Ignores letter case unless `exactCase` is true.
---@param part string
---@param exactCase? boolean
---@param from? integer
---@param plain? boolean False reads `part` as a pattern.
---@return integer? first, integer? last
function string:contains(part, exactCase, from, plain)
  if not exactCase then self, part = self:lower(), part:lower() end
  return string.find(self, part, from or 1, plain ~= false)
end

---@return boolean
function string:empty() return self == nil or self == '' end

---@return string
function string:capitalize() return (self:gsub('^%l', string.upper)) end

---@return string
function string:titleCase() return (self:lower():gsub('%f[%w]%l', string.upper)) end

---@param t table
function table.clear(t)
  for key in pairs(t) do t[key] = nil end
end

---Copies the entries of `source` into `t`.
---@param t table
---@param source table
---@return table t
function table.merge(t, source)
  for key, value in pairs(source) do t[key] = value end
  return t
end

---@param t table
---@return table
function table.copy(t) return table.merge({}, t) end

---@param t table
---@return table
function table.recursivecopy(t)
  local copy = {}
  for key, value in pairs(t) do
    copy[key] = type(value) == 'table' and table.recursivecopy(value) or value
  end
  return copy
end

---@param t table
---@param keys any[]
---@return table
function table.selectivecopy(t, keys)
  local copy = {}
  for _, key in ipairs(keys) do copy[key] = t[key] end
  return copy
end

---@param a any
---@param b any
---@param anyCase? boolean
---@return boolean
local function same(a, b, anyCase)
  if anyCase and type(a) == 'string' and type(b) == 'string' then return a:lower() == b:lower() end
  return a == b
end

---@param t table
---@param wanted any
---@param anyCase? boolean
---@return any key
function table.find(t, wanted, anyCase)
  for key, value in pairs(t) do
    if same(value, wanted, anyCase) then return key end
  end
  return nil
end

---@param t table
---@param wanted any
---@param anyCase? boolean
---@return any value
function table.findbykey(t, wanted, anyCase)
  for key, value in pairs(t) do
    if same(key, wanted, anyCase) then return value end
  end
  return nil
end

---@param t table
---@param field any
---@param wanted any
---@return table? item
function table.findbyfield(t, field, wanted)
  for _, item in pairs(t) do
    if item[field] == wanted then return item end
  end
  return nil
end

---@param t table
---@param wanted any
---@param anyCase? boolean
---@return boolean
function table.contains(t, wanted, anyCase) return table.find(t, wanted, anyCase) ~= nil end

table.isIn = table.contains

---@param t table
---@param key any
---@return boolean
function table.haskey(t, key) return type(t) == 'table' and t[key] ~= nil end

---@param t table
---@param key any
---@return any key
function table.findkey(t, key) return table.haskey(t, key) and key or nil end

---Removes the first item that equals `value`.
---@param t any[]
---@param value any
---@return boolean removed
function table.removevalue(t, value)
  local index = table.find(t, value)
  if index then table.remove(t, index) end
  return index ~= nil
end

---@param t any[]
---@param unwanted fun(index: integer, value: any): boolean
---@return any[] t
function table.remove_if(t, unwanted)
  for index = #t, 1, -1 do
    if unwanted(index, t[index]) then table.remove(t, index) end
  end
  return t
end

---@param t any[]
---@param items table
function table.insertall(t, items)
  for _, item in pairs(items) do t[#t + 1] = item end
end

---@param t any
---@return boolean
function table.empty(t) return type(t) ~= 'table' or next(t) == nil end

---@param t table
---@return integer
function table.size(t)
  local count = 0
  for _ in pairs(t) do count = count + 1 end
  return count
end

---@param t table
---@return boolean
function table.isList(t) return table.size(t) == #t end

---Compares deeply.
---@param a any
---@param b any
---@return boolean
function table.equal(a, b)
  if a == b then return true end
  if type(a) ~= 'table' or type(b) ~= 'table' or table.size(a) ~= table.size(b) then return false end
  for key, value in pairs(a) do
    if not table.equal(value, b[key]) then return false end
  end
  return true
end

table.equals = table.equal
table.compare = table.equal

---Builds a table from what `pick` returns: a key and a value, or an item for a list.
---@param t table
---@param pick fun(key: any, value: any): any, any
---@return table
function table.collect(t, pick)
  local result = {}
  for key, value in pairs(t) do
    local first, second = pick(key, value)
    if first and second then result[first] = second else result[#result + 1] = first end
  end
  return result
end

---Shuffles a list in place.
---@param t any[]
---@return any[] t
function table.permute(t)
  for i = #t, 2, -1 do
    local j = math.random(i)
    t[i], t[j] = t[j], t[i]
  end
  return t
end

---Gives ` a, b and c`.
---@param t string[]
---@return string
function table.tostring(t)
  if #t < 2 then return t[1] and ' ' .. t[1] or '' end
  return ' ' .. table.concat(t, ', ', 1, #t - 1) .. ' and ' .. t[#t]
end

---Prints a table and the tables in it.
---@param t table
---@param depth? integer
function table.dump(t, depth)
  local indent = ('  '):rep(depth or 0)
  for key, value in pairs(t) do
    local nested = type(value) == 'table' and (depth or 0) < 16
    print(indent .. tostring(key) .. ':' .. (nested and '' or ' ' .. tostring(value)))
    if nested then table.dump(value, (depth or 0) + 1) end
  end
end

---Rounds halves away from zero.
---@param number number
---@param places? integer
---@return number
function math.round(number, places)
  local scale = 10 ^ (places or 0)
  return (number < 0 and -1 or 1) * math.floor(math.abs(number) * scale + 0.5) / scale
end

---@param value any
---@return boolean
function math.isinteger(value) return type(value) == 'number' and value % 1 == 0 end

for _, bits in ipairs({ 8, 16, 32, 64 }) do
  math['isu' .. bits] = function(value) return math.isinteger(value) and value >= 0 and value < 2 ^ bits end
end
