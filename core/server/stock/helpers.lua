-- The log, and the helpers of the servers' own libraries.

local host = ...

---Canary's log, which puts its further arguments in the place of each `{}`.
host.class('logger')
Spdlog = logger
for name, write in pairs { trace = pdebug, debug = pdebug, info = pinfo, warn = pwarning, error = perror } do
  logger[name] = function(format, ...)
    local values, index = { ... }, 0
    write((tostring(format):gsub('{}', function()
      index = index + 1
      return tostring(values[index])
    end)))
  end
end

local startedAt = os.time() * 1000 - g_clock.millis()

---@return integer
function os.mtime() return startedAt + g_clock.millis() end

systemTime = os.mtime

---@return integer
function getWorldUpTime() return math.floor(g_clock.seconds()) end

---@param list any[]
---@param value any
---@return boolean
function isInArray(list, value) return table.contains(list, value) end

---@param value any
---@return boolean
function isNumber(value) return tonumber(value) ~= nil end

---@param from Position
---@param to Position
---@return integer
function getDistanceBetween(from, to)
  return math.max(math.abs(from.x - to.x), math.abs(from.y - to.y)) + (from.z ~= to.z and 15 or 0)
end

local splitAtText = string.split

---A server splits at each of the characters. A module's scripts keep the client's way.
---@param separators? string
---@return string[]
function string:split(separators)
  if host.isModule() then return splitAtText(self, separators) end
  local parts = {}
  for part in tostring(self):gmatch('[^' .. (separators or '%s') .. ']+') do parts[#parts + 1] = part end
  return parts
end

---@param separator string
---@return string[]
function string:splitTrimmed(separator)
  local parts = self:split(separator)
  for index, part in ipairs(parts) do parts[index] = part:trim() end
  return parts
end

---@param separator string
---@return string, string?
function string:splitFirst(separator)
  local first, last = self:find(separator, 1, true)
  if not first then return self end
  return self:sub(1, first - 1), self:sub(last + 1)
end

string.trimSpace = string.trim

---@param value any
---@return string code What `table.unserialize` reads.
function table.serialize(value)
  if type(value) == 'string' then return ('%q'):format(value) end
  if type(value) ~= 'table' then return tostring(value) end
  local fields = {}
  for key, item in pairs(value) do
    fields[#fields + 1] = ('[%s] = %s'):format(table.serialize(key), table.serialize(item))
  end
  return '{' .. table.concat(fields, ', ') .. '}'
end

---@param code string
---@return any
function table.unserialize(code) return assert(loadstring('return ' .. code))() end

---@return table
function table.create() return {} end

---@param ... any
---@return table
function table.pack(...) return { n = select('#', ...), ... } end
