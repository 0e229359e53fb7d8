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
  const lines = Array.from({ length: statements }, () => {
    const expression = oneOf(number, number, bits, formatted, formatted, text, text, table);
    return `show(function() return ${expression} end)`;
  });
  return [
    "local t = {} local function v(x) return x end",
    "local function all(...) local out = {} for a, b in ... do out[#out + 1] = a .. ':' .. tostring(b) end return table.concat(out, ' ') end",
    "local function line(ok, ...) local out = { ok and select('#', ...) or 'error' } " +
    "for i = 1, ok and select('#', ...) or 0 do out[i + 1] = tostring((select(i, ...))):gsub('[^ -~]', string.byte) end print(table.concat(out, '|')) end",
    "local function show(f) line(pcall(f)) end",
    ...lines,
  ];
}
