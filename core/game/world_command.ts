/** The console's way into the world. The page's controls send these lines. */
import type { BuiltInCommand } from "../base/command.ts";
import { CommandError } from "../base/problems/errors.ts";
import type { Director } from "./world/director.ts";

interface Verb {
  readonly usage: string;
  readonly pattern: RegExp;
  run(director: Director, ...parts: string[]): unknown;
}

const AT = String.raw`(?:\s+at\s+(\d+[\s,]+\d+(?:[\s,]+\d+)?))?$`;

function placeOf(text: string | undefined) {
  if (text === undefined) return undefined;
  const [x, y, z] = text.split(/[\s,]+/).map(Number);
  return { x, y, z };
}

function valueOf(name: string, text: string): unknown {
  if (name === "position") return placeOf(text);
  if (name === "states" && !/^\d+$/.test(text)) return text.split(/[\s,]+/);
  if (text === "true" || text === "false") return text === "true";
  return name !== "name" && Number.isFinite(Number(text)) ? Number(text) : text;
}

const VERBS: readonly Verb[] = [
  {
    usage: "set [CREATURE:] NAME VALUE",
    pattern: /^set\s+(?:(.+?)\s*:\s*)?(\w+)\s+(.+)$/,
    run: (director, target = "LocalPlayer", name, value) =>
      director.change(director.creature(target), { [name]: valueOf(name, value) }),
  },
  {
    usage: "add monster|npc|player NAME [at X Y [Z]]",
    pattern: new RegExp(String.raw`^add\s+(monster|npc|player)\s+(.+?)${AT}`),
    run: (director, kind, name, at) => director.add({ [kind]: name, position: placeOf(at) }),
  },
  {
    usage: "add item ID [COUNT] [at X Y [Z]]",
    pattern: new RegExp(String.raw`^add\s+item\s+(\d+)(?:\s+(\d+))?${AT}`),
    run: (director, id, count = "1", at) =>
      director.add({ item: Number(id), count: Number(count), position: placeOf(at) }),
  },
  {
    usage: "remove CREATURE, or remove at X Y [Z]",
    pattern: new RegExp(String.raw`^remove(?:\s+(.+?))??${AT}`),
    run: (director, name = "", at) => director.remove(placeOf(at) ?? name),
  },
  {
    usage: "say NAME: TEXT",
    pattern: /^say\s+(.+?)\s*:\s*(.+)$/,
    run: (director, name, text) => director.say(name, text),
  },
  {
    usage: "message TEXT",
    pattern: /^message\s+(.+)$/,
    run: (director, text) => director.message(text),
  },
];

export function worldCommand(director: Director): BuiltInCommand {
  return {
    name: "world",
    help: "[set|add|remove|say|message …]: shows the world around the player, or changes it",
    takesLine: true,
    isPrivileged: true,
    run(_, rest) {
      const line = rest.trim();
      if (line === "") return (director.picture() || "No one is logged in.").split("\n");
      const verb = VERBS.find(({ pattern }) => pattern.test(line));
      if (!verb) {
        const meant = VERBS.filter(({ usage }) => usage.split(" ")[0] === line.split(/\s/)[0]);
        const usages = (meant.length > 0 ? meant : VERBS).map(({ usage }) => `world ${usage}`);
        throw new CommandError(`Write it so: ${usages.join("; ")}`);
      }
      verb.run(director, ...verb.pattern.exec(line)!.slice(1));
    },
  };
}
