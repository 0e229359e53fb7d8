/** A recording's times by module, by function and by handler. All are in milliseconds. */
import { readable, textOf } from "../../base/text/bytes.ts";
import type { LuaAccount } from "../../lua/account.ts";
import { shortSource } from "../../lua/frames.ts";
import type { CodeFiles } from "../code_files.ts";
import type { Callee, CallNode } from "./call_tree.ts";
import type { Recording } from "./recording.ts";

const MAX_ROWS = 200;
const HOST = "(othost)";
/** That of each call into the server's VM. */
export const SERVER_OCCASION = "server";

export interface ProfileRow {
  readonly name: string;
  /** `file:line`, or "" for a module and for one of the host's functions. */
  readonly place: string;
  calls: number;
  /** Without what it calls. */
  own: number;
  total: number;
  /** Of one call. Only handlers have it. */
  longest: number;
}

export interface ProfileSummary {
  readonly recorded: number;
  /** How much of that was spent in calls to Lua. */
  readonly busy: number;
  /** Each list has the most costly first. */
  readonly modules: readonly ProfileRow[];
  readonly functions: readonly ProfileRow[];
  /** What timers, signals and keys have called. */
  readonly handlers: readonly ProfileRow[];
}

export function nameOfCallee(callee: Callee, files: CodeFiles): string {
  if (callee.kind !== "lua") return readable(callee.name);
  return files.nameOf(callee.proto, callee.calledAs);
}

function placeOf(callee: Callee): string {
  if (callee.kind !== "lua") return "";
  const file = readable(textOf(shortSource(callee.proto)));
  return callee.proto.linedefined === 0 ? file : `${file}:${callee.proto.linedefined}`;
}

/** The host's functions and a client's libraries work for whoever called them. */
function moduleOf(node: CallNode): string {
  let library: LuaAccount | undefined;
  for (let { callee, parent } = node; parent; { callee, parent } = parent) {
    const account = callee.kind === "lua" ? callee.proto.account : undefined;
    if (account && !account.isLibrary) return account.name;
    library ??= account;
  }
  return library?.name ?? HOST;
}

function isServers({ callee, parent }: CallNode): boolean {
  if (callee.kind === "occasion") return callee.name === SERVER_OCCASION;
  return parent !== undefined && isServers(parent);
}

class Rows {
  private readonly rows = new Map<string, ProfileRow>();

  /** A function that was loaded again is still the same row. */
  get(name: string, place = ""): ProfileRow {
    const empty = { name, place, calls: 0, own: 0, total: 0, longest: 0 };
    return this.rows.getOrInsert(`${name} ${place}`, empty);
  }

  sortedBy(column: "own" | "total"): ProfileRow[] {
    return [...this.rows.values()].sort((a, b) => b[column] - a[column]).slice(0, MAX_ROWS);
  }
}

export function summarise(recording: Recording, files: CodeFiles): ProfileSummary {
  const { root, idle } = recording.tree;
  const modules = new Rows();
  const functions = new Rows();
  const handlers = new Rows();
  /** The rows of the calls under way, so that a recursion counts once in a total. */
  const entered = new Set<ProfileRow>();

  const rowsOf = (node: CallNode): ProfileRow[] => {
    const { callee, parent } = node;
    const module = modules.get(isServers(node) ? `${moduleOf(node)} (server)` : moduleOf(node));
    if (callee.kind === "occasion") return [module];
    const name = nameOfCallee(callee, files);
    const rows = [module, functions.get(name, placeOf(callee))];
    if (parent?.callee.kind !== "occasion") return rows;
    return [...rows, handlers.get(`${parent.callee.name}: ${name}`, placeOf(callee))];
  };
  const visit = (node: CallNode): number => {
    const rows = rowsOf(node);
    const outermost = rows.filter((row) => !entered.has(row));
    for (const row of outermost) entered.add(row);
    let total = node.ownTime;
    for (const child of node.children.values()) total += visit(child);
    for (const row of rows) {
      row.calls += node.calls;
      row.own += node.ownTime;
      row.longest = Math.max(row.longest, node.longest);
    }
    for (const row of outermost) {
      row.total += total;
      entered.delete(row);
    }
    return total;
  };

  let busy = 0;
  for (const node of root.children.values()) if (node !== idle) busy += visit(node);
  return {
    recorded: recording.countedUntil - recording.timeline.start,
    busy,
    modules: modules.sortedBy("own"),
    functions: functions.sortedBy("own"),
    handlers: handlers.sortedBy("total"),
  };
}
