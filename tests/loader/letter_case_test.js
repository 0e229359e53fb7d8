/** A file has one name, whether or not its disk ignores letter case. */
import assert from "node:assert/strict";
import { Encoding } from "../../core/base/encoding/encoding.ts";
import { MemoryFolder } from "../../core/base/storage/memory_folder.ts";
import { FileSystem } from "../../core/loader/file_system.ts";
import { Mounts } from "../../core/loader/mounts.ts";

class CaseBlindFolder extends MemoryFolder {
  kind(path) {
    return super.kind(path.toLowerCase());
  }

  read(path) {
    return super.read(path.toLowerCase());
  }
}

for (const [disk, Folder] of [["heeds", MemoryFolder], ["ignores", CaseBlindFolder]]) {
  Deno.test(`on a disk that ${disk} case, a name in the wrong case is found and told of`, () => {
    const folder = new Folder();
    folder.write("lib/util.lua", new Uint8Array([1]));
    const mounts = new Mounts(new Encoding());
    mounts.modules.set("hud", folder);
    const told = [];
    mounts.onWrongCase = (spelling) => told.push(spelling);
    const files = new FileSystem(mounts);
    for (const path of ["/hud/lib/util.lua", "/mods/hud/lib/util.lua"]) files.read(path);
    assert.deepEqual(told, []);
    for (const path of ["/hud/lib/Util.lua", "/hud/LIB/UTIL.LUA", "/mods/Hud/lib/util.lua"]) {
      assert.equal(files.locate(path).spelling, "/hud/lib/util.lua");
      assert.deepEqual([...files.read(path)], [1]);
      assert.deepEqual(told.splice(0), ["/hud/lib/util.lua"], path);
    }
  });

  Deno.test(`on a disk that ${disk} case, a written file is one file under any case`, () => {
    const files = new FileSystem(new Mounts(new Encoding()), new Folder(), 10_000);
    files.write("/notes.txt", new Uint8Array([1]));
    // `os.rename` would otherwise copy it onto itself, and then delete it.
    assert.equal(files.writablePath("/Notes.txt"), "notes.txt");
  });
}
