/**
 * othost for Deno programs: load OTClient-style Lua modules, give them functions, send them keys.
 * docs/embedding.md is the guide.
 *
 * @module
 */
export { createHost, type Host, type ModuleInfo } from "./host/host.ts";
export type { HostOptions } from "./host/options.ts";
export type { KeybindCategory } from "./keybinds/public/category.ts";
export type { Keybind } from "./keybinds/public/keybind.ts";
export type { KeybindDefinition, KeybindManager } from "./keybinds/public/manager.ts";
export type { KeybindProfile } from "./keybinds/public/profile.ts";
export { KeyDispatcher, type KeyDispatcherOptions } from "./keybinds/keys/dispatcher.ts";
export type { Limits } from "./base/limits.ts";
export type { LogEntry } from "./base/problems/log.ts";
export type { WidgetView } from "./host/widget_view.ts";
