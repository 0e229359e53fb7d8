/** A checkpoint sees only fields. This looks, through the debugger, for state that is elsewhere. */
import assert from "node:assert/strict";
import { Session } from "node:inspector/promises";
import { kindOf } from "../../../../core/base/rewind/contents.ts";
import { openHost } from "../../../../core/front/testing/test_host.ts";
import { isFixed } from "../../../../core/host/fixed_objects.ts";
import { scratch } from "../../../support.js";
import { CLIENT, mod } from "./small_client.js";

/** Classes with `#private` fields that hold no state of a host. */
const HANDLES = ["Keybind", "KeybindManager", "KeybindCategory", "KeybindProfile", "ResultCache"];

function reachedFrom(roots, known = new Set()) {
  const reached = new Set(roots.filter((root) => root instanceof Object && !known.has(root)));
  for (const object of reached) {
    const values = [];
    kindOf(object).read(object, values);
    for (const value of values) {
      if (value instanceof Object && !isFixed(value) && !known.has(value)) reached.add(value);
    }
  }
  return reached;
}

/** The variables of enclosing functions that a function names. */
async function capturedBy(session, closure) {
  const propertiesOf = ({ objectId }) => session.post("Runtime.getProperties", { objectId });
  globalThis.examined = closure;
  const { result } = await session.post("Runtime.evaluate", { expression: "examined" });
  const { internalProperties } = await propertiesOf(result);
  const scopes = internalProperties.find(({ name }) => name === "[[Scopes]]");
  const variables = [];
  for (const { value } of scopes ? (await propertiesOf(scopes.value)).result : []) {
    if (!/^(?:Closure|Block) ?/.test(value?.description)) continue;
    await session.post("Runtime.callFunctionOn", {
      objectId: value.objectId,
      functionDeclaration: "function () { globalThis.examined = this.object }",
    });
    variables.push(...Object.entries(globalThis.examined));
  }
  const words = new Set(`${closure}`.match(/\w+/g));
  return variables.filter(([name]) => words.has(name));
}

function holdsState(object) {
  return typeof object === "object" && !isFixed(object) &&
    ![Object, Array, RegExp].includes(object.constructor);
}

Deno.test("no object of a host hides in a closure or behind #private", async () => {
  using client = scratch(CLIENT);
  const sources = { ...mod("", "  server-scripts: [ half ]\n"), "mine/half.lua": "" };
  let core;
  using host = openHost({ client: client.path, sources }, (opened) => core = opened);
  host.login("Mira");
  const reached = reachedFrom([core]);

  const classes = new Set([...reached].map((object) => object.constructor));
  const secretive = [...classes].filter((each) => /^\s+#\w+/m.test(each)).map(({ name }) => name);
  assert.deepEqual(secretive.filter((name) => !HANDLES.includes(name)), []);

  const closures = [...reached].filter((object) => typeof object === "function");
  const session = new Session();
  session.connect();
  const hidden = [];
  for (const closure of new Map(closures.map((each) => [`${each}`, each])).values()) {
    for (const [name, value] of await capturedBy(session, closure)) {
      const state = [...reachedFrom([value], reached)].find(holdsState);
      if (state) hidden.push(`a ${state.constructor.name} in "${name}" of ${closure}`);
    }
  }
  session.disconnect();
  assert.ok(closures.length > 1000);
  assert.deepEqual(hidden, []);
});
