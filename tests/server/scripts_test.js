import assert from "node:assert/strict";
import { delayUntil } from "../../core/server/scripts/script_event.ts";
import { moduleFiles, othost, scratch, startHost } from "../support.js";
import { loggedIn, withServer } from "./support.js";

const answers = (text) =>
  `function onExtendedOpcode(player, opcode) player:sendExtendedOpcode(opcode, ${text}) end`;

Deno.test("a folder in the XML style loads its libraries first, and each script keeps its function", () => {
  using host = withServer({
    "data/lib/lib.lua": "dofile('data/lib/core/words.lua')",
    "data/lib/core/words.lua": "RUNS = (RUNS or 0) + 1 WORD = 'hello'",
    "data/creaturescripts/creaturescripts.xml": `<?xml version="1.0"?>
      <creaturescripts><!-- a -- b -->
        <event type="login" name="Login" script="login.lua"/>
        <event type="ExtendedOpcode" name="A" script="a.lua"/>
        <event type="extendedopcode" name="B" script="sub/b.lua"/>
        <event type="extendedopcode" name="Late" script="late.lua"/>
      </creaturescripts>`,
    "data/creaturescripts/scripts/login.lua": `function onLogin(player)
      player:registerEvent('A')
      if player:getLevel() > 5 then player:registerEvent('Late') end
      return true end`,
    "data/creaturescripts/scripts/a.lua": `local word = WORD ${answers("word .. RUNS")}`,
    "data/creaturescripts/scripts/sub/b.lua": `-- player:registerEvent('B')\n${answers("'b'")}`,
    "data/creaturescripts/scripts/late.lua": answers("'late'"),
    "data/scripts/#off.lua": "error('disabled')",
    "data/spells/fire.lua": "Raid()",
  });
  assert.deepEqual(host.play("login Mira", "lua ask()"), ["hello1", "b"]);
  host.onServer("player:registerEvent('Late') player:unregisterEvent('B')");
  assert.deepEqual(host.play("lua ask()"), ["hello1", "late"]);
  host.assertClean();
});

Deno.test("loose scripts each keep their global callbacks, and share nothing with the client", () => {
  using host = withServer({
    "a.lua": answers("'a' .. tostring(ask)"),
    "b.lua": `SECRET = 1 ${answers("'b'")}`,
  });
  assert.deepEqual(host.play("login Mira", "lua ask()", "lua print(SECRET)"), ["anil", "b", "nil"]);
});

Deno.test("a single script finds its libraries by their tails, and json without a file", () => {
  using host = withServer({
    "data/scripts/mod/main.lua":
      `dofile(DATA_DIRECTORY .. '/lib/prices.lua') dofile('data/lib/core/json.lua')
      local words = require('mod.words') ${answers("require('json').encode { PRICE, words[1] }")}`,
    "data/lib/prices.lua": "PRICE = 5",
    "data/scripts/mod/words.lua": "return { 'w' }",
    "data/scripts/other.lua": "error('not given')",
  }, { paths: ["data/scripts/mod/main.lua"] });
  assert.deepEqual(host.play("login Mira", "lua ask()"), ['[5,"w"]']);
  host.assertClean();
});

Deno.test("io reads a given folder, but not what lies beside a single script or outside", () => {
  const files = {
    "mod/a.lua":
      "function read(path) local file = io.open(path) return file and file:read('*a') or false end",
    "mod/XML/mounts.xml": "<mounts/>",
    "secret.lua": "return 'secret'",
  };
  using folder = withServer(files, { paths: ["mod"] });
  assert.deepEqual(folder.onServer("return read('data/XML/mounts.xml'), read('../secret.lua')"), [
    "<mounts/>",
    false,
  ]);
  assert.throws(() => folder.onServer("dofile('../secret.lua')"), /no such file: name the folder/);
  using single = withServer(files, { paths: ["mod/a.lua"] });
  assert.deepEqual(single.onServer("return read('XML/mounts.xml')"), [false]);
});

Deno.test("lines to paste into onExtendedOpcode get what no script has answered", () => {
  using host = withServer({
    "extendedopcode.txt": "if opcode == 1 then player:sendExtendedOpcode(1, 'pasted') end\nend",
    "own.lua":
      "function onExtendedOpcode(player, _, text) if text == 'own' then player:sendExtendedOpcode(1, text) end end",
  });
  assert.deepEqual(host.play("login Mira", "lua ask()", "lua ask('own')"), ["pasted", "own"]);
});

