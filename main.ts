import { main } from "./core/front/cli/main.ts";

Deno.exit(await main(Deno.args));
