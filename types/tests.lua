---@meta
-- What a `*_test.lua` file has. Written by `deno task reference` from the API's declarations. Do not edit it.

---@param name string
---@param body fun()
function test(name, body) end

---Tables are compared by their content.
---@param actual any
---@param expected any
function assertEqual(actual, expected) end

---@type table<string, function>
host = {}
