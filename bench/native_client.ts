/** A built OTClient, set up to end as soon as its modules are loaded. It needs LuaJIT, Linux and a display. */
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";

/** The client's `print` goes to its log, its own exit draws a frame first, and `os.exit` hangs. */
const REPORT_AND_END = `
local status = io.open('/proc/self/status'):read('*a')
io.stdout:write('\\npeak ', status:match('VmHWM:%s*(%d+)') / 1024, '\\n')
io.stdout:flush()
local ffi = require('ffi')
ffi.cdef('void _exit(int)')
ffi.C._exit(0)
`;

/** @param folder Gets a copy of the checkout's Lua and data, and the client's settings. */
export function nativeClient(program: string, checkout: string, folder: string): Deno.Command {
  for (const name of ["data", "modules", "mods"]) {
    const source = join(checkout, name);
    if (existsSync(source)) cpSync(source, join(folder, name), { recursive: true });
  }
  const script = Deno.readTextFileSync(join(checkout, "init.lua"));
  Deno.writeTextFileSync(join(folder, "init.lua"), script + REPORT_AND_END);
  return new Deno.Command(program, { cwd: folder, env: { HOME: folder } });
}
