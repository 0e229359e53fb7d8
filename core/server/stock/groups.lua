-- Parties, which scripts make, and guilds, which `ServerDouble.set { guilds = … }` supplies.

local host = ...

local NO_SHIELD, MEMBER_SHIELD, LEADER_SHIELD = 0, 3, 4

---By a player's guid.
local parties = {}

---@param player Player
---@param party? Party
---@param shield integer
local function enrol(player, party, shield)
  parties[player:getGuid()] = party
  host.setShield(player, shield)
end

host.class('Party', function(leader)
  if not Player(leader) or leader:getParty() then return nil end
  local party = setmetatable({ leaderGuid = leader:getGuid(), sharesExperience = false }, Party)
  enrol(leader, party, LEADER_SHIELD)
  return party
end)
host.getters(Party, { isSharedExperienceActive = 'sharesExperience', isSharedExperienceEnabled = 'sharesExperience' })

---@return Party?
function Player:getParty() return parties[self:getGuid()] end

---@return Player?
function Party:getLeader() return Player(self.leaderGuid) end

---@return Player[] members Without the leader.
function Party:getMembers()
  local members = {}
  for _, player in ipairs(Game.getPlayers()) do
    if player:getParty() == self and player:getGuid() ~= self.leaderGuid then members[#members + 1] = player end
  end
  return members
end

---@return integer
function Party:getMemberCount() return #self:getMembers() end

---@param player Player
---@return boolean
function Party:addMember(player)
  if player:getParty() then return false end
  enrol(player, self, MEMBER_SHIELD)
  return true
end

---@param player Player
---@return boolean
function Party:setLeader(player)
  local before = self:getLeader()
  if player:getParty() ~= self then return false end
  if before then enrol(before, self, MEMBER_SHIELD) end
  self.leaderGuid = player:getGuid()
  enrol(player, self, LEADER_SHIELD)
  return true
end

---A leader who leaves passes the lead on, and a party of one ends.
---@param player Player
---@return boolean
function Party:removeMember(player)
  if player:getParty() ~= self then return false end
  if self:getMemberCount() <= 1 then return self:disband() end
  if player == self:getLeader() then self:setLeader(self:getMembers()[1]) end
  enrol(player, nil, NO_SHIELD)
  return true
end

---@return boolean
function Party:disband()
  for guid, party in pairs(parties) do
    if party == self then
      parties[guid] = nil
      if Player(guid) then host.setShield(Player(guid), NO_SHIELD) end
    end
  end
  return true
end

---@param isOn boolean
---@return boolean
function Party:setSharedExperience(isOn)
  self.sharesExperience = isOn == true
  return true
end

host.class('Guild', function(id)
  return tonumber(id) and host.get('guilds', id) and setmetatable({ id = tonumber(id) }, Guild) or nil
end)
host.getters(Guild, { getId = 'id' })

---@param a Guild
---@param b Guild
---@return boolean
function Guild.__eq(a, b) return a.id == b.id end

for name, unset in pairs { name = '', motd = '', bankBalance = 0 } do
  local title = name:gsub('^.', string.upper)
  Guild['get' .. title] = function(self) return host.get('guilds', self.id)[name] or unset end
  Guild['set' .. title] = function(self, value)
    return host.set('guilds', self.id, table.merge(host.get('guilds', self.id), { [name] = value }))
  end
end

---A rank's id is its level.
---@param level integer
---@return table?
function Guild:getRankByLevel(level)
  local name = (host.get('guilds', self.id).ranks or {})[level]
  return name and { id = level, name = name, level = level }
end

Guild.getRankById = Guild.getRankByLevel

---@return Player[]
function Guild:getMembersOnline()
  local members = {}
  for _, player in ipairs(Game.getPlayers()) do
    if player:getGuild() == self then members[#members + 1] = player end
  end
  return members
end

---@return Guild?
function Player:getGuild() return Guild(host.value(self, 'guildId')) end

---@param guild? Guild
---@return boolean
function Player:setGuild(guild)
  return host.setValue(self, 'guildId', guild and guild:getId() or 0)
end

---@return integer
function Player:getGuildLevel() return self:getGuild() and host.value(self, 'guildLevel') or 0 end

---@param level integer
---@return boolean
function Player:setGuildLevel(level)
  return self:getGuild() ~= nil and host.setValue(self, 'guildLevel', level)
end

host.answers(Player, { getGuildNick = '' })
