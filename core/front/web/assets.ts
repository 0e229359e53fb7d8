/** The page's own files. Its TypeScript is turned into JavaScript as it is asked for. */
import { posix } from "node:path";
import "preact/package.json" with { type: "json" };

const TYPES: Record<string, string> = {
  html: "text/html; charset=utf-8",
  css: "text/css; charset=utf-8",
  svg: "image/svg+xml",
  js: "text/javascript; charset=utf-8",
};

/** By the name that the page asks for: the import that it stands for, and its file in preact. */
const LIBRARIES = new Map([
  ["preact.js", { specifier: "preact", file: "dist/preact.mjs" }],
  ["hooks.js", { specifier: "preact/hooks", file: "hooks/dist/hooks.mjs" }],
  ["jsx.js", { specifier: "preact/jsx-runtime", file: "jsx-runtime/dist/jsxRuntime.mjs" }],
]);

const PAGE = "front/web/page";
/** The files of the host that the page runs too. It asks for them with `-` in place of `/`. */
const SHARED =
  /^(?:(?:keybinds\/portable|widgets\/paint\/portable)\/\w+|base\/(?:geometry|color))\.ts$/;

/** The file's path in `core/`, if the page may have it. */
function pathOf(name: string): string | undefined {
  if (!name.includes("-")) return `${PAGE}/${name}`;
  const path = name.replaceAll("-", "/");
  return SHARED.test(path) ? path : undefined;
}

/** All of the page's files are in one directory of its address. */
function withFlatImports(code: string, file: string): string {
  return code.replace(/from "(\.\.?\/[\w./]+)"/g, (_, specifier) => {
    const path = posix.join(posix.dirname(file), specifier);
    return `from "./${path.replace(`${PAGE}/`, "").replaceAll("/", "-")}"`;
  });
}

function withLocalImports(code: string): string {
  return [...LIBRARIES].reduce(
    (code, [name, { specifier }]) =>
      code.replace(new RegExp(`from ?"${specifier}"`, "g"), `from "./${name}"`),
    code,
  );
}

async function compile(source: string, name: string): Promise<string> {
  const { transform } = await import("sucrase");
  return transform(source, {
    transforms: name.endsWith("x") ? ["typescript", "jsx"] : ["typescript"],
    jsxRuntime: "automatic",
    jsxImportSource: "preact",
    production: true,
    disableESTransforms: true,
  }).code;
}

export async function readAsset(name: string): Promise<{ body: string; type: string } | undefined> {
  const extension = /^[\w-]+\.(html|css|svg|js|tsx?)$/.exec(name)?.[1];
  const path = pathOf(name);
  if (!extension || !path) return undefined;
  const library = LIBRARIES.get(name)?.file;
  const url = library
    ? new URL(library, import.meta.resolve("preact/package.json"))
    : new URL(`../../${path}`, import.meta.url);
  const source = await Deno.readTextFile(url).catch((error) => {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  });
  if (source === undefined) return undefined;
  const type = TYPES[extension] ?? TYPES.js;
  if (type !== TYPES.js) return { body: source, type };
  return {
    body: withLocalImports(library ? source : withFlatImports(await compile(source, name), path)),
    type,
  };
}
