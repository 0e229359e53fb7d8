/** One thing that `check` has to say. */
export interface Finding {
  readonly severity: "error" | "warning";
  /** A path among the modules, or "". */
  readonly file: string;
  readonly line?: number;
  readonly cause: string;
  readonly fix: string;
}

const PLACE = /(\/[^:\n]+?\.\w+)(?:\(string\))?(?::(\d+))?(?::\d+)?: /;

/** For messages that do not end with their own advice. The first that fits is used. */
const FIXES: readonly [RegExp, string][] = [
  [/That module is not loaded/, "list it in dependencies, and name its client with --client DIR"],
  [/attempt to call/, "check the spelling, and that it is defined before this line runs"],
  [/attempt to (?:index|perform|concatenate|compare|get length)/, "check that it has a value here"],
  [/ near |expected near/, "mend the Lua syntax at or just before this line"],
  [/is the default of|shadows/, "give one of the two actions another default key"],
  [/Cannot read the keys/, "use a key name from docs/keys.md"],
  [/is reserved/, "choose another key, or add a modifier"],
  [/exists already/, "rename one of the two actions"],
  [
    /missing dependency|there is no module/,
    "add that module, or name its client with --client DIR",
  ],
  [/dependency cycle/, "move one of these dependencies to load-later"],
  [/did not load/, "mend that module first"],
  [/unknown style/, "declare the style before it is used, or name its client with --client DIR"],
  [/unknown (?:property|field|state)/, "remove it, or check the spelling"],
  [/no such (?:file|image)|there is no (?:file|folder)/, "add the file, or correct its name"],
  [/must be /, "write the value in that form"],
  [/stopped after|too many|too much|the limit is/, "see the limits in docs/security.md"],
];

/**
 * Splits one of the host's messages into place, cause and fix.
 *
 * @param where `file:line` for a message that names no place.
 */
export function findingOf(severity: Finding["severity"], message: string, where = ""): Finding {
  const [head, ...traceback] = message.split("\n");
  const own = PLACE.exec(head);
  const [, file = "", line] = own ?? PLACE.exec(`${traceback.join("\n")}\n${where}: `) ?? [];
  const text = own ? head.slice(own.index + own[0].length) : head;
  const [, cause, suggestion, advice] =
    /^(.*?)(?: \(did you mean (".*")\?\)|[:.] ((?:use|write|add|Move|give|unpack|save|declare) .*))?$/
      .exec(text)!;
  const fix = suggestion ? `write ${suggestion}` : advice ?? FIXES.find(([p]) => p.test(text))?.[1];
  return {
    severity,
    file,
    line: line ? Number(line) : undefined,
    cause,
    fix: fix ?? "correct this line",
  };
}
