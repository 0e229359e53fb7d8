/** What the page and the host say to each other. The page loads this file. */
import type { ControlsRequests, ControlsStatus, ControlsUpdate } from "./controls_protocol.ts";

export type * from "./controls_protocol.ts";

export const MAX_LOG_LINES = 500;
export const MAX_TRACES = 50;
export const MAX_REQUEST_LENGTH = 2 ** 20;
/** By the DOM's button numbers. */
export const BUTTON_KEYS = ["MouseLeft", "MouseMiddle", "MouseRight", "MouseBack", "MouseForward"];

export type Box = readonly [x: number, y: number, width: number, height: number];
export type Edges<T> = readonly [top: T, right: T, bottom: T, left: T];

export interface Picture {
  readonly path: string;
  readonly box: Box;
  /** The part of the file to draw. */
  readonly clip: Box;
  readonly tint: string;
  /** For nine slices. */
  readonly border?: Edges<number>;
  readonly fill?: "repeat" | "cover";
  readonly smooth?: boolean;
}

export interface TextLine {
  readonly text: string;
  readonly box: Box;
  /** For a bitmap font: one character for each glyph's byte. */
  readonly glyphs?: string;
}

export interface Writing {
  /** What the text is cut to. Lines, caret and selection are relative to it. */
  readonly box: Box;
  readonly lines: readonly TextLine[];
  readonly color: string;
  readonly font: string;
  readonly caret?: Box;
  readonly selection?: { readonly boxes: readonly Box[]; readonly color: string };
}

/** One visible widget. Its own box is relative to its parent, and all others to itself. */
export interface Drawing {
  readonly name: string;
  readonly box: Box;
  readonly children: readonly number[];
  readonly opacity?: number;
  readonly rotation?: number;
  /** Its padding, if it clips its children. */
  readonly clip?: Edges<number>;
  readonly background?: { readonly box: Box; readonly color: string };
  readonly border?: { readonly widths: Edges<number>; readonly colors: Edges<string> };
  readonly pictures?: readonly Picture[];
  readonly writing?: Writing;
}

export interface FontDescription {
  readonly pixels: number;
  readonly isMonospaced: boolean;
  readonly sheet?: {
    readonly image: string;
    readonly cell: { readonly width: number; readonly height: number };
    readonly firstGlyph: number;
    readonly height: number;
    readonly spacing: { readonly width: number };
    readonly widths: readonly number[];
  };
}

export interface Status extends ControlsStatus {
  readonly messages: readonly string[];
  /** Who is logged in, or "". */
  readonly character: string;
  readonly title: string;
  readonly isFullscreen: boolean;
  /** Grows when image files may have changed. */
  readonly imageVersion: number;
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
}

/** Entries that are new or changed, by id. Null removes one. */
export type Changes<Value> = Record<string, Value | null>;

/** Holds only what has changed since the last one. The first of a connection holds everything. */
export interface Update extends ControlsUpdate {
  status?: Status;
  modules?: readonly ModuleRow[];
  history?: readonly string[];
  /** The root has the id 0. */
  drawings?: Changes<Drawing>;
  fonts?: Changes<FontDescription>;
  log?: readonly LogLine[];
  reply?: { id: number; result?: unknown; error?: string };
}

export interface Inspection {
  readonly source: string;
  readonly module: string;
  /** Relative to the root. */
  readonly box: Box;
  /** From the root down to it. */
  readonly path: readonly WidgetLink[];
  readonly children: readonly WidgetLink[];
  readonly properties: readonly (readonly [name: string, value: string])[];
}

export interface WidgetLink {
  readonly id: number;
  readonly name: string;
  readonly style: string;
  readonly visible: boolean;
}

/** What the page can ask for, with each request's argument and result. */
export interface Requests extends ControlsRequests {
  pointer(event: {
    phase: "move" | "down" | "up" | "wheel";
    x: number;
    y: number;
    /** The DOM's number, or for the wheel its sign. */
    button: number;
    modifiers: number;
  }): void;
  /** A name, with a vocation after a comma. Empty logs out. */
  login(who: string): void;
  fullscreen(on: boolean): void;
  module(order: { verb: "load" | "unload" | "reload"; name: string }): void;
  enter(line: { text: string; isLua: boolean }): void;
  inspect(which: { id: number } | { x: number; y: number }): Inspection;
}
