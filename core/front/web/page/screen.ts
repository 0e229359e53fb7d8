import { hasArea, sameRect } from "../../../base/geometry.ts";
import { Masks } from "../../../widgets/paint/portable/masks.ts";
import { Scene } from "../../../widgets/paint/portable/scene.ts";
import { MAX_PIXELS, Surface } from "../../../widgets/paint/portable/surface.ts";
import { PageArt } from "./art.ts";
import { ElementTree } from "./element_tree.ts";
import type { StageUpdate } from "./protocol.ts";

const MAX_DENSITY = 3;
const BLINK_MS = 333;

/** The widgets on a canvas. The pixels come from the same code as a screenshot's. */
export class Screen {
  readonly #canvas = document.createElement("canvas");
  readonly #context = this.#canvas.getContext("2d", { alpha: false })!;
  readonly #elements = new ElementTree();
  #scene = new Scene();
  #art = this.#newArt();
  #surface: Surface | undefined;
  #density = 1;
  #showsCursors = true;
  #isPaintAsked = false;
  #blinker: ReturnType<typeof setTimeout> | undefined;

  get size(): { width: number; height: number } {
    return this.#scene.area ?? { width: 800, height: 600 };
  }

  showIn(parent: HTMLElement): void {
    parent.append(this.#canvas, this.#elements.container);
    this.#paintSoon();
  }

  /** @param scale How many of the display's pixels one of the stage's covers. */
  setScale(scale: number): void {
    const density = Math.max(1, Math.min(Math.ceil(scale - 0.01), MAX_DENSITY));
    if (density === this.#density) return;
    this.#density = density;
    this.#surface = undefined;
    this.#paintSoon();
  }

  take({ isWhole, drawings, outlines }: StageUpdate): void {
    if (isWhole) {
      this.#scene = new Scene();
      this.#art = this.#newArt();
      this.#surface = undefined;
      this.#elements.clear();
    }
    for (const [key, outline] of Object.entries(outlines)) this.#art.outlines.set(key, outline);
    this.#scene.update(drawings);
    this.#elements.update(drawings);
    const movesCursor = Object.values(drawings)
      .some((drawing) => drawing?.primitives.some((primitive) => "blinks" in primitive));
    if (movesCursor) this.#blink(true);
    this.#paintSoon();
  }

  #newArt(): PageArt {
    return new PageArt((image) => {
      this.#scene.damageImage(image);
      this.#paintSoon();
    });
  }

  #blink(isLit: boolean): void {
    clearTimeout(this.#blinker);
    this.#showsCursors = isLit;
    this.#scene.damageCursors();
    this.#paintSoon();
    if (!this.#scene.hasCursor || matchMedia("(prefers-reduced-motion)").matches) return;
    this.#blinker = setTimeout(() => this.#blink(!isLit), BLINK_MS);
  }

  #paintSoon(): void {
    if (this.#isPaintAsked || !this.#canvas.isConnected) return;
    this.#isPaintAsked = true;
    requestAnimationFrame(() => {
      this.#isPaintAsked = false;
      this.#paint();
    });
  }

  #paint(): void {
    const surface = this.#currentSurface();
    if (!surface) return;
    const { data, width, height } = surface.bitmap;
    const image = new ImageData(new Uint8ClampedArray(data.buffer), width, height);
    surface.showsCursors = this.#showsCursors;
    for (const rect of this.#scene.repair(surface)) {
      const part = surface.inBitmap(rect);
      this.#context.putImageData(image, 0, 0, part.x, part.y, part.width, part.height);
    }
    this.#canvas.ariaBusy = String(this.#art.awaited > 0);
  }

  #currentSurface(): Surface | undefined {
    const { area } = this.#scene;
    if (!area || !hasArea(area) || area.width * area.height > MAX_PIXELS) return undefined;
    if (this.#surface && sameRect(this.#surface.area, area)) return this.#surface;
    const fits = area.width * area.height * this.#density ** 2 <= MAX_PIXELS;
    const surface = new Surface(area, new Masks(this.#art, fits ? this.#density : 1));
    this.#canvas.width = surface.bitmap.width;
    this.#canvas.height = surface.bitmap.height;
    this.#scene.damage(area);
    return this.#surface = surface;
  }
}
