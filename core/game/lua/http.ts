import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { luaToPlain } from "../../lua/bridge/plain_values.ts";
import { LuaTable } from "../../lua/table.ts";
import type { LuaValue } from "../../lua/values.ts";
import type { HttpResponse } from "../net/http.ts";
import type { Args } from "./args.ts";
import { behavioursOf, fn, type GameContext } from "./context.ts";

function headersIn({ vm }: GameContext, value: LuaValue): Record<string, string> | undefined {
  return value instanceof LuaTable ? { ...luaToPlain(vm, value) as object } : undefined;
}

function cancel({ game, clock }: GameContext, args: Args): boolean {
  const id = args.integer(0);
  if (game.http.isConnected(id)) clock.soon(() => game.emitOn("g_http", "onWsClose", id, ""));
  return game.http.cancel(id);
}

export const HTTP = [
  behavioursOf("g_http", {
    get: (context, args) =>
      context.game.http.start({
        method: "get",
        url: args.text(0),
        headers: headersIn(context, args.value(2)),
      }),
    post: (context, args) =>
      context.game.http.start({
        method: "post",
        url: args.text(0),
        body: args.text(1),
        headers: headersIn(context, args.value(3)),
      }),
    download: (context, args) =>
      context.game.http.start({
        method: "download",
        url: args.text(0),
        path: args.text(1),
        headers: headersIn(context, args.value(3)),
      }),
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
