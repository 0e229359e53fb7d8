/**
 * Tests for modules, under `deno test`. docs/testing.md is the guide.
 *
 * @module
 */
export type { GameCall } from "./game/double/game_double.ts";
export { luaTests } from "./front/testing/lua_tests.ts";
export type { PictureOptions } from "./front/testing/pictures.ts";
export {
  type Spy,
  startHost,
  type TestGame,
  type TestHost,
  type TestHostOptions,
} from "./front/testing/test_host.ts";
export type { WidgetView } from "./host/widget_view.ts";
export type { MouseButton } from "./widgets/mouse.ts";
