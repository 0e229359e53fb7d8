import type { Console } from "../../commands/console.ts";
import type { Feed } from "./feed.ts";
import type { ConsoleRequests } from "./page/console_protocol.ts";

const LUA = "lua ";
const MAX_NAMES = 200;

export function consoleRequests(console: Console, feed: Feed): ConsoleRequests {
  return {
    enter({ text, isLua }) {
      const line = isLua ? LUA + text : String(text);
      feed.addLine("input", line);
      console.enter(line);
    },
    complete({ text, isLua }) {
      const prefix = isLua ? LUA : "";
      const { start, names } = console.complete(prefix + text);
      return { start: start - prefix.length, names: names.slice(0, MAX_NAMES) };
    },
    unfold: ({ handle, start }) => feed.values.unfold(handle, start),
  };
}
