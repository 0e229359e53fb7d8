/** Makes the bundle: each file becomes a function that fills in its exports. */
import { dirname, join, relative, resolve } from "node:path";
import { transform } from "sucrase";
import { stampOf } from "../../base/storage/stamp.ts";
import { functionText, TEXTS } from "../../lua/fengari/sources.ts";
import type { Bundle } from "./bundle.ts";

const ROOT = resolve(import.meta.dirname!, "../../..");
const FENGARI_SOURCES = join(ROOT, "core", "lua", "fengari", "sources.ts");
/** sucrase assigns the result unless the import is dynamic, or only for its effects. */
const OWN_IMPORT = /(= )?\brequire\(['"](\.[^'"]+)['"]\)/g;

/** With fengari's files in the script, their compiled code is kept too. */
function fengariInline(): string {
  const fields = Object.keys(TEXTS).map((name) => `${name}: ${functionText(name)}`);
  return `const sources = {${fields}}; exports.sourceOf = (name) => sources[name];`;
}

/** @param indexOf Gives the place in the bundle of a file that this one imports. */
function javaScriptOf(path: string, text: string, indexOf: (path: string) => number): string {
  const { code } = transform(text, {
    transforms: ["typescript", "imports"],
    disableESTransforms: true,
    filePath: path,
  });
  const withImports = code.replace(OWN_IMPORT, (_, isAssigned, name) => {
    const index = indexOf(resolve(dirname(path), name));
    return isAssigned ? `= $bundle.loadLater(${index})` : `$bundle.load(${index})`;
  });
  return withImports.replaceAll("import.meta", () => `$bundle.metaOf(${JSON.stringify(path)})`);
}

function bodyOf(path: string, indexOf: (path: string) => number): string {
  if (path === FENGARI_SOURCES) return fengariInline();
  const text = Deno.readTextFileSync(path);
  if (path.endsWith(".ts")) return javaScriptOf(path, text, indexOf);
  // The others are imported `with { type: "json" }` or `"text"`.
  const value = path.endsWith(".json") ? text : JSON.stringify(text);
  return `exports.__esModule = true; exports.default = ${value};`;
}

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export function bundleOf(entry: string): Bundle {
  const config = join(ROOT, "deno.json");
  const stamps = Object.fromEntries(
    [config, import.meta.filename!].map((path) => [path, stampOf(Deno.statSync(path))]),
  );
  const files: string[] = [];
  const indexes = new Map([[entry, 0]]);
  for (const path of indexes.keys()) {
    stamps[path] = stampOf(Deno.statSync(path));
    const body = bodyOf(path, (imported) => indexes.getOrInsert(imported, indexes.size));
    // The name is for stack traces.
    const name = relative(ROOT, path).replace(/\W/g, "_");
    files.push(`function ${name}(exports, require, $bundle) {${body}\n}`);
  }
  // ASCII is the quickest to read back, and takes half the memory.
  const source = `[${files.join(",\n")}]`.replace(/[\u0080-\uffff]/g, escapeCharacter);
  return { source, stamps, uses: [] };
}
