/** `profile …`, at the console and on the command line alike. Each returns the lines to show. */
import { CommandError } from "../../base/problems/errors.ts";
import { readableJson } from "../../base/text/bytes.ts";
import { nearest } from "../../base/text/suggest.ts";
import type { KeybindSystem } from "../system.ts";

interface Verb {
  readonly parameters: readonly string[];
  readonly help: string;
  run(system: KeybindSystem, ...args: string[]): string;
}

const VERBS: Record<string, Verb> = {
  create: {
    parameters: ["NAME"],
    help: "make a profile with the default keys",
    run: ({ store }, name) => `Created ${store.create(name).name}`,
  },
  copy: {
    parameters: ["FROM", "TO"],
    help: "copy one",
    run: ({ store }, from, to) => `Copied ${from} to ${store.copy(store.require(from), to).name}`,
  },
  rename: {
    parameters: ["FROM", "TO"],
    help: "rename one",
    run: ({ store }, from, to) =>
      `Renamed ${from} to ${store.rename(store.require(from), to).name}`,
  },
  delete: {
    parameters: ["NAME"],
    help: "delete one",
    run({ store }, name) {
      store.delete(store.require(name));
      return `Deleted ${name}`;
    },
  },
  select: {
    parameters: ["NAME"],
    help: "make one current",
    run(system, name) {
      system.selectProfile(system.store.require(name));
      return `The profile is ${name}`;
    },
  },
  auto: {
    parameters: ["on|off"],
    help: "select by character name or vocation at login",
    run(system, word) {
      if (word !== "on" && word !== "off") throw new CommandError("Write: profile auto on|off");
      system.setSetting("auto-switch", String(word === "on"));
      return `Automatic switching is ${word}`;
    },
  },
};

/** The command line has these itself. */
const FILE_VERBS = ["export", "import"];

export const PROFILE_USAGE = [
  ["profile [list]", "list the profiles"],
  ...Object.entries(VERBS).map(([name, { parameters, help }]) => [
    `profile ${name} ${parameters.join(" ")}`,
    help,
  ]),
];

export function runProfile(
  system: KeybindSystem,
  [name = "list", ...args]: string[],
  json = false,
): string[] {
  if (name === "list") {
    const profiles = system.store.all.map((profile) => ({
      name: profile.name,
      current: profile === system.profile,
      protected: profile.isProtected,
    }));
    if (json) return [readableJson(profiles)];
    return profiles.map(({ name, current }) => `${current ? "*" : " "} ${name}`);
  }
  if (FILE_VERBS.includes(name)) {
    throw new CommandError(`The console cannot ${name} a profile`, {
      advice: `Use the page's Controls, or: othost profile ${[name, ...args].join(" ")}`,
    });
  }
  if (!Object.hasOwn(VERBS, name)) {
    throw new CommandError(`Unknown: profile ${name}`, {
      suggestion: nearest(name, [...Object.keys(VERBS), "list", ...FILE_VERBS]),
    });
  }
  const { parameters, run } = VERBS[name];
  const values = parameters.length === 1 && args.length > 0 ? [args.join(" ")] : args;
  if (values.length !== parameters.length) {
    const advice = values.length > parameters.length ? "Quote a name that has spaces" : undefined;
    throw new CommandError(`Write: profile ${name} ${parameters.join(" ")}`, { advice });
  }
  const outcome = run(system, ...values);
  system.changed();
  return [outcome];
}
