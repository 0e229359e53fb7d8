/** Random Lua programs whose output does not depend on the order of a hash table. */

const NUMBERS =
  ("0 1 2 3 7 10 255 256 0.5 1.5 2.5 0.1 0.125 1e-7 1e14 1e15 1e21 1e100 123456.789 99999999999999.9 " +
    "2147483647 2147483648 4294967295 4294967296 9007199254740992 0xFF 0xFFFFFFFF 0x1p4 100000")
    .split(" ");
const STRINGS = [
  '""',
  '"a"',
  '"Hello, World"',
  '"a.b.c"',
  '"  pad  "',
  '"k=v, x=1"',
  '"(a(b)c)d"',
  '"10"',
  '"0x1F"',
  '" 1e2 "',
  '"a\\0b"',
  '"\\229\\1\\17"',
  '"\\229\\17\\1"',
  '"line\\nbreak"',
  '"100%"',
  '"-.5"',
];
const PATTERN_PARTS =
  "a b . %a %d %s %w %p %u %S %z [ab] [^a] [%d.] [a-f] %. %% () (%w+) (.-) (a*) %b() %f[%w] %1"
    .split(" ");

/** What a pattern can be made of when it need not be well formed. */
const PATTERN_SCRAPS = "a b . % %a %b %f %1 %2 ( ) () [ ] ^ $ - * + ? [^ a-c %] , =".split(" ");
const LOOP_NUMBERS = "0 1 -1 2 3 10 0.1 0.3 -0.25 1.5 1e-9 1e15 2^53 1/0 -1/0 '2' '0x4'".split(" ");
/** Values of each type, under each kind of name that a message can give them. */
const OPERANDS =
  ("none yes text digits list up upList missing list.absent list.name list[1] list[9] " +
    "list.inner.absent v(nil) v(list) (5) ('x') ({}) type").split(" ");
const LOCALS = "local none, yes, text, digits, list = nil, true, 'x', '10', " +
  "{ 4, name = 'n', inner = {} }";
const FUNCTIONS = ("string.rep string.sub string.byte string.char string.upper string.format " +
  "string.find table.concat table.insert table.remove table.sort math.ldexp math.max math.fmod " +
  "bit.band select tonumber unpack rawget setmetatable text:rep text:find text:gsub").split(" ");

