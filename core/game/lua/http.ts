import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { luaToPlain } from "../../lua/bridge/plain_values.ts";
import { LuaTable } from "../../lua/table.ts";
import type { HttpRequest, HttpResponse } from "../net/http.ts";
import type { Args } from "./args.ts";
import { behavioursOf, fn, type GameContext } from "./context.ts";

/** An engine that takes headers takes them after the timeout. */
function start(
  { game, vm }: GameContext,
  args: Args,
  request: Pick<HttpRequest, "method" | "body" | "path">,
): number {
  const given = args.value(request.method === "get" ? 2 : 3);
  const headers = given instanceof LuaTable ? { ...luaToPlain(vm, given) as object } : undefined;
  return game.http.start({ ...request, url: args.text(0), headers });
}

function cancel({ game, clock }: GameContext, args: Args): boolean {
  const id = args.integer(0);
  if (game.http.isConnected(id)) clock.soon(() => game.emitOn("g_http", "onWsClose", id, ""));
  return game.http.end(id);
}

export const HTTP = [
  behavioursOf("g_http", {
    get: (context, args) => start(context, args, { method: "get" }),
    post: (context, args) => start(context, args, { method: "post", body: args.text(1) }),
    download: (context, args) => start(context, args, { method: "download", path: args.text(1) }),
    ws: ({ game }, args) => game.http.start({ method: "ws", url: args.text(0) }),
    wsSend: ({ game }, args) => game.http.send(args.integer(0), args.text(1)),
    wsClose: cancel,
    cancel,
  }),
];

export const HTTP_STEERING: TableDeclaration<GameContext>["members"] = [
  fn(
    "requests(): table[]",
    "The open requests and WebSockets of `g_http`: `id`, `method`, `url`, `body`, `sent`.",
    ({ game }) => game.http.requests,
  ),
  fn(
    "respond(request: any, response?: any)",
    "Answers one, by its id or a part of its address, with a text or with " +
      "`{ body, status, error, headers, close }`.",
    ({ game, vm }, request, response) =>
      game.http.respond(
        luaToPlain(vm, request) as number | string,
        luaToPlain(vm, response) as string | HttpResponse | undefined,
      ),
  ),
];
