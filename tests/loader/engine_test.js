/** The engine's functions that need no game, against what its C++ does. */
import assert from "node:assert/strict";
import { zipSync } from "fflate";
import { findingsOf } from "../front/check/findings.js";
import { demo, moduleFiles, scratch, startHost } from "../support.js";

function printed(lua, options) {
  using host = demo(lua, options);
  return host.play();
}

Deno.test("regexMatch has C++'s classes, and ends on a match of nothing", () => {
  assert.deepEqual(
    printed(
      "print(regexMatch('a1 b2', '([[:alpha:]])([[:digit:]])')[2][2], #regexMatch('abc', 'x*'))",
    ),
    ["b\t10000"],
  );
});

Deno.test("dofiles filters on a file's name, not on its path", () => {
  const files = { "parts/part_a.lua": "print('a')", "parts/other.lua": "print('other')" };
  assert.deepEqual(printed("dofiles('parts', true, 'part')", { files }), ["a"]);
});

Deno.test("g_platform's files are the sandbox's, and a copy that fails says so", () => {
  assert.deepEqual(
    printed(`local p = g_platform
      print(p.copyFile('/demo/demo.otmod', p.getTempPath() .. 'c'), p.fileExists('/tmp/c'), p.getFileModificationTime('/none'))
      print(p.copyFile('/none', '/x'), p.copyFile('/etc/passwd', '/x'), p.fileExists('/etc/passwd'), p.fileExists('/../x'))
      print(p.removeFile('/tmp/c'), p.removeFile('/tmp/c'), p.removeFile('/demo/demo.lua'))`),
    ["true\ttrue\t0", "false\tfalse\tfalse\tfalse", "true\tfalse\tfalse"],
  );
});

Deno.test("a file's time is the disk's", () => {
  using folder = scratch(moduleFiles("m", "print(g_resources.getFileTime('m.otmod'))"));
  Deno.utimeSync(folder.at("m/m.otmod"), 1_000_000, 1_000_000);
  using host = startHost({ modules: [folder.path] });
  assert.deepEqual(host.printed, ["1000000"]);
});

Deno.test("search paths come and go, and a package is one", () => {
  using folder = scratch({
    ...moduleFiles(
      "m",
      `local r = g_resources
      print(r.addSearchPath('/m/extra'), r.readFileContents('/a.txt'), r.getSearchPaths()[1], r.addSearchPath('/none'))
      print(r.removeSearchPath('/m/extra'), r.fileExists('/a.txt'))
      r.searchAndAddPackages('/m', '.otpkg')
      print(r.readFileContents('/deep/b.txt'))`,
      "",
      { "extra/a.txt": "A" },
    ),
    "m/more.otpkg": zipSync({ "deep/b.txt": new TextEncoder().encode("B") }),
  });
  using host = startHost({ modules: [folder.path] });
  assert.deepEqual(host.printed, ["true\tA\t/m/extra\tfalse", "true\tfalse", "B"]);
});

Deno.test("archives go there and back, and checksums are CRC-32", () => {
  assert.deepEqual(
    printed(
      `local r = g_resources
      local files = r.decompressArchive(r.createArchive({ ['/a/b.lua'] = '\\0\\255', empty = '' }))
      print(files['a/b.lua'] == '\\0\\255', files.empty, (pcall(r.decompressArchive, ('x'):rep(99))))
      print(r.fileChecksum('nine'), r.filesChecksums()['/demo/nine'], r.fileChecksum('none') == '')`,
      { files: { nine: "123456789" } },
    ),
    ["true\tnil\tfalse", "cbf43926\tcbf43926\ttrue"],
  );
});

Deno.test("discoverModule takes a manifest wherever it lies", () => {
  const files = { "deep/in/inner.otmod": "Module\n  name: inner\n  @onLoad: print('inner')\n" };
  assert.deepEqual(
    printed(
      "local m = g_modules.discoverModule('deep/in/inner.otmod') g_modules.discoverModules() print(m:load())",
      { files },
    ),
    ["inner", "true"],
  );
});

