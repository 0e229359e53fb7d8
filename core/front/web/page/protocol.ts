/** What the page and the host say to each other. The page loads this file. */
import type { Drawings, Outline } from "../../../widgets/paint/portable/drawing.ts";
import type { ConsoleRequests, ShownValue } from "./console_protocol.ts";
import type { ControlsRequests, ControlsStatus, ControlsUpdate } from "./controls_protocol.ts";
import type { InspectorRequests } from "./inspector_protocol.ts";
import type { ProfilerRequests } from "./profiler_protocol.ts";

export type * from "./controls_protocol.ts";

export const MAX_LOG_LINES = 500;
export const MAX_TRACES = 50;
export const MAX_REQUEST_LENGTH = 2 ** 20;
export const MAX_CLIPBOARD_LENGTH = 100_000;
/** By the DOM's button numbers. */
export const BUTTON_KEYS = ["MouseLeft", "MouseMiddle", "MouseRight", "MouseBack", "MouseForward"];

export interface StageUpdate {
  /** It replaces all that came before, images included. */
  readonly isWhole: boolean;
  readonly drawings: Drawings;
  /** Those of the glyphs that are new, by key. */
  readonly outlines: Record<string, Outline>;
  /** Text for the system's clipboard. */
  readonly copied?: string;
}

export interface Status extends ControlsStatus {
  readonly messages: readonly string[];
  /** Who is logged in, or "". */
  readonly character: string;
  readonly title: string;
  readonly isFullscreen: boolean;
}

export interface ModuleRow {
  readonly name: string;
  readonly description: string;
  readonly state: "loaded" | "failed" | "idle";
  /** Its error, or why it is idle. */
  readonly detail: string;
  readonly isClients: boolean;
}

export interface LogLine {
  readonly level: "debug" | "info" | "warning" | "error" | "print" | "input";
  readonly text: string;
  /** What a line of Lua gave. It is shown in place of the text. */
  readonly value?: ShownValue;
}

/** Entries that are new or changed, by id. Null removes one. */
export type Changes<Value> = Record<string, Value | null>;

/** Holds only what has changed since the last one. The first of a connection holds everything. */
export interface Update extends ControlsUpdate {
  status?: Status;
  modules?: readonly ModuleRow[];
  history?: readonly string[];
  stage?: StageUpdate;
  log?: readonly LogLine[];
  reply?: { id: number; result?: unknown; error?: string };
}

export interface PointerMessage {
  readonly phase: "move" | "down" | "up" | "wheel";
  readonly x: number;
  readonly y: number;
  /** The DOM's number, or for the wheel its sign. */
  readonly button: number;
  readonly modifiers: number;
}

/** What the page can ask for, with each request's argument and result. */
export interface Requests
  extends ControlsRequests, ConsoleRequests, InspectorRequests, ProfilerRequests {
  /** What the user is about to paste. Null only asks for an answer. */
  clipboard(text: string | null): void;
  pointer(event: PointerMessage): void;
  /** A name, with a vocation after a comma. Empty logs out. */
  login(who: string): void;
  fullscreen(on: boolean): void;
  module(order: { verb: "load" | "unload" | "reload"; name: string }): void;
}
