/** The promises of docs/security.md about what a module can reach. */
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { createHost } from "../../core/mod.ts";
import {
  canMakeLinks,
  demo,
  moduleFiles,
  namesIn,
  read,
  scratch,
  startHost,
  within,
} from "../support.js";

const LIST_NAMES = `
  local seen, names, queue = {}, {}, { { '', _G }, { '(string)', getmetatable('') } }
  local objects = { rootWidget, g_modules.getModule('demo'), addEvent(function() end), g_configs.getSettings(), io.open('f', 'w') }
  for i, object in ipairs(objects) do table.insert(queue, { '(object ' .. i .. ')', getmetatable(object) }) end
  for _, item in ipairs(queue) do
    local path, value = item[1], item[2]
    if not seen[value] then
      seen[value] = true
      for key, field in pairs(value) do
        local name = path == '' and key or path .. '.' .. tostring(key)
        local kind = type(field)
        if kind == 'table' then table.insert(queue, { name, field }) end
        if kind ~= 'number' and kind ~= 'string' and kind ~= 'boolean' then print(name .. ' ' .. kind) end
      end
      if getmetatable(value) then table.insert(queue, { path .. '(meta)', getmetatable(value) }) end
    end
  end`;

Deno.test("every name that a module can reach is on the list", () => {
  using host = demo(LIST_NAMES);
  const names = host.printed.sort();
  const list = join(import.meta.dirname, "reachable_names.txt");
  if (Deno.env.get("OTHOST_UPDATE")) Deno.writeTextFileSync(list, `${names.join("\n")}\n`);
  assert.deepEqual(names, read(list).trimEnd().split("\n"));
  assert.deepEqual(names.filter((name) => name.endsWith(" userdata")), [
    "io.stderr userdata",
    "io.stdin userdata",
    "io.stdout userdata",
    "rootWidget userdata",
  ]);
  const members = (table) =>
    names.filter((name) => name.startsWith(`${table}.`)).map((name) => name.split(/[. ]/)[1]);
  assert.deepEqual(
    members("os"),
    "clock date difftime exit getenv remove rename setlocale time tmpname".split(" "),
  );
  assert.deepEqual(
    members("debug"),
    "getfenv gethook getinfo getlocal getmetatable setfenv setmetatable traceback".split(" "),
  );
  assert.deepEqual(
    members("io"),
    "close flush input lines open output read stderr stdin stdout tmpfile type write".split(" "),
  );
  assert.deepEqual([...new Set(members("package"))].sort(), [
    "loaded",
    "loaders",
    "loadlib",
    "preload",
    "searchpath",
    "seeall",
  ]);
});

Deno.test("require gives no JavaScript, no FFI and no JIT", () => {
  using host = demo(
    "for _, n in ipairs({ 'js', 'ffi', 'jit', 'fengari', 'node:fs' }) do print((pcall(require, n))) end",
  );
  assert.deepEqual(host.printed, new Array(5).fill("false"));
});

Deno.test("bytecode is never loaded", () => {
  const code =
    "local b = '\\27Lua\\83\\0' print(select(2, load(b, 'x', 'b'))) print(select(2, loadfile('byte'))) print(string.dump)";
  using host = demo(code, { files: { "byte.lua": "\x1bLuaS\0" } });
  const refusal = "attempt to load a binary chunk (mode is 't')";
  assert.deepEqual(host.printed, [refusal, refusal, "nil"]);
});

Deno.test("what an exposed function returns or throws reaches Lua as a copy", () => {
  const state = { list: [1] };
  using host = createHost({ clock: "virtual" });
  host.expose("get", () => state);
  host.expose("fail", () => {
    throw new TypeError("no");
  });
  assert.equal(
    host.lua("local s = get() s.list[1] = 2 return type(s) .. tostring(s.constructor)"),
    "tablenil",
  );
  assert.deepEqual(state, { list: [1] });
  assert.equal(host.lua("return select(2, pcall(fail))"), "no");
});

const BESIDE_SECRETS = {
  "secret.txt": "secret",
  "secret.lua": "return 'secret'",
  ...within("modules", moduleFiles("demo", "")),
};

function assertUnreadable(host, path) {
  const attempts =
    `io.open('${path}'), (pcall(g_resources.readFileContents, '${path}')), g_resources.fileExists('${path}'), (pcall(dofile, '${
      path.replace("txt", "lua")
    }'))`;
  assert.deepEqual(host.play(`lua print(${attempts})`), ["nil\tfalse\tfalse\tfalse"], path);
}

function assertUnwritable(host, path) {
  const attempts =
    `g_resources.writeFileContents('${path}', 'x'), (io.open('${path}', 'w')), g_resources.deleteFile('${path}')`;
  assert.deepEqual(host.play(`lua print(${attempts})`), ["false\tnil\tfalse"], path);
}

Deno.test("no path leads out of the module folders", () => {
  using folder = scratch(BESIDE_SECRETS);
  using host = startHost({ modules: [folder.at("modules")], profiles: folder.at("profiles") });
  const paths = [
    "../secret.txt",
    "/demo/../../secret.txt",
    "/demo/..\\\\..\\\\secret.txt",
    folder.at("secret.txt").replaceAll("\\", "\\\\"),
  ];
  for (const path of paths) assertUnreadable(host, path);
  assert.match(
    host.play("lua print(pcall(g_resources.readFileContents, '/demo/../demo/demo.lua'))")[0],
    /^false.*"\.\." is not allowed in a path/,
  );
  assertUnwritable(host, "../../../out.txt");
  assert.ok(!existsSync(folder.at("out.txt")));
});

