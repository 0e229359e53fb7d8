-- The helpers of a client's gamelib that usual modules call.

local PART_BYTES = 65000

---Sends a table as JSON. A long text goes in parts, marked `S`, `P` and `E`.
---@param opcode integer
---@param data table
function ProtocolGame:sendExtendedJSONOpcode(opcode, data)
  local text = json.encode(data)
  if #text <= PART_BYTES then return self:sendExtendedOpcode(opcode, text) end
  for from = 1, #text, PART_BYTES do
    local mark = 'P'
    if from == 1 then mark = 'S' elseif from + PART_BYTES > #text then mark = 'E' end
    self:sendExtendedOpcode(opcode, mark .. text:sub(from, from + PART_BYTES - 1))
  end
end

---Calls back with `(protocol, opcode, data)` for each whole JSON text that the server sends.
---@param opcode integer
---@param callback function
function ProtocolGame.registerExtendedJSONOpcode(opcode, callback)
  if type(callback) ~= 'function' then error('the callback is not a function', 2) end
  local parts = {}
  ProtocolGame.registerExtendedOpcode(opcode, function(protocol, _, buffer)
    local mark, part = buffer:match('^([SPE]?)(.*)$')
    if mark == '' or mark == 'S' then parts = {} end
    parts[#parts + 1] = part
    if mark == '' or mark == 'E' then callback(protocol, opcode, json.decode(table.concat(parts))) end
  end)
end

---@param opcode integer
function ProtocolGame.unregisterExtendedJSONOpcode(opcode) ProtocolGame.unregisterExtendedOpcode(opcode) end

-- Each registration is a connected slot, so that it goes with its module like any other.
local packetSlots, messageSlots = {}, {}

---Calls back with `(protocol, message)` for a server's `NetworkMessage` that starts with this byte.
---@param opcode integer
---@param callback function
function ProtocolGame.registerOpcode(opcode, callback)
  ProtocolGame.unregisterOpcode(opcode)
  packetSlots[opcode] = function(protocol, given, message)
    if given == opcode then callback(protocol, message) end
    return given == opcode
  end
  connect(ProtocolGame, 'onOpcode', packetSlots[opcode])
end

---@param opcode integer
function ProtocolGame.unregisterOpcode(opcode)
  if packetSlots[opcode] then disconnect(ProtocolGame, 'onOpcode', packetSlots[opcode]) end
  packetSlots[opcode] = nil
end

---Calls back with `(mode, text)` for the text messages of one of `MessageModes`.
---@param mode integer
---@param callback function
---@return boolean
function registerMessageMode(mode, callback)
  local function slot(given, text)
    if given == mode then callback(mode, text) end
  end
  messageSlots[mode] = table.merge(messageSlots[mode] or {}, { [callback] = slot })
  connect(g_game, 'onTextMessage', slot)
  return true
end

---@param mode integer
---@param callback function
---@return boolean
function unregisterMessageMode(mode, callback)
  local slot = (messageSlots[mode] or {})[callback]
  if not slot then return false end
  messageSlots[mode][callback] = nil
  disconnect(g_game, 'onTextMessage', slot)
  return true
end

---Those that the player wears, or has in an open container.
---@param id integer
---@param subType? integer
---@return Item[]
function Player:getItems(id, subType)
  local seen, found = {}, {}
  for slot = InventorySlotFirst, InventorySlotLast do seen[#seen + 1] = self:getInventoryItem(slot) end
  for _, container in pairs(g_game.getContainers()) do table.insertall(seen, container:getItems()) end
  for _, item in ipairs(seen) do
    local isOfKind = (subType or -1) == -1 or item:getSubType() == subType
    if item:getId() == id and isOfKind then found[#found + 1] = item end
  end
  return found
end

---@param id integer
---@param subType? integer
---@return Item?
function Player:getItem(id, subType) return self:getItems(id, subType)[1] end

---@param id integer
---@return integer
function Player:getItemsCount(id)
  local count = 0
  for _, item in ipairs(self:getItems(id)) do count = count + item:getCount() end
  return count
end

---@param state integer One of `PlayerStates`.
---@param states? integer
---@return boolean
function Player:hasState(state, states) return bit.band(states or self:getStates(), state) ~= 0 end

---@return boolean
function Player:isPartyMember() return self:getShield() >= ShieldBlue and self:getShield() < ShieldGray end

---The leader's shields are the yellow ones, which have the even numbers.
---@return boolean
function Player:isPartyLeader() return self:isPartyMember() and self:getShield() % 2 == 0 end

---@return boolean
function Player:isMounted() return (self:getOutfit().mount or 0) > 0 end

---@param id integer
---@param subType? integer
---@return Item?
function g_game.findPlayerItem(id, subType)
  local player = g_game.getLocalPlayer()
  return player and player:getItem(id, subType)
end

Position = {}

---@param a Position
---@param b Position
---@return boolean
function Position.equals(a, b) return a.x == b.x and a.y == b.y and a.z == b.z end

---@param a Position
---@param b Position
---@return number
function Position.distance(a, b) return math.sqrt((a.x - b.x) ^ 2 + (a.y - b.y) ^ 2) end

---@param a Position
---@param b Position
---@return integer
function Position.manhattanDistance(a, b) return math.abs(a.x - b.x) + math.abs(a.y - b.y) end

---@param a Position
---@param b Position
---@param xRange integer
---@param yRange integer
---@return boolean
function Position.isInRange(a, b, xRange, yRange)
  return a.z == b.z and math.abs(a.x - b.x) <= xRange and math.abs(a.y - b.y) <= yRange
end

---@param position Position
---@return string
function postostring(position) return table.concat({ position.x, position.y, position.z }, ' ') end

---@param direction integer
---@return string?
function dirtostring(direction) return table.find(Directions, direction) end

---Puts commas between the thousands.
---@param number number|string
---@return string
function comma_value(number)
  local text, count = tostring(number), 1
  while count > 0 do text, count = text:gsub('^(%D*%d+)(%d%d%d)', '%1,%2') end
  return text
end
