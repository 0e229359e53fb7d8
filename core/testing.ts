/**
 * Tests for modules, under `deno test`. docs/testing.md is the guide.
 *
 * @module
 */
export type { GameCall } from "./double/game_double.ts";
export { luaTests } from "./testing/lua_tests.ts";
export {
  type Spy,
  startHost,
  type TestGame,
  type TestHost,
  type TestHostOptions,
} from "./testing/test_host.ts";
export type { WidgetView } from "./widget_view.ts";
