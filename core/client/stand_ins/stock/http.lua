-- The short way to g_http that OTCv8's and mehah's corelib have.

HTTP = { timeout = 5 }

---What to do with the answer, by the request's id.
local waiting = {}

---@param id integer
---@param callback? function
---@param isJson? boolean
---@return integer id
local function await(id, callback, isJson)
  waiting[id] = { callback = callback, isJson = isJson }
  return id
end

---@param data string|table
---@return string
local function bodyOf(data) return type(data) == 'table' and json.encode(data) or data end

---@param id integer
---@param _ string The address.
---@param failure string Empty if there was none.
---@param body string
local function answer(id, _, failure, body)
  local request = waiting[id]
  waiting[id] = nil
  if not request then return end
  if failure ~= '' then
    signalcall(request.callback, body, failure)
  elseif request.isJson then
    local isRead, value = pcall(json.decode, body == '' and 'null' or body)
    signalcall(request.callback, value, not isRead and 'JSON ERROR: ' .. value or nil)
  else
    signalcall(request.callback, body)
  end
end

g_http.onGet, g_http.onPost = answer, answer

---Calls back with `(text, error)` once a test has answered.
---@param url string
---@param callback? function
---@return integer id
function HTTP.get(url, callback) return await(g_http.get(url, HTTP.timeout), callback) end

---As `get`, with the answer read as JSON.
---@param url string
---@param callback? function
---@return integer id
function HTTP.getJSON(url, callback) return await(g_http.get(url, HTTP.timeout), callback, true) end

---As `get`. A table is sent as JSON.
---@param url string
---@param data string|table
---@param callback? function
---@return integer id
function HTTP.post(url, data, callback) return await(g_http.post(url, bodyOf(data), HTTP.timeout), callback) end

---As `post`, with the answer read as JSON.
---@param url string
---@param data string|table
---@param callback? function
---@return integer id
function HTTP.postJSON(url, data, callback)
  return await(g_http.post(url, bodyOf(data), HTTP.timeout), callback, true)
end

---@param id integer
---@return boolean
function HTTP.cancel(id)
  waiting[id] = nil
  return g_http.cancel(id)
end
