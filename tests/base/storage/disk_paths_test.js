import assert from "node:assert/strict";
import { posix, win32 } from "node:path";
import { pathWithin, wayFrom } from "../../../core/base/storage/disk_paths.ts";

Deno.test("a path is within a directory by its whole names", () => {
  const within = (path) => pathWithin("/home/mods", path, posix);
  assert.equal(within("/home/mods"), "");
  assert.equal(within("/home/mods/a/b.lua"), "a/b.lua");
  assert.equal(within("/home/mods/..a/b\\c"), "..a/b\\c");
  for (const path of ["/home", "/home/mods2/a", "/home/Mods/a", "/home/mods/../a"]) {
    assert.equal(within(path), undefined, path);
  }
  assert.equal(pathWithin("/", "/a", posix), "a");
});

Deno.test("on Windows, letter case does not count, and drives and shares do", () => {
  const within = (path) => pathWithin("C:\\Games\\mods", path, win32);
  assert.equal(within("c:\\games\\MODS\\"), "");
  assert.equal(within("c:/Games/mods/Hud\\hud.lua"), "Hud/hud.lua");
  for (const path of ["D:\\Games\\mods\\a", "C:\\Games\\mods2", "\\\\nas\\Games\\mods\\a"]) {
    assert.equal(within(path), undefined, path);
  }
  assert.equal(pathWithin("D:\\", "D:\\a", win32), "a");
  assert.equal(wayFrom("C:\\a\\b", "C:\\a\\c", win32), "../c");
  assert.equal(wayFrom("C:\\a", "D:\\b\\c", win32), "D:/b/c");
});
