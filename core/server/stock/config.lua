-- The settings of config.lua, which `ServerDouble.set { config = … }` supplies.

local host = ...

---@param key string
local function warnOfSetting(key)
  host.warn('the configuration has no ' .. key, ('give it with ServerDouble.set { config = { %s = … } }'):format(key))
end

local FOLDERS = { DATA_DIRECTORY = DATA_DIRECTORY, CORE_DIRECTORY = CORE_DIRECTORY }

---Each key stands for its own name.
configKeys = setmetatable({}, { __index = function(_, name) return name end })
host.class('configManager')
for name, unset in pairs { getNumber = 0, getFloat = 0, getString = '', getBoolean = false } do
  configManager[name] = function(key)
    local value = host.get('config', key)
    if value == nil then value = FOLDERS[key] end
    if value ~= nil then return value end
    warnOfSetting(key)
    return unset
  end
end

---TFS 0.4 asks by the name in config.lua.
---@param name string
---@return any
function getConfigValue(name)
  local value = host.get('config', name)
  if value == nil then warnOfSetting(name) end
  return value
end

getConfigInfo = getConfigValue
