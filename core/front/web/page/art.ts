import type { Art, Outline, Texture } from "../../../widgets/paint/portable/drawing.ts";

const HEAD_BYTES = 8;

/** The host decodes images. A browser would apply colour profiles, and lose faint pixels' colours. */
async function fetchFrames(path: string): Promise<Texture[]> {
  const response = await fetch(`pixels?${new URLSearchParams({ path: path.toWellFormed() })}`);
  const body = await response.arrayBuffer();
  if (!response.ok || body.byteLength <= HEAD_BYTES) return [];
  const [width, height] = new Uint32Array(body, 0, 2);
  const length = width * height * 4;
  const frames = [];
  for (let at = HEAD_BYTES; at < body.byteLength; at += length) {
    frames.push({ width, height, data: new Uint8Array(body, at, length) });
  }
  return frames;
}

/** The images and outlines that the page has from the host. */
export class PageArt implements Art {
  readonly outlines = new Map<string, Outline>();
  /** How many images are on their way. */
  awaited = 0;
  readonly #images = new Map<string, Texture[]>();
  readonly #onLoad: (image: string) => void;

  constructor(onLoad: (image: string) => void) {
    this.#onLoad = onLoad;
  }

  outline(key: string): Outline | undefined {
    return this.outlines.get(key);
  }

  texture(image: string, frame: number): Texture | undefined {
    if (!this.#images.has(image)) this.#load(image);
    return this.#images.get(image)![frame];
  }

  async #load(image: string): Promise<void> {
    this.#images.set(image, []);
    this.awaited++;
    // If the host is gone, everything is asked for again when it is back.
    this.#images.set(image, await fetchFrames(image).catch(() => []));
    this.awaited--;
    this.#onLoad(image);
  }
}