export function generate(seed, statements) {
  let state = seed;
  const random = (n) => (state = Math.imul(state, 1664525) + 1013904223 >>> 0, (state >>> 8) % n);
  const pick = (choices) => choices[random(choices.length)];
  const oneOf = (...makers) => pick(makers)();
  const small = () => pick(["-7", "-2", "-1", "0", "1", "2", "3", "5", "40", "1.9", "2.5"]);
  const integer = () =>
    pick(["0", "1", "-1", "255", "-256", "65535", "2147483648", "0xDEADBEEF", "12345678901"]);
  // `v` hides a value from constant folding, so that both paths are tried.
  const leaf = () =>
    oneOf(
      () => pick(NUMBERS),
      () => `v(${pick(NUMBERS)})`,
      () => `v(-${pick(NUMBERS)})`,
      () => `#${pick(STRINGS)}`,
      () => "select('#', 1, nil)",
    );
  const number = (depth = 3) =>
    depth === 0 ? leaf() : oneOf(
      leaf,
      () => `(${number(depth - 1)} ${pick([..."+-*/%"])} ${number(depth - 1)})`,
      () => `(${number(depth - 1)} ${pick([..."+-*"])} ${number(depth - 1)})`,
      () => `(- ${number(depth - 1)})`,
      () => `(v(${pick(["2", "-2", "0.5", "4"])}) ^ ${random(40)})`,
      () => `math.${pick(["floor", "ceil", "abs", "sqrt"])}(${number(depth - 1)})`,
      () => `math.fmod(${number(depth - 1)}, ${leaf()})`,
      () => `math.${pick(["min", "max"])}(${leaf()}, ${leaf()}, 17)`,
      () => `(v("${pick(["10", "0x10", " 2.5 ", "1e3"])}") + ${leaf()})`,
    );
  const bits = () =>
    oneOf(
      () => `bit.${pick(["band", "bor", "bxor"])}(${integer()}, ${integer()}, ${integer()})`,
      () =>
        `bit.${pick(["lshift", "rshift", "arshift", "rol", "ror"])}(${integer()}, ${random(40)})`,
      () =>
        `bit.${pick(["bnot", "tobit", "bswap", "tohex"])}(${
          pick([integer(), "1.5", "2.5", "-0.5"])
        })`,
    );
  const flags = () =>
    pick(["", "", "-", "0", "+", " ", "#"]) + pick(["", "", "6", "12"]) +
    pick(["", "", ".0", ".2", ".10"]);
  const formatted = () =>
    oneOf(
      () => `string.format("%${flags()}${pick([..."efgG"])}", ${number(2)})`,
      () => `string.format("%${flags()}${pick([..."dixXo"])}", ${pick([integer(), small()])})`,
      () =>
        `string.format("%${pick(["", "-8", "8", ".3"])}s|%q", ${
          pick([...STRINGS, leaf(), "nil"])
        }, ${pick(STRINGS)})`,
    );
  const pattern = () => {
    const part = () =>
      pick(PATTERN_PARTS).replace(
        /[^)1\]]$|[^f].\]$/,
        (end) => end + pick(["", "", "*", "+", "-", "?"]),
      );
    return JSON.stringify(
      pick(["", "", "^"]) + Array.from({ length: 1 + random(3) }, part).join("") +
        pick(["", "", "$"]),
    );
  };
  const text = () =>
    oneOf(
      () => `string.sub(${pick(STRINGS)}, ${small()}, ${small()})`,
      () => `string.byte(${pick(STRINGS)}, ${small()}, ${small()})`,
      () => `string.rep(${pick(STRINGS)}, ${small()}), string.upper(${pick(STRINGS)}):reverse()`,
      () =>
        `string.${pick(["find", "match"])}(${pick(STRINGS)}, ${pattern()}, ${
          pick(["1", "2", "-3"])
        })`,
      () =>
        `string.gsub(${pick(STRINGS)}, ${pattern()}, ${
          pick(['"<%0>"', '"%1%1"', '"x"', "string.len", "{ a = 1.5 }"])
        })`,
      () => `all(string.gmatch(${pick(STRINGS)}, ${pattern()}))`,
      () =>
        `${pick(STRINGS)} < ${pick(STRINGS)}, tonumber(${pick(STRINGS)}), ${number(1)} .. ${
          pick(STRINGS)
        } .. ${number(1)}`,
    );
  const table = () =>
    oneOf(
      () => `table.insert(t, ${leaf()})`,
      () => `table.insert(t, 1 + ${random(9)} % (#t + 1), ${random(5)})`,
      () => `table.remove(t, ${random(6)})`,
      () => "table.remove(t)",
      () => `table.sort(t${pick(["", ", function(a, b) return a % 3 < b % 3 end"])})`,
      () => `unpack(t, ${random(3)}, ${random(6)})`,
    ) + ", #t, table.maxn(t), table.concat(t, ','), all(pairs(t))";
  const some = (most, make) => Array.from({ length: random(most + 1) }, make);
  const scraps = () => {
    const call = `${pick(STRINGS)}, "${some(6, () => pick(PATTERN_SCRAPS)).join("")}"`;
    return oneOf(
      () => `string.find(${call}, ${small()})`,
      () => `string.match(${call})`,
      () => `string.gsub(${call}, "${pick(["%0%0", "%1", "%2", "%%", ""])}", ${random(4)})`,
      () => `all(string.gmatch(${call}))`,
    );
  };
  const loopNumber = () => pick(LOOP_NUMBERS);
  const loopHead = () =>
    oneOf(
      () => `for i = ${loopNumber()}, ${loopNumber()} do`,
      () => `for i = ${loopNumber()}, ${loopNumber()}, ${loopNumber()} do`,
      () => `for i = ${loopNumber()}, ${loopNumber()}, v(${loopNumber()}) do`,
      () => `for _, i in ipairs({ ${some(4, loopNumber)} }) do`,
      () =>
        `for i in coroutine.wrap(function() for k = 1, ${
          random(4)
        } do coroutine.yield(k) end end) do`,
      () => `while #seen < ${random(9)} do local i = #seen`,
    );
  const loop = (depth = 2) => {
    const step = oneOf(
      () => "i = i * 2",
      () => "if #seen % 2 == 0 then goto continue end",
      () => `if #seen == ${random(6)} then break end`,
      () => `if #seen == ${random(6)} then return all(ipairs(seen)) end`,
      () => "pcall(error)",
      () => depth > 1 ? loop(depth - 1) : "",
    );
    return `${loopHead()} if #seen > 12 then break end seen[#seen + 1] = ('%.17g'):format(i) ` +
      `${step} last = function() return i end ::continue:: end`;
  };
  const operand = () => pick(OPERANDS);
  const fault = () =>
    oneOf(
      () => `local _ = ${operand()} ${pick("+ - * / % ^ .. < <= > >= ==".split(" "))} ${operand()}`,
      () => `local _ = ${pick(["-", "#"])}${operand()}`,
      () => `local _ = ${operand()}${pick([".x", "[1]", "()", ":m()", ".x.y"])}`,
      () => `do ${operand()}.x = 1 end`,
      () => `for _ = ${operand()}, ${operand()}, ${operand()} do break end`,
      () => `local _ = ${pick(FUNCTIONS)}(${some(3, operand)})`,
      () => `return type((${pick(FUNCTIONS)}(${some(3, operand)})))`,
      () => `${pick(["", "return "])}error(${pick(['"m"', "7", "nil", "true"])}, ${random(3)})`,
      () => `${pick(["", "return "])}assert(${some(2, () => pick(["nil", "1", '"m"', "false"]))})`,
    );
  const caught = (body) =>
    oneOf(
      () => body,
      () => `return pcall(function() ${body} end)`,
      () => `return xpcall(function() ${body} end, function(m) return tostring(m) .. '!' end)`,
      () => `coroutine.wrap(function() ${body} end)()`,
    );
  const lines = Array.from({ length: statements }, () => {
    const body = oneOf(
      () => `return ${oneOf(number, number, bits, formatted)}`,
      () => `return ${oneOf(formatted, text, text, table)}`,
      () => `return ${scraps()}`,
      () => `local seen, last = {}, v ${loop()} return all(ipairs(seen)), last()`,
      () => `${LOCALS} ${caught(fault())}`,
    );
    return `show(function() ${body} end)`;
  });
  return [
    "local t, up, upList = {}, nil, {} local function v(x) return x end",
    "local function all(...) local out = {} for a, b in ... do out[#out + 1] = a .. ':' .. tostring(b) end return table.concat(out, ' ') end",
    // A message loses the name of the file, which differs.
    "local function plain(x) return (tostring(x):gsub('[%w/.]+(:%d+: )', '%1'):gsub('[^ -~]', string.byte)) end",
    "local function line(...) local out = {} for i = 1, select('#', ...) do out[i] = plain((select(i, ...))) end print(table.concat(out, '|')) end",
    "local function show(f) line(pcall(f)) end",
    ...lines,
  ];
}
