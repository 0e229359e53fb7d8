/** `deno task bench [SUITE…] [--client DIR]… [--native PROGRAM]`. Each suite has a process. */
import { parseArgs } from "node:util";
import { alignColumns } from "../core/base/text/table.ts";
import { typedPath } from "../core/base/typed_path.ts";
import type { Row } from "./measure.ts";

const SUITES: Record<string, (client?: string) => Promise<Row[]>> = {
  "key-to-lua": async () => (await import("./keys.ts")).keyToLua(),
  "key-to-ts": async () => (await import("./keys.ts")).keyToTypeScript(),
  changes: async () => (await import("./keys.ts")).changes(),
  start: async (client) => (await import("./processes.ts")).processes(client, native),
  lua: async () => (await import("./lua.ts")).plainLua(),
  test: async () => (await import("./hosts.ts")).oneTest(),
  rewind: async (client) => (await import("./rewind.ts")).laterTests(client),
  idle: async () => (await import("./hosts.ts")).idling(),
  scaling: async () => (await import("./scaling.ts")).scaling(),
  growth: async () => (await import("./growth.ts")).growth(),
  world: async () => (await import("./world.ts")).world(),
  html: async (client) => (await import("./html.ts")).html(client),
  lists: async () => (await import("./lists.ts")).lists(),
  pictures: async (client) => (await import("./pictures.ts")).pictures(client),
};

function cellsOf({ work, ours, baseline, baselineName, unit, target }: Row): string[] {
  const short = (value: number) => String(Number(value.toPrecision(3)));
  const ratio = ours / baseline;
  return [
    work,
    `${short(ours)} ${unit}`,
    `${baselineName}: ${short(baseline)} ${unit}`,
    `${short(ratio)}×`,
    `${short(target)}×`,
    ratio <= target ? "met" : "missed",
  ];
}

function runApart(suite: string, client: string | undefined): Row[] {
  const args = ["run", "-A", "--v8-flags=--expose-gc", import.meta.filename!, "--inside", suite];
  if (client) args.push("--client", typedPath(client));
  if (native) args.push("--native", typedPath(native));
  const { code, stdout } = new Deno.Command(Deno.execPath(), {
    args,
    stderr: "inherit",
  }).outputSync();
  if (code !== 0) Deno.exit(code);
  return JSON.parse(new TextDecoder().decode(stdout));
}

const { values: { client: clients = [], native, inside }, positionals } = parseArgs({
  args: Deno.args,
  options: {
    client: { type: "string", multiple: true },
    native: { type: "string" },
    inside: { type: "string" },
  },
  allowPositionals: true,
});
if (positionals.some((name) => !Object.hasOwn(SUITES, name))) {
  console.error(`The suites are: ${Object.keys(SUITES).join(", ")}`);
  Deno.exit(2);
}
if (inside) console.log(JSON.stringify(await SUITES[inside](clients[0])));
else {
  const suites = positionals.length > 0 ? positionals : Object.keys(SUITES);
  const rows = suites.flatMap((suite) =>
    suite === "rewind"
      ? clients.flatMap((client) => runApart(suite, client))
      : runApart(suite, clients[0])
  );
  const table = [["WORK", "OTHOST", "BASELINE", "RATIO", "AT MOST", ""], ...rows.map(cellsOf)];
  console.log(alignColumns(table).join("\n"));
  if (clients.length === 0) console.log("To time a client's boot too, add: --client DIR");
}
Deno.exit();
