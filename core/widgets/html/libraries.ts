/** The packages behind HTML. Each loads at its first use, and at once, as a Lua call cannot wait. */
import type * as Colord from "colord";
import type * as CssSelect from "css-select";
import type * as CssWhat from "css-what";
import type * as HtmlParser from "htmlparser2";
import type { Yoga } from "yoga-layout/load";
import { requirePackage } from "../../base/packages.ts";

/** The parts of css-tree's nodes that are read here. */
export interface CssNode {
  readonly type: string;
  readonly loc: Record<"start" | "end", { readonly line: number; readonly offset: number }>;
  readonly name: string;
  readonly property: string;
  readonly important: boolean | string;
  readonly prelude: { readonly value: string };
  readonly value: { readonly value: string };
  readonly block: CssNode | null;
  readonly children: Iterable<CssNode>;
}

type CssParser = (text: string, options: object) => CssNode;

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => value ??= make();
}

export const htmlParser = once(() => requirePackage<typeof HtmlParser>("htmlparser2"));
export const cssSelect = once(() => requirePackage<typeof CssSelect>("css-select"));
export const cssWhat = once(() => requirePackage<typeof CssWhat>("css-what"));
export const cssParser = once(() =>
  requirePackage<{ default: CssParser }>("css-tree/parser").default
);

/** Its `properties` are all that a browser has. */
export const cssStandard = once(() =>
  requirePackage<{ default: { properties: object } }>("css-tree/dist/data").default
);

export const colord = once(() => {
  const library = requirePackage<typeof Colord>("colord");
  library.extend([
    requirePackage<{ default: Colord.Plugin }>("colord/plugins/names").default,
  ]);
  return library.colord;
});

/** Yoga's own loader awaits its WebAssembly, so this one compiles the same bytes itself. */
export const yoga = once((): Yoga => {
  const loader = import.meta.resolve("yoga-layout/load");
  const binary = new URL("../binaries/yoga-wasm-base64-esm.js", loader);
  const [, base64] = /;base64,([\w+/=]{64,})/.exec(Deno.readTextFileSync(binary))!;
  const assembly = {
    instantiateWasm(imports: WebAssembly.Imports, done: (made: WebAssembly.Instance) => void) {
      const bytes = Uint8Array.fromBase64(base64);
      const instance = new WebAssembly.Instance(new WebAssembly.Module(bytes), imports);
      done(instance);
      return instance.exports;
    },
  };
  requirePackage<{ default(assembly: object): void }>(binary.href).default(assembly);
  const wrapper = new URL("wrapAssembly.js", loader);
  return requirePackage<{ default(assembly: object): Yoga }>(wrapper.href).default(assembly);
});
