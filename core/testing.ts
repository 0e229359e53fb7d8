/**
 * Tests for modules, under `deno test`. docs/testing.md is the guide.
 *
 * @module
 */
export type { GameCall } from "./game/double/call_log.ts";
export type { SentOpcode } from "./game/double/game_double.ts";
export type { HttpRequest, HttpResponse } from "./game/net/http.ts";
export type { Scene, ThingSpec } from "./game/world/specs.ts";
export type { TestGame } from "./front/testing/test_game.ts";
export type { ServerValues, TestServer } from "./front/testing/test_server.ts";
export { luaTests } from "./front/lua_tests/deno_tests.ts";
export type { PictureOptions } from "./front/testing/pictures.ts";
export {
  type Spy,
  startHost,
  type TestHost,
  type TestHostOptions,
} from "./front/testing/test_host.ts";
export type { WidgetView } from "./host/widget_view.ts";
export type { MouseButton } from "./widgets/mouse.ts";
