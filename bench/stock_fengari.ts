/** fengari as it comes: the baseline for calls and for plain Lua. */
import fengari from "fengari";

const { lua, lauxlib, lualib, to_luastring } = fengari;

/** Runs a chunk that returns a function, and gives a protected call of that with two arguments. */
export function stockFunction(source: string): () => number {
  const L = lauxlib.luaL_newstate();
  lualib.luaL_openlibs(L);
  if (lauxlib.luaL_dostring(L, to_luastring(source))) throw new Error(lua.lua_tojsstring(L, -1));
  return () => {
    lua.lua_pushvalue(L, 1);
    lua.lua_pushinteger(L, 1);
    lua.lua_pushinteger(L, 2);
    if (lua.lua_pcall(L, 2, 1, 0) !== 0) throw new Error(lua.lua_tojsstring(L, -1));
    const result = lua.lua_tonumber(L, -1);
    lua.lua_pop(L, 1);
    return result;
  };
}

if (import.meta.main) stockFunction("return function() return 1 + 1 end")();
