-- Run by both LuaJIT and othost. Messages lose their file name, which differs.
local function try(f, ...)
  local ok, message = pcall(f, ...)
  print(ok, (tostring(message):gsub('^.-:(%d+):', '%1:')))
end
local function keys(t)
  local out = {}
  for key in pairs(t) do out[#out + 1] = tostring(key) end
  return table.concat(out, ' ')
end

-- Tables
print(keys({ 'a', 'b', 'c' }), keys({ x = 1, 'a', 'b' }))
local backwards = {}
for i = 4, 1, -1 do backwards[i] = i end
print(#backwards, table.concat(backwards))
local cleared = { 1, 2, 3, x = 1, y = 2, [10] = 3 }
local visits = 0
for key in pairs(cleared) do cleared[key] = nil visits = visits + 1 end
print(visits, next(cleared))
print(({ ['\1\17'] = 1 })['\17\1'], 'a\n' < 'a ', ({ [1] = 'int' })[1.0], ({ [2 ^ 53] = 'big' })[2 ^ 53])
print(#setmetatable({ 1 }, { __len = function() return 9 end }))
local always = { __eq = function() return true end, __lt = function() return true end }
print(setmetatable({}, always) == setmetatable({}, always), setmetatable({}, always) == {})
try(function() return setmetatable({}, always) < 1 end)
for i, v in ipairs(setmetatable({ 1 }, { __index = function(_, i) return i < 3 and i or nil end })) do print(i * 2 ^ 31, v) end
local joins = setmetatable({}, { __concat = function(a, b) return type(a) .. type(b) end })
print('a' .. 'b' .. joins .. 'c' .. 1, 1 .. joins)
print(table.concat(table.move({ 1, 2, 3 }, 1, 3, 2), ','), table.getn({ 1, 2 }), table.foreachi({ 5 }, function(_, v) return v end))

-- Errors
try(function() local t = nil return t.x end)
try(function() return missing.x end)
try(function() local t = {} return t.a.b end)
try(function() missing() end)
try(function() local t = {} t:nope() end)
try(function() return 1 + {} end)
try(function() local n = nil return 'a' .. n end)
try(function() return #visits end)
try(function() return {} < {} end)
try(function() return 1 < 'x' end)
try(function() local t = {} t[nil] = 1 end)
try(function() error('plain', 0) end)
try(function() error('placed') end)
try(function() local function inner() error('blamed', 2) end
  inner() end)
try(function() assert(false) end)
try(function() assert(nil, 'mine') end)
try(function() string.rep() end)
try(function() math.floor('x') end)
try(function() ipairs(nil) end)
try(function() table.concat({ {} }) end)
try(function() string.find('a', '[a') end)
try(function() setmetatable(setmetatable({}, { __metatable = 1 }), {}) end)
print(select(2, pcall(error, { code = 1 })).code, pcall(error))
print(xpcall(function(a, b) return a + b end, print, 1, 2))
print(xpcall(function() error('x', 0) end, function(m) return m .. '!' end))
print((pcall(function() local function f() return 1 + f() end return f() end)))

-- Environments and chunks
local function pure() return 1 end
local box = {}
print(getfenv(setfenv(pure, box)) == box, getfenv(setfenv(function() return pure end, box)()) == box)
local function maker() return function() return name end end
local early = maker()
setfenv(maker, { name = 'late' })
print(early(), maker()(), maker() == maker())
local pieces = { 'return ', '4', '2' }
print(load(function() return table.remove(pieces, 1) end)(), load('return x', 'n', 't', { x = 7 })())
for _, newer in ipairs({ '1 // 2', '1 & 2', '1 | 2', '~1', '1 << 2' }) do print(loadstring('return ' .. newer) == nil) end
print(loadstring('local t = { goto = 1 } local goto = t.goto return goto')(), loadstring('local \229 = 3 return \229')())
print(0x.8p1, 0b101, 1e308 * 10, tonumber('inf'), tonumber('z', 36), tonumber('ff', 16), tonumber('8', 8), tonumber('1e'), tonumber(''))
print(select(-1, 1, 2, 3), select(2, 1, 2, 3))
print(math.modf(-3.75), math.frexp(48), math.log(8, 2), math.deg(math.pi), 5 % 0, 5.5 % -2, -(0))
local info = debug.getinfo(1)
print(info.currentline, info.what, debug.getinfo(print).what, debug.getinfo(pure).linedefined, debug.getinfo(99))
print(debug.traceback('m'):match('^m\nstack traceback:\n') ~= nil, type(newproxy()))

-- Coroutines
local co = coroutine.create(function(a)
  local b = coroutine.yield(a + 1)
  print(pcall(function() return coroutine.yield(b) end))
  print(pcall(function() coroutine.yield() error('inside', 0) end))
  return 'done'
end)
for i = 1, 5 do print(coroutine.status(co), coroutine.resume(co, i)) end
print(coroutine.resume(coroutine.create(function() error('fails', 0) end)))
for n in coroutine.wrap(function() for i = 1, 2 do coroutine.yield(i) end end) do print(n) end
print(coroutine.running())

-- Time
print(os.date('!%a %A %b %B %c|%d %e %H %I %j %m %M %p %S %U %w %W %x %X %y %Y %% %D %F %T', 1700000000))
local date = os.date('!*t', 951782400)
print(date.year, date.month, date.day, date.yday, date.wday, date.isdst)
print(os.time({ year = 2024, month = 14, day = 1 }) - os.time({ year = 2025, month = 1, day = 32 }), os.difftime(5, 2))
