import assert from "node:assert/strict";
import { demo, moduleFiles, startHost } from "../support.js";

Deno.test("package.path is searched in the module's folder, and is the sandboxed module's own", () => {
  const a =
    "package.path = 'vendor/?/init.lua' print(require('x.y'), require('near'), package.searchpath('x.y', package.path))";
  using host = startHost({
    sources: {
      ...moduleFiles("a", a, "", {
        "vendor/x/y/init.lua": "return ...",
        "near.lua": "return 'near'",
      }),
      ...moduleFiles("b", "print(package.path)"),
    },
  });
  assert.deepEqual(host.printed, ["x.y\tnear\t/a/vendor/x/y/init.lua", "?.lua;?/init.lua"]);
});

Deno.test("two modules each have their util, also when one fails", () => {
  const code = "function again() return select(2, pcall(require, 'util')) end print(again())";
  using host = startHost({
    sources: {
      ...moduleFiles("a", code, "", { "util.lua": "error('broken', 0)" }),
      ...moduleFiles("b", code, "", { "util.lua": "return 'of b'" }),
    },
  });
  assert.deepEqual(host.play(), ["broken", "of b"]);
  assert.deepEqual(host.play("lua print(modules.a.again(), modules.b.again())"), [
    "loop or previous error loading module 'util'\tof b",
  ]);
  assert.deepEqual(host.play("reload a"), ["broken"]);
});

Deno.test("files that require each other are named as a loop, at the line", () => {
  using host = demo("require('ping')", {
    files: { "ping.lua": "require('pong')", "pong.lua": "\nrequire('ping')" },
  });
  assert.match(host.log, /pong.lua:2: loop or previous error loading module 'ping'/);
});

Deno.test("package.loaded mocks a file, and clearing it runs the file again", () => {
  using host = demo(
    "require('f') package.loaded.f = 'mock' print(require('f')) package.loaded.f = nil print(require('f'), require('f'))",
    { files: { "f.lua": "runs = (runs or 0) + 1 return runs" } },
  );
  assert.deepEqual(host.printed, ["mock", "2\t2"]);
});

Deno.test("a file may define itself with module, and runs anew after a reload", () => {
  using host = demo("print(require('old').twice(2), old._NAME)", {
    files: {
      "old.lua": "module(..., package.seeall) function twice(n) return math.abs(n) * 2 end",
    },
  });
  assert.deepEqual(host.play("reload demo"), ["4\told", "4\told"]);
});

Deno.test("no package.path, os.remove or os.rename leads out, or changes a module's files", () => {
  using host = demo(`
    print((package.searchpath('demo', '../demo/?.lua;/demo/../demo/?.lua')), (package.loadlib('x', 'y')))
    print((os.remove('/demo/demo.lua')), (os.rename('/demo/demo.lua', 'mine')), (os.rename(os.tmpname(), '../out')))
    print(g_resources.fileExists('/demo/demo.lua'), g_resources.fileExists('/mine'))`);
  assert.deepEqual(host.printed, ["nil\tnil", "nil\tnil\tnil", "true\tfalse"]);
});
