/** The fields of the tables that `push_luavalue` makes of C++ structures. */
import { insideAfter } from "../lists.ts";

const CAST = /\bint\s+push_luavalue\(\s*const\s+(?:\w+::)*(\w+)\s*&\s*\w+\s*\)\s*\{/g;
const STEP =
  /\b(createTable|newTable|push\w+|polymorphicPush|setField|rawSeti|rawSet|setTable)\(\s*(?:"(\w+)"|\w+\.(\w+)\s*\))?/g;
const PUSHED = new Map(Object.entries({
  createTable: "table",
  newTable: "table",
  pushInteger: "integer",
  pushNumber: "number",
  pushBoolean: "boolean",
  pushString: "string",
  pushCString: "string",
}));

/** The body of each cast that makes a table, by the structure's name. */
export function castsIn(code: string): [string, string][] {
  return [...code.matchAll(CAST)]
    .map((match): [string, string] => [match[1], insideAfter(code, match)])
    .filter(([, body]) => /setField\(\s*"/.test(body));
}

/** Follows the cast's use of Lua's stack, so that an inner table's fields are not taken. */
export function fieldsOfCast(
  body: string,
  typeOfMember: (name: string) => string,
): Map<string, string> {
  const fields = new Map<string, string>();
  const stack: string[] = [];
  for (const [, step, field, member = ""] of body.matchAll(STEP)) {
    if (step === "setField") {
      const type = stack.pop();
      if (field && stack.length === 1) fields.set(field, `${field}: ${type}`);
    } else if (step === "rawSeti") stack.pop();
    else if (step === "rawSet" || step === "setTable") stack.splice(-2);
    else if (step !== "pushNil") stack.push(PUSHED.get(step) ?? typeOfMember(member));
  }
  return fields;
}
