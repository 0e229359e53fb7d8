import { launch } from "./core/front/launch/launch.ts";

Deno.exit(await launch(Deno.args));
