/** `.otmod` files, in the real form (under a `Module` line) and in the form of tutorials. */
import type { OtmlNode } from "../base/otml/node.ts";
import { parseOtml } from "../base/otml/parse.ts";
import { booleanOf, integerOf, itemsOf } from "../base/otml/values.ts";
import { FileError } from "../base/problems/errors.ts";
import { type Problem, unknownName } from "../base/problems/problem.ts";
import { readable } from "../base/text/bytes.ts";
import { directoryOf } from "./paths.ts";

export const LAST_AUTOLOAD_PRIORITY = 9999;
/** The last `autoload-priority` of each of a client's passes. Each retries what failed before. */
export const PASSES = { libraries: 99, client: 499, game: 999, mods: LAST_AUTOLOAD_PRIORITY };
export const HOOKS = ["onLoad", "onUnload", "onReload", "onFocus", "onBlur"] as const;
export type Hook = typeof HOOKS[number];

// deno-fmt-ignore
const FIELDS = [
  "name", "description", "author", "website", "version", "enabled", "sandboxed", "reloadable",
  "autoload", "autoload-priority", "dependencies", "load-later", "scripts", "server-scripts",
  "otuis", "with-client", "server-on-demand", "devices", "minClientVersion", "maxClientVersion",
  ...HOOKS.map((hook) => `@${hook}`),
];

export interface Manifest {
  readonly file: string;
  readonly directory: string;
  readonly name: string;
  readonly description: string;
  readonly author: string;
  readonly website: string;
  readonly version: string;
  /** Also false for one that is only for other devices. */
  readonly enabled: boolean;
  readonly isForDesktop: boolean;
  readonly sandboxed: boolean;
  readonly reloadable: boolean;
  readonly autoload: boolean;
  readonly priority: number;
  readonly dependencies: readonly OtmlNode[];
  readonly loadLater: readonly OtmlNode[];
  readonly scripts: readonly OtmlNode[];
  readonly serverScripts: readonly OtmlNode[];
  readonly otuis: readonly OtmlNode[];
  readonly hooks: Partial<Record<Hook, OtmlNode>>;
  /** False for a module that does not load by itself over a client. */
  readonly withClient: boolean;
  /** Its server scripts wait for the first message to the server, and cost a start nothing. */
  readonly serverOnDemand: boolean;
  readonly isTutorialForm: boolean;

  /** Set where `scripts` stands for its server scripts. */
  readonly isServerSide?: boolean;
  /** Set for a module of the client beneath the author's. */
  readonly isClients?: boolean;
}

/** Throws a `FileError`. */
export function readManifest(
  text: string,
  file: string,
  warn: (problem: Problem) => void,
): Manifest {
  const isTutorialForm = !/(?:^|[\r\n])Module\b/.test(text);
  const root = rootOf(text, file, isTutorialForm);
  for (const field of root.children.filter(({ tag }) => !FIELDS.includes(tag))) {
    warn(unknownName(field, "field", field.tag, FIELDS));
  }
  const name = readable(root.get("name")?.text ?? "");
  if (name === "") {
    throw new FileError({ file, line: root.line || 1 }, "the module has no name", {
      advice: 'add "name: …"',
    });
  }
  const prose = (tag: string) => readable(root.get(tag)?.text.trim() ?? "none");
  const flag = (tag: string, fallback: boolean) => {
    const node = root.get(tag);
    return node ? booleanOf(node) : fallback;
  };
  const isForDesktop = suitsDesktop(itemsOf(root.get("devices")));
  const priority = root.get("autoload-priority");
  return {
    file,
    directory: directoryOf(file),
    name,
    description: prose("description"),
    author: prose("author"),
    website: prose("website"),
    version: prose("version"),
    enabled: flag("enabled", true) && isForDesktop,
    isForDesktop,
    sandboxed: flag("sandboxed", false),
    reloadable: flag("reloadable", true),
    autoload: flag("autoload", false),
    withClient: flag("with-client", true),
    serverOnDemand: flag("server-on-demand", false),
    priority: priority ? integerOf(priority) : LAST_AUTOLOAD_PRIORITY,
    dependencies: itemsOf(root.get("dependencies")),
    loadLater: itemsOf(root.get("load-later")),
    scripts: itemsOf(root.get("scripts")),
    serverScripts: itemsOf(root.get("server-scripts")),
    otuis: itemsOf(root.get("otuis")),
    hooks: Object.fromEntries(HOOKS.map((hook) => [hook, root.get(`@${hook}`)])),
    isTutorialForm,
  };
}

/** The node that holds the fields. */
function rootOf(text: string, file: string, isTutorialForm: boolean): OtmlNode {
  const keepsDashes = isTutorialForm ? /^@/ : /^(?:@|description|author)/;
  const document = parseOtml(text, file, { looseCommentsExcept: keepsDashes });
  const root = document.get("Module") ?? document;
  if (!root.hasChildren && document.children.length > 1) {
    throw new FileError(document.children[1], 'the fields must be indented under "Module"');
  }
  return root;
}

function suitsDesktop(devices: OtmlNode[]): boolean {
  return devices.length === 0 ||
    devices.some(({ text }) => !/^(?:mobile|console|browser)/i.test(text));
}

/** A list item, less the single quotes that tutorials put round it. */
export function itemName(item: OtmlNode): string {
  return readable(item.text).replace(/^'(.*)'$/, "$1");
}
