/** `db` and `result`, over the rows that a test supplies. */
import { ProblemError } from "../../base/problems/errors.ts";
import { nearest } from "../../base/text/suggest.ts";
import { declarers, type Member, type TableDeclaration } from "../../lua/bridge/declare.ts";
import type { LuaFunction, LuaValue } from "../../lua/values.ts";
import type { Row } from "../double/database.ts";
import type { ServerContext } from "./context.ts";
import type { Timers } from "./timers.ts";

/** Scripts forget to free results, and a server does it for them. */
const MAX_OPEN_RESULTS = 1000;
// deno-fmt-ignore
const ESCAPES: Readonly<Record<string, string>> = {
  "\0": "\\0", "\n": "\\n", "\r": "\\r", "\x1a": "\\Z", "\\": "\\\\", "'": "\\'", '"': '\\"',
};

export class OpenResults {
  readonly byId = new Map<LuaValue, { readonly rows: readonly Row[]; index: number }>();
  private serial = 0;

  open(rows: readonly Row[]): number {
    this.serial++;
    this.byId.set(this.serial, { rows, index: 0 });
    this.byId.delete(this.serial - MAX_OPEN_RESULTS);
    return this.serial;
  }
}

export interface DatabaseContext extends ServerContext {
  readonly results: OpenResults;
  readonly timers: Timers;
}

const { fn } = declarers<DatabaseContext>();

function select({ realm, results, log, callers }: DatabaseContext, sql: string): number | false {
  const rows = realm.state.database.select(sql);
  if (rows) return rows.length > 0 && results.open(rows);
  const table = /\bfrom\s+`?(\w+)/i.exec(sql)?.[1];
  const part = table ? `FROM ${table}` : "SELECT";
  const advice = `give some with ServerDouble.rows("${part}", { { column = value } })`;
  log.once("info", callers.here({ cause: "the query finds no rows", advice }));
  return false;
}

function record({ realm }: DatabaseContext, sql: string): boolean {
  realm.state.database.record(sql);
  return true;
}

function later({ timers }: DatabaseContext, callback: LuaFunction | undefined, value: LuaValue) {
  if (callback) timers.start(callback, [value]);
}

function escaped(text: string): string {
  return `'${[...text].map((character) => ESCAPES[character] ?? character).join("")}'`;
}

function column(name: string, convert: (value: Row[string]) => unknown): Member<DatabaseContext> {
  return fn(
    `${name}(id: any, column: string): any`,
    "Of the present row.",
    ({ results }, id, key) => {
      const result = results.byId.get(id);
      if (!result) return false;
      const row = result.rows[result.index];
      if (Object.hasOwn(row, key)) return convert(row[key]);
      throw new ProblemError(`the row has no column "${key}"`, {
        suggestion: nearest(key, Object.keys(row)),
        advice: "add it to the rows that ServerDouble.rows is given",
      });
    },
  );
}

export const DATABASE: TableDeclaration<DatabaseContext> = {
  name: "db",
  doc: "Records each query. No SQL is run.",
  members: [
    fn("query(sql: string): boolean", "Records it.", record),
    fn("storeQuery(sql: string): integer|false", "A result for `result`, or false.", select),
    fn(
      "asyncQuery(sql: string, callback?: function)",
      "`query`, with its answer later.",
      (context, sql, callback) => later(context, callback, record(context, sql)),
    ),
    fn(
      "asyncStoreQuery(sql: string, callback?: function)",
      "`storeQuery`, with its answer later.",
      (context, sql, callback) => later(context, callback, select(context, sql)),
    ),
    fn("escapeString(text?: string): string", "Quotes it.", (_, text = "") => escaped(text)),
    fn("escapeBlob(bytes: string): string", "Quotes them.", (_, bytes) => escaped(bytes)),
    fn(
      "lastInsertId(): integer",
      "Counts the inserts.",
      ({ realm }) => realm.state.database.lastInsertId,
    ),
    fn("tableExists(name: string): boolean", "Every table does.", () => true),
  ],
};

export const RESULT: TableDeclaration<DatabaseContext> = {
  name: "result",
  doc: "Reads the rows of a query. Canary calls it `Result`.",
  members: [
    ...["getNumber", "getDataInt", "getDataLong"].map((name) =>
      column(name, (value) => Math.trunc(Number(value)) || 0)
    ),
    ...["getString", "getDataString", "getStream", "getDataStream"].map((name) =>
      column(name, (value) => String(value ?? ""))
    ),
    fn("next(id: any): boolean", "Goes to the next row, if there is one.", ({ results }, id) => {
      const result = results.byId.get(id);
      if (!result || result.index + 1 >= result.rows.length) return false;
      result.index++;
      return true;
    }),
    fn("free(id: any): boolean", "Ends it.", ({ results }, id) => results.byId.delete(id)),
  ],
};