Deno.test("no link leads out of the module folders", { ignore: !canMakeLinks() }, () => {
  using folder = scratch(BESIDE_SECRETS);
  Deno.symlinkSync(folder.at("secret.txt"), folder.at("modules/demo/link.txt"));
  Deno.symlinkSync(folder.path, folder.at("modules/demo/door"));
  Deno.mkdirSync(folder.at("profiles/data/%2Econsole"), { recursive: true });
  Deno.symlinkSync(folder.path, folder.at("profiles/data/%2Econsole/exit"));
  using host = startHost({ modules: [folder.at("modules")], profiles: folder.at("profiles") });
  for (const path of ["/demo/link.txt", "/demo/door/secret.txt", "/exit/secret.txt"]) {
    assertUnreadable(host, path);
  }
  assert.deepEqual(
    host.play(
      "lua print(#g_resources.listDirectoryFiles('/demo/door'), g_resources.fileExists('/demo/demo.lua'))",
    ),
    ["0\ttrue"],
  );
  for (const path of ["/exit/out.txt", "/exit/secret.txt"]) assertUnwritable(host, path);
  assert.equal(folder.read("secret.txt"), "secret");
  assert.ok(!existsSync(folder.at("out.txt")));
});

Deno.test("a module writes only to its own data folder", () => {
  const writer = `
    print(g_resources.writeFileContents('/a/a.lua', 'x'), (io.open('/b/b.lua', 'a')), g_resources.deleteFile('/a/a.lua'))
    local file = io.open('notes/n.txt', 'w') file:write('one\\n', 2, '\\229') file:close()
    g_resources.writeFileContents('/a/new.lua', 'x')
    for line in io.lines('notes/n.txt') do print(#line) end`;
  using folder = scratch(
    within("modules", {
      ...moduleFiles("a", writer),
      ...moduleFiles("b", "print(g_resources.fileExists('/notes/n.txt'))"),
    }),
  );
  using host = startHost({ modules: [folder.at("modules")], profiles: folder.at("profiles") });
  assert.deepEqual(host.printed, ["false\tnil\tfalse", "3", "2", "false"]);
  assert.deepEqual(namesIn(folder.at("modules/a")), ["a.lua", "a.otmod"]);
  assert.equal(folder.read("modules/a/a.lua"), writer);
  assert.deepEqual(namesIn(folder.at("profiles/data/a")), ["a", "notes"]);
});

Deno.test("no profile or config name leads out of the profiles folder", () => {
  using folder = scratch();
  const names = [
    "../../out",
    "/etc/x",
    "..",
    "a\\b",
    "CON",
    "nul.txt",
    "druid",
    "Druid",
    "%41",
    " x.",
  ];
  {
    using host = startHost({ profiles: folder.at("deep/profiles") });
    for (const name of names) host.play(`lua Keybind.newPreset(${JSON.stringify(name)})`);
    assert.deepEqual(host.play("lua print((pcall(g_configs.create, '../../../c.otml')))"), [
      "false",
    ]);
  }
  assert.deepEqual([namesIn(folder.path), namesIn(folder.at("deep"))], [["deep"], ["profiles"]]);
  const files = namesIn(folder.at("deep/profiles/keybinds"), ".otml");
  assert.equal(new Set(files.map((file) => file.toLowerCase())).size, names.length);
  assert.deepEqual(files.filter((file) => /^(?:con|nul)\b|[\\/]|^[. ]|[. ]$/i.test(file)), []);
  using again = startHost({ profiles: folder.at("deep/profiles") });
  assert.deepEqual(again.parts.keybinds.store.all.map(({ name }) => name), ["Default", ...names]);
});

Deno.test("a module cannot run the console's own commands", () => {
  using host = demo(
    "Command.run('lua print(1)') Command.run('addhotkey lua print(1)') Command.run('AdminCheat lua print(1)') Command.run('lastcommand')",
  );
  assert.deepEqual(host.printed, []);
  assert.equal(host.log.match(/A module cannot run/g).length, 4);
});

Deno.test("a sandboxed module's replacements of library functions are its own", () => {
  const vandal = `
    string.upper = function() return 'mine' end
    rawset(table, 'concat', nil)
    _G.tostring = function() return 'mine' end
    Keybind.new, UIWidget.getId = nil, nil
    getmetatable('').__index = {}
    print(('a'):upper(), table.concat, tostring(1), (pcall(setmetatable, _G, {})), (pcall(setfenv, tr, {})))`;
  const other =
    "print(('a'):upper(), table.concat({ 1, 2 }), tostring(1), type(Keybind.new), rootWidget:getId())";
  using host = startHost({ sources: { ...moduleFiles("a", vandal), ...moduleFiles("b", other) } });
  assert.deepEqual(host.printed, ["mine\tnil\tmine\tfalse\tfalse", "A\t12\t1\tfunction\troot"]);
});