Deno.test("what is missing is nil, and an error on its line names it and says how to supply it", () => {
  const script = `assert(not Player.getPrey and not Absent)
    function onExtendedOpcode(player, _, text)
      if text == 'method' then player:getPrey() end
      player:sendTextMessage(MESSAGE_ODD, player.uid)
    end`;
  using host = loggedIn(script);
  host.play("lua ask('method')", "lua ask()");
  assert.match(host.log, /script.lua:3: .*The server has no Player.getPrey: define it .*--server/);
  assert.match(host.log, /script.lua:4: .*The server has no MESSAGE_ODD: define it/);
  using supplied = withServer({
    "a.lua": script.replace(/.*\n/, ""),
    "mine.lua": "MESSAGE_ODD = 22 function Player:getPrey() end",
  }, {
    paths: ["mine.lua", "a.lua"],
  });
  assert.deepEqual(supplied.play("login Mira", "lua ask('method')"), ["20\t268435456"]);
});

Deno.test("mistakes in scripts and XML have file and line, and the other scripts load", () => {
  using host = withServer({
    "a.lua": "\nlocal = 1",
    "b.lua": "\n\nRaid()",
    "c.lua": answers("'c'"),
    "d.lua": "function onSay() end",
    "e.lua": "",
    "creaturescripts.xml": `<event type="loggin" name="X" script="e.lua"/>
      <event type="kill" name="Y" script="gone.lua"/>
      <event type="kill" name="Z" script="e.lua"/>`,
    "talkactions.xml": "<talkactions>\n<talkaction words=>",
  });
  assert.deepEqual(host.play("login Mira", "lua ask()"), ["c"]);
  for (
    const expected of [
      /a.lua:2: /,
      /b.lua:3: .*The server has no Raid/,
      /d.lua: nothing calls its onSay: .*<talkaction/,
      /creaturescripts.xml:1: unknown type "loggin" \(did you mean "login"/,
      /creaturescripts.xml:2: there is no script gone.lua/,
      /creaturescripts.xml:3: e.lua defines no onKill/,
      /talkactions.xml:2:19: /,
    ]
  ) assert.match(host.log, expected);
});

Deno.test("scripts are under the limits", () => {
  const limits = { runMilliseconds: 500, timers: 5, storedBytes: 4000 };
  using host = loggedIn("function onExtendedOpcode() while true do end end", { limits });
  host.play("lua ask()");
  assert.match(host.log, /script.lua:1: stopped after/);
  assert.throws(() => host.onServer("for i = 1, 9 do addEvent(print, 500) end"), /too many timers/);
  assert.throws(
    () => host.onServer("for i = 1, 99 do player:setStorageValue(i, 1) end"),
    /too much stored/,
  );
  assert.deepEqual(host.onServer("return os.execute == nil or not os.execute('true')"), [true]);
});

Deno.test("global events start, repeat and stop, and timers take arguments", () => {
  using host = withServer({
    "globalevents.xml": '<globalevent name="Tick" interval="400" script="tick.lua"/>',
    "tick.lua": "function onThink(interval) print('tick', interval) end",
    "rev.lua": `for _, name in ipairs { 'onStartup', 'onShutdown' } do
        local event = GlobalEvent(name) event[name] = function() print(name) end event:register()
      end
      addEvent(print, 1, 'later', nil, 3) stopEvent(addEvent(print, 200, 'never'))`,
  });
  assert.deepEqual(host.play("wait 99"), ["onStartup"]);
  assert.deepEqual(host.play("wait 701"), ["later\tnil\t3", "tick\t400", "tick\t400"]);
  host.core.stop();
  assert.deepEqual(host.printed, ["onShutdown"]);
  const noon = new Date(2030, 0, 10, 12).getTime();
  assert.deepEqual([delayUntil("12:30", noon), delayUntil("12", noon)], [1_800_000, 86_400_000]);
  assert.throws(() => delayUntil("25:00", noon), /not a time of day/);
});

Deno.test("a talk action gets its parameter, and keeps its line from being said", () => {
  using host = loggedIn(`
    local talk = TalkAction('!buy', '/buy')
    function talk.onSay(player, words, param) print(words, param) return param == 'loud' end
    talk:separator(' ') talk:register()
    local ban = TalkAction('/ban') ban:onSay(function() print('banned') end) ban:groupType('god') ban:register()`);
  host.play(
    "lua GameDouble.scene { echo = true } connect(g_game, { onTalk = function(_, _, _, text) print('said', text) end })",
  );
  const say = (text) => host.play(`lua g_game.talk('${text}')`);
  assert.deepEqual(say("!BUY  a rope"), ["!buy\ta rope"]);
  assert.deepEqual(say("/buy loud"), ["/buy\tloud", "said\t/buy loud"]);
  assert.deepEqual(say("!buyer"), ["said\t!buyer"]);
  assert.deepEqual(say("/ban"), ["said\t/ban"]);
  host.play("lua ServerDouble.set { groupId = 6 }");
  assert.deepEqual(say("/ban"), ["banned"]);
});

Deno.test("an action hears a use, and a modal window its answer", () => {
  using host = loggedIn(`
    local use = Action()
    function use.onUse(player, item)
      item:remove(1)
      local window = ModalWindow(7, 'Title', 'Text') window:addButton(1, 'Ok') window:addChoice(2, 'Two')
      return window:sendToPlayer(player)
    end
    use:id(500, 501) use:register()
    function onModalWindow(player, ...) print(player:getItemCount(501), ...) end`);
  host.onServer("player:addItem(501, 3)");
  assert.deepEqual(
    host.play(
      "lua connect(g_game, { onModalDialog = function(id, title, _, buttons, _, _, choices) print(title) g_game.answerModalDialog(id, buttons[1][1], choices[1][1]) end })",
      "lua g_game.useInventoryItem(501)",
    ),
    ["Title", "2\t7\t1\t2"],
  );
});

Deno.test("a kill tells the killer, and the monsters that have asked", () => {
  using host = loggedIn(`
    local kill = CreatureEvent('Kill')
    function kill.onKill(player, target) print(player:getName(), 'kills', Monster(target):getName()) end
    kill:register()
    local death = CreatureEvent('Death')
    function death.onDeath(monster, _, killer) print('dies', monster:getDamageMap()[killer:getId()].total) end
    death:register() MonsterType('rat'):registerEvent('Death')`);
  host.play("lua GameDouble.add { monster = 'Rat' } GameDouble.add { monster = 'Orc' }");
  assert.deepEqual(host.play("lua ServerDouble.kill('Rat') ServerDouble.kill('Orc')"), [
    "Mira\tkills\tRat",
    "dies\t100",
    "Mira\tkills\tOrc",
  ]);
  assert.deepEqual(host.onServer("return #Game.getSpectators(player:getPosition())"), [1]);
});

Deno.test("a reload replaces events and timers, keeps storage, and waits for files that parse", () => {
  const version = (n) =>
    `local login = CreatureEvent('Login') function login.onLogin() print('login ${n}') return true end login:register()
    addEvent(print, 500, 'timer ${n}') ${answers(`'v${n} ' .. player:getStorageValue(1)`)}`;
  using host = loggedIn(version(1));
  host.play("lua ServerDouble.set { storage = { 7 } }");
  const save = (text) => {
    host.folder.write("script.lua", text);
    host.core.server.reload();
    return host.play("lua ask()");
  };
  assert.deepEqual(save("if"), ["v1 7"]);
  assert.match(host.log, /script.lua:1: [^]*keep running as they were/);
  assert.deepEqual(save(version(2)), ["login 2", "v2 7"]);
  assert.deepEqual(host.play("wait 600"), ["timer 2"]);
  const { files } = host.core.server;
  assert.deepEqual(
    ["new.lua", ".script.lua.swp"].map((name) => files.concerns(host.folder.at(name))),
    [true, false],
  );
});

Deno.test("server-scripts take XML and libraries too, and may wait for the first message", () => {
  const sources = moduleFiles(
    "demo",
    "ProtocolGame.registerExtendedOpcode(1, function(_, _, text) print(text) end)",
    "  server-scripts: [ server/creaturescripts.xml ]\n  server-on-demand: true\n",
    {
      "server/creaturescripts.xml": '<event type="extendedopcode" name="A" script="a.lua"/>',
      "server/scripts/a.lua": `dofile('data/lib/word.lua') print('loads') ${answers("WORD")}`,
      "server/lib/word.lua": "WORD = 'once'",
    },
  );
  using host = startHost({ sources });
  assert.deepEqual(host.play("login Mira"), []);
  assert.deepEqual(host.play("lua g_game.sendExtendedOpcode(1, '')"), ["loads", "once"]);
  assert.deepEqual(host.play("reload demo", "lua g_game.sendExtendedOpcode(1, '')"), [
    "loads",
    "once",
  ]);
});

Deno.test("the command line refuses a path that is not there, and fails for a script's error", async () => {
  using folder = scratch({ "server/a.lua": "\nerror('boom')" });
  const [gone, broken] = await Promise.all(
    ["gone", "server"].map((path) => othost(folder, ["--server", path, "--script", "-"], "")),
  );
  assert.deepEqual([gone.code, broken.code], [2, 1]);
  assert.match(gone.err, /There is no server script or folder/);
  assert.match(broken.err, /In server scripts: server\/a.lua:2: boom/);
});

Deno.test("a script of TFS 0.4 gets ids, and has that server's functions and talk", () => {
  using host = withServer({
    "creaturescripts.xml": '<event type="extendedopcode" name="A" event="script" value="a.lua"/>',
    "talkactions.xml": '<talkaction words="!buy" event="script" value="b.lua"/>',
    "a.lua": `function onExtendedOpcode(cid, opcode, buffer)
      if not exhaustion.make(cid, 500, 2) then return doSendPlayerExtendedOpcode(cid, 1, 'wait') end
      local rows, points = db.getResult('SELECT points FROM accounts'), {}
      if rows:getID() ~= -1 then
        repeat points[#points + 1] = rows:getDataInt('points') until not rows:next()
        rows:free()
      end
      local bag = doCreateItemEx(2854)
      doAddContainerItem(bag, 3031, 7)
      doPlayerAddItemEx(cid, bag)
      doSendPlayerExtendedOpcode(cid, 1, json.encode {
        cid == getPlayersOnline()[1], points, string.explode(buffer, ','), getPlayerMoney(cid),
        getCreatureTarget(cid), getItemInfo(3031).name, db.getResult('SELECT 1'):getID(),
      })
    end`,
    "b.lua": "function onSay(cid, words, param) doPlayerSendCancel(cid, param) return true end",
  });
  host.parts.serverDouble.rows("FROM accounts", [{ points: 3 }, { points: 4 }]);
  assert.deepEqual(
    host.play("login Mira", "lua ask('a, b,,c')", "lua ask()"),
    ['[true,[3,4],["a","b","","c"],7,0,"gold coin",-1]', "wait"],
  );
  host.play(
    "lua GameDouble.scene { echo = true } g_game.onTalk = function(...) print((select(4, ...))) end",
  );
  assert.deepEqual(host.play("lua g_game.talk('!buy rope')", "lua g_game.talk('hi')"), [
    "19\trope",
    "hi",
  ]);
  host.assertClean();
});

Deno.test("names may be in upper case, and an editor's declarations are not run", () => {
  const files = {
    "TALKACTIONS.XML": '<talkaction words="!a" script="say.lua"/>',
    "scripts/SAY.LUA": "function onSay(player) player:sendExtendedOpcode(1, 'said') end",
    "cpplinter.lua": "Player = {} error('run')",
    "docs/api.d.lua": "error('run')",
  };
  for (const path of ["", "TALKACTIONS.XML"]) {
    using host = withServer(files, { paths: [path] });
    assert.deepEqual(host.play("login Mira", "lua g_game.talk('!a')"), ["said"]);
    host.assertClean();
  }
});

Deno.test("a script that fails is told of once, however many lines of XML name it", () => {
  using host = withServer({
    "actions.xml": '<action itemid="1" script="a.lua"/><action itemid="2" script="a.lua"/>',
    "a.lua": "RUNS = (RUNS or 0) + 1 error('broken')",
  });
  assert.deepEqual(host.onServer("return RUNS"), [1]);
  assert.equal(host.log.match(/broken/g).length, 1);
});

Deno.test("Canary's folder starts from core.lua, and a server's own readers are left out", () => {
  using host = withServer({
    "data/core.lua": `CORE_DIRECTORY = configManager.getString(configKeys.CORE_DIRECTORY)
      dofile(CORE_DIRECTORY .. '/global.lua')`,
    "data/global.lua": "dofile(CORE_DIRECTORY .. '/libs/zones.lua')",
    "data/libs/zones.lua": "function Zone:isBig() return true end print(CORE_DIRECTORY)",
    "data/scripts/lib/first.lua": "print(Zone:isBig())",
    "data/scripts/xml/actions.lua": "XMLDocument('data/actions/actions.xml')",
    "data/modules/scripts/store.lua": "GameStore.start()",
  });
  assert.deepEqual(host.printed, ["data", "true"]);
  host.assertClean();
  assert.throws(() => host.onServer("Zone('arena')"), /othost has no Zone/);
});
