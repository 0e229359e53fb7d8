/** Loads an npm package at its first use, and at once, as a Lua call cannot wait. */
import process from "node:process";

function requireAt<Exports>(url: string, file: string): Exports {
  // Asked for only now, as Deno takes some milliseconds to load it.
  return process.getBuiltinModule("node:module").createRequire(url)(file);
}

/** @param name As an `import` would have it. */
export function requirePackage<Exports>(name: string): Exports {
  const url = import.meta.resolve(name);
  return requireAt(url, process.getBuiltinModule("node:url").fileURLToPath(url));
}

/** @param file A path within the package, which it need not export. */
export function requireFrom<Exports>(name: string, file: string): Exports {
  return requireAt(import.meta.resolve(`${name}/package.json`), `./${file}`);
}
