import { unshared } from "../../lua/substring.ts";

export type Row = Readonly<Record<string, string | number | boolean | null>>;

const MAX_KEPT_QUERIES = 1000;
const MAX_KEPT_LENGTH = 65_535;

/** Letter case, backticks and the amount of space make no difference. */
function plainSql(sql: string): string {
  return sql.toLowerCase().replaceAll("`", "").replace(/\s+/g, " ").trim();
}

/** Runs no SQL: it records each query, and answers with the rows that a test has supplied. */
export class Database {
  /** The newest, oldest first. */
  readonly queries: string[] = [];
  lastInsertId = 0;
  /** Newest first. */
  private answers: { readonly part: string; readonly rows: readonly Row[] }[] = [];

  /** @param part Every query that contains it gets these rows. */
  supply(part: string, rows: readonly Row[]): void {
    const answer = { part: plainSql(part), rows };
    this.answers = [answer, ...this.answers.filter(({ part }) => part !== answer.part)];
  }

  record(sql: string): void {
    this.queries.push(unshared(sql.slice(0, MAX_KEPT_LENGTH)));
    if (this.queries.length > MAX_KEPT_QUERIES) this.queries.shift();
    if (/^\s*insert\b/i.test(sql)) this.lastInsertId++;
  }

  /** Undefined where nothing was supplied. */
  select(sql: string): readonly Row[] | undefined {
    this.record(sql);
    const plain = plainSql(sql);
    return this.answers.find(({ part }) => plain.includes(part))?.rows;
  }
}
