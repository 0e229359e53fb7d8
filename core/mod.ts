/**
 * othost for Deno programs: load OTClient-style Lua modules, give them functions, send them keys.
 * docs/embedding.md is the guide.
 *
 * @module
 */
export { createHost, type Host, type ModuleInfo } from "./host.ts";
export type { HostOptions } from "./host_core.ts";
export type { KeybindCategory } from "./keybinds/public/category.ts";
export type { Keybind } from "./keybinds/public/keybind.ts";
export type { KeybindDefinition, KeybindManager } from "./keybinds/public/manager.ts";
export type { KeybindProfile } from "./keybinds/public/profile.ts";
export { KeyDispatcher, type KeyDispatcherOptions } from "./keys/dispatcher.ts";
export type { Limits } from "./limits.ts";
export type { LogEntry } from "./log.ts";
export type { WidgetView } from "./widget_view.ts";
