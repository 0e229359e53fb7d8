/**
 * The client's primitives, as plain data. This folder makes pixels of them, and runs unchanged in
 * the host and in the page.
 */
import type { Color } from "../../../base/color.ts";
import type { Rect, Sides } from "../../../base/geometry.ts";

export interface Fill {
  readonly kind: "fill";
  readonly rect: Rect;
  readonly color: Color;
  /** It is a text cursor. */
  readonly blinks?: boolean;
}

/** Where a part of an image goes, and which part that is. */
// deno-fmt-ignore
export type Quad = readonly [
  x: number, y: number, width: number, height: number,
  fromX: number, fromY: number, fromWidth: number, fromHeight: number,
];

export interface Textured {
  readonly kind: "image";
  readonly image: string;
  readonly frame: number;
  /** It multiplies the image's own colours. */
  readonly color: Color;
  /** Each part is stretched smoothly, stretched in blocks, or repeated. */
  readonly fit: "smooth" | "blocks" | "tile";
  readonly quads: readonly Quad[];
}

/** Glyphs of a font that has outlines, which are sharp at any density. */
export interface Lettering {
  readonly kind: "glyphs";
  readonly color: Color;
  /** What they are cut to. */
  readonly rect: Rect;
  /** How many pixels thicker than their outlines they are. */
  readonly spread: number;
  readonly glyphs: readonly (readonly [outline: string, x: number, y: number])[];
}

export type Primitive = Fill | Textured | Lettering;

/** Closed polygons, each as x, y, x, y… */
export type Outline = readonly (readonly number[])[];

/** One widget that is shown. Its rectangle is relative to its parent, and all else to itself. */
export interface Drawing {
  readonly rect: Rect;
  readonly primitives: readonly Primitive[];
  readonly children: readonly number[];
  readonly opacity: number;
  /** Clockwise, in degrees. */
  readonly rotation: number;
  /** Its padding, if it clips. */
  readonly clip?: Sides;
  /** Its children are shown outside it too. */
  readonly spills?: boolean;
  /** Its id and its text, for those who cannot see the picture. */
  readonly name: string;
  readonly text: string;
  readonly hasTextCursor?: boolean;
}

/** The id of the root's drawing. */
export const ROOT_ID = 0;

/** Drawings that are new or changed, by id. Null removes one. */
export type Drawings = Record<number, Drawing | null>;

/** Red, green, blue and alpha, row by row. */
export interface Texture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

/** What primitives refer to by name. What is missing is not drawn. */
export interface Art {
  texture(image: string, frame: number): Texture | undefined;
  outline(key: string): Outline | undefined;
}
