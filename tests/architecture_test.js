/** Holds the imports to the code map in docs/development.md. */
import assert from "node:assert/strict";
import { posix } from "node:path";
import { DiskFolder } from "../core/base/storage/disk_folder.ts";
import { walk } from "../core/base/storage/folder.ts";
import { read, ROOT } from "./support.js";

/** Each imports only those before it. */
// deno-fmt-ignore
const LAYERS = [
  "base", "lua", "loader", "keybinds", "widgets", "commands", "systems", "game", "server", "client",
  "host", "front",
];
const FILES = walk(new DiskFolder(ROOT), "core").filter((path) => /\.tsx?$/.test(path));
const RELATIVE_IMPORT = /(?:\bfrom |^import |\bimport\()"(\.[^"]*\.tsx?)"/gm;
/** Types and imports that wait until they are needed count too. */
const IMPORTS = FILES.flatMap((from) =>
  [...read(ROOT, from).matchAll(RELATIVE_IMPORT)].map((
    [, path],
  ) => [from, posix.join(posix.dirname(from), path)])
);

const featureOf = (path) => path.split("/")[1];
const shown = (edges) => edges.map(([from, to]) => `${from} -> ${to}`);

/** The edges that lie on a circle. */
function circular(edges) {
  const targets = Map.groupBy(edges, ([from]) => from);
  const reachableFrom = (start) => {
    const seen = new Set([start]);
    for (const node of seen) for (const [, to] of targets.get(node) ?? []) seen.add(to);
    return seen;
  };
  const reach = new Map([...targets.keys()].map((node) => [node, reachableFrom(node)]));
  return [...new Set(shown(edges.filter(([from, to]) => reach.get(to)?.has(from))))];
}

Deno.test("core has the folders of the code map, and at most three loose files", () => {
  const entries = new DiskFolder(ROOT).list("core");
  assert.deepEqual(entries.filter((name) => !name.includes(".")).sort(), LAYERS.toSorted());
  assert.ok(entries.length <= LAYERS.length + 3);
  const map = read(ROOT, "docs/development.md");
  assert.deepEqual([...map.matchAll(/^\*\*`(\w+)\/`\*\*/gm)].map(([, name]) => name), LAYERS);
});

Deno.test("a folder imports only the folders above it in the code map", () => {
  const rank = (path) =>
    LAYERS.includes(featureOf(path)) ? LAYERS.indexOf(featureOf(path)) : Infinity;
  assert.ok(IMPORTS.length > FILES.length);
  assert.deepEqual(shown(IMPORTS.filter(([from, to]) => rank(to) > rank(from))), []);
});

Deno.test("no files import each other in a circle, but for the VM's own", () => {
  const isVm = (path) => featureOf(path) === "lua" && !path.startsWith("core/lua/bridge/");
  assert.deepEqual(circular(IMPORTS.filter((edge) => !edge.every(isVm))), []);
});

Deno.test("no folders that stand side by side import each other in a circle", () => {
  const betweenSiblings = IMPORTS.flatMap((edge) => {
    const [from, to] = edge.map((path) => posix.dirname(path).split("/"));
    const depth = from.findIndex((name, i) => name !== to[i]);
    return depth < 0 || depth >= to.length
      ? []
      : [[from, to].map((names) => names.slice(0, depth + 1).join("/"))];
  });
  assert.deepEqual(circular(betweenSiblings), []);
});

Deno.test("the models of keys and widgets import no Lua", () => {
  const isLua = (path) => path.includes("/lua/") || featureOf(path) === "loader";
  const isModel = (path) => ["keybinds", "widgets"].includes(featureOf(path)) && !isLua(path);
  assert.deepEqual(shown(IMPORTS.filter(([from, to]) => isModel(from) && isLua(to))), []);
});

Deno.test("one line outside its own folder knows of Lilia", () => {
  const isLilia = (path) => path.startsWith("core/systems/lilia/");
  const fromOutside = IMPORTS.filter(([from, to]) => !isLilia(from) && isLilia(to));
  assert.deepEqual(fromOutside.map(([from]) => from), ["core/systems/mod.ts"]);
});
