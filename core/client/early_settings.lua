-- An early engine has no Config class: g_configs itself is the one file of settings.
local getSettings = g_configs.getSettings

---By its name in g_configs, the method of Config that each function is now.
---@type table<string, string>
local METHODS = {
  get = 'getValue', set = 'setValue', exists = 'exists', remove = 'remove', save = 'save',
  getList = 'getList', setList = 'setList',
  getNode = 'getNode', setNode = 'setNode', mergeNode = 'mergeNode',
}

for name, methodName in pairs(METHODS) do
  local method = Config[methodName]
  g_configs[name] = function(...) return method(getSettings(), ...) end
end

---@return boolean loaded The settings always are.
function g_configs.load() return true end