Deno.test("a config that is created exists, and keeps its first node", () => {
  assert.deepEqual(
    printed(`local c = g_configs.create('/c.otml')
      c:getOrCreateNode('k', { n = 1 })
      print(g_resources.fileExists('/c.otml'), c:getOrCreateNode('k', { n = 2 }).n, g_configs.load(''))`),
    ["true\t1\tnil"],
  );
});

Deno.test("the window keeps its state, and cursors their stack", () => {
  assert.deepEqual(
    printed(`local w = g_window
      w.setMinimumSize({ width = 700, height = 500 }) w.resize({ width = 100, height = 900 }) w.move({ x = 5, y = 6 })
      w.maximize()
      print(w.isMaximized(), w.getWidth(), w.getUnmaximizedSize().width, w.getUnmaximizedPos().y)
      g_mouse.addCursor('a') g_mouse.addCursor('b')
      print(g_mouse.pushCursor('a'), g_mouse.pushCursor('c'))
      g_mouse.popCursor('b') print(g_mouse.isCursorChanged()) g_mouse.popCursor('a') print(g_mouse.isCursorChanged())`),
    ["true\t1920\t700\t6", "true\tfalse", "true", "false"],
  );
});

Deno.test("where the client shrugs at an argument, there is a warning and the module goes on", () => {
  using host = demo(`local w = UIWidget.create()
    w:resize(nil, 4) w:addChild(nil) w:setId({})
    print(w:getWidth(), w:getHeight(), '[' .. w:getId() .. ']', (pcall(w.resize, w, 'wide', 1)), (pcall(Command.run)))`);
  assert.deepEqual(host.printed, ["0\t4\t[]\tfalse\tfalse"]);
  assert.match(
    host.log,
    /^warning: \/demo\/demo.lua:2: argument #1 to 'resize' is nil, not integer/,
  );
  assert.match(host.log, /'addChild' is nil, not UIWidget[^]*'setId' is table, not string/);
});

Deno.test("the logger's levels are the client's own numbers, and can be raised", () => {
  using host = demo("");
  host.play(
    "lua LogDebug = 1 g_logger.setOnLog(function(level, text) print(level, text) end)",
    "lua g_logger.setLevel(3) g_logger.info('dropped')",
  );
  assert.deepEqual(host.play("lua g_logger.log(3, 'kept')"), ["3\tkept"]);
  assert.equal(host.log, "warning: kept");
});

Deno.test("a directory reads as NUL characters, with a warning", () => {
  using host = demo("print(g_resources.readFileContents('/demo/') == ('\\0'):rep(4096))");
  assert.deepEqual(host.printed, ["true"]);
  assert.match(host.log, /^warning: .*demo is a directory/);
});

Deno.test("text that is no point or colour gives the unset value, with a warning", () => {
  using host = demo("print(g_settings.getSize('none').width, tocolor('').r, topoint('1,2').x)");
  assert.deepEqual(host.printed, ["-1\t255\t0"]);
  assert.equal(host.log, 'warning: /demo/demo.lua:1: "1,2" is not "x y"');
});

Deno.test("a path that is no text is the calling file's directory", () => {
  using host = demo("print(g_resources.getRealPath({}))");
  assert.deepEqual(host.printed, ["/demo"]);
});

Deno.test("check tells of a write to a directory that has not been made", () => {
  const lua = `g_resources.writeFileContents('/top.txt', '')
    g_resources.makeDir('/made') g_resources.writeFileContents('/made/a.txt', '')
    g_resources.writeFileContents('/unmade/a.txt', '')`;
  assert.deepEqual(findingsOf(moduleFiles("m", lua)), [
    "warning m.lua:3 the real client does not write /unmade/a.txt until its directory has been " +
    "made -> call g_resources.makeDir('/unmade') first",
  ]);
});

Deno.test("a huge path is refused before any folder is searched", () => {
  assert.deepEqual(
    printed(`local path = ('a/'):rep(3000)
      print(g_resources.fileExists(path), select(2, pcall(g_resources.readFileContents, path)))`),
    ["false\tthe path is too long"],
  );
});
