/** What Windows does while another program has a file open. */
import assert from "node:assert/strict";
import { mock } from "node:test";
import { DiskFolder } from "../../../core/base/storage/disk_folder.ts";
import { mayBeHeld } from "../../../core/base/storage/held_files.ts";
import { encodeText, readText } from "../../../core/base/storage/text_file.ts";
import { demo, namesIn, scratch } from "../../support.js";

const failure = (code) =>
  Object.assign(new Error("The file is in use. (os error 32): x"), { code });

/** Makes the next calls of one of Deno's functions fail. */
function hold(name, times, code = "EBUSY") {
  const real = Deno[name];
  const { mock: calls } = mock.method(Deno, name, (...args) => {
    if (times-- > 0) throw failure(code);
    return real(...args);
  });
  return { count: () => calls.callCount(), [Symbol.dispose]: () => calls.restore() };
}

Deno.test("a file that is held for a moment is saved, read and deleted all the same", () => {
  using place = scratch({ file: "old" });
  const folder = new DiskFolder(place.path);
  using _renames = hold("renameSync", 2);
  folder.write("file", encodeText("new"));
  using _reads = hold("readFileSync", 2);
  assert.equal(readText(folder, "file"), "new");
  using _removals = hold("removeSync", 2);
  folder.remove("file");
  assert.deepEqual(namesIn(place.path), []);
});

Deno.test("a file that stays held is waited for once, and saved when it is free", () => {
  using folder = scratch();
  using host = demo("Keybind.add { name = 'Go', primary = 'F1' }", { profiles: folder.path });
  {
    using renames = hold("renameSync", Infinity);
    host.play("run keys set Go F2");
    const tries = renames.count();
    host.play("run keys set Go F3");
    assert.ok(renames.count() - tries < tries / 2);
  }
  assert.match(host.log, /in use \(another program may have it open\)\. The file is left/);
  host.core.stop();
  assert.match(folder.read("keybinds/Default.otml"), /F3/);
});

Deno.test("other failures are not waited for, and have one full stop", () => {
  using folder = scratch();
  using renames = hold("renameSync", 1, "ENOSPC");
  assert.throws(() => new DiskFolder(folder.path).write("a", encodeText("")), /is in use$/);
  assert.equal(renames.count(), 1);
  assert.equal(mayBeHeld(failure("EACCES"), "linux"), false);
  assert.equal(mayBeHeld(failure("EACCES"), "windows"), true);
});
