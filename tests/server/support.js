import { moduleFiles, scratch, startHost } from "../support.js";

/** Prints what the server sends on opcode 1, and its text messages. `ask` sends on opcode 1. */
const PROBE = `
  ProtocolGame.registerExtendedOpcode(1, function(_, _, text) print(text) end)
  connect(g_game, { onTextMessage = function(mode, text) print(mode, text) end })
  function _G.ask(text) g_game.sendExtendedOpcode(1, text or '') end`;

/** A host whose server is given a scratch folder with these files, or some `paths` in it. */
export function withServer(files, { paths = [""], ...options } = {}) {
  const folder = scratch(files);
  const server = paths.map((path) => folder.at(path));
  const host = startHost({ sources: moduleFiles("probe", PROBE), server, ...options });
  return Object.assign(host, {
    folder,
    /** Runs Lua on the server, where `player` is the first player, and returns all its results. */
    onServer(code) {
      const wrapped = `local player = Game.getPlayers()[1] return { (function() ${code} end)() }`;
      const results = host.parts.serverDouble.lua(wrapped);
      host.core.settle();
      return results;
    },
    [Symbol.dispose]() {
      host.core.stop();
      folder[Symbol.dispose]();
    },
  });
}

/** The same with one script, and Mira logged in. */
export function loggedIn(script = "", options = {}) {
  const host = withServer({ "script.lua": script }, options);
  host.parts.game.login("Mira", "Elite Knight");
  host.core.settle();
  return host;
}
