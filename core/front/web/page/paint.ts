/** Paints images and bitmap text, which need tinting and tiling that CSS cannot do. */
import type { Box, FontDescription, Picture, Writing } from "./protocol.ts";

const MAX_SIDE = 4096;
const WHITE = "#ffffffff";
const images = new Map<string, Promise<HTMLImageElement | undefined>>();

export function forgetImages(): void {
  images.clear();
}

function load(path: string): Promise<HTMLImageElement | undefined> {
  if (!images.has(path)) {
    const image = new Image();
    image.src = `image?${new URLSearchParams({ path })}`;
    images.set(path, image.decode().then(() => image, () => undefined));
  }
  return images.get(path)!;
}

type Painter = (context: CanvasRenderingContext2D, image: HTMLImageElement) => void;

/** Multiplies what `draw` paints by a colour, as the client does. */
async function paint(
  canvas: HTMLCanvasElement,
  box: Box,
  path: string,
  tint: string,
  draw: Painter,
) {
  [canvas.width, canvas.height] = box.slice(2).map((side) => Math.max(1, Math.min(side, MAX_SIDE)));
  canvas.style.opacity = String(parseInt(tint.slice(7), 16) / 255);
  const image = await load(path);
  if (!image) return;
  const context = canvas.getContext("2d")!;
  draw(context, image);
  if (tint.slice(0, 7) === WHITE.slice(0, 7)) return;
  const { width, height } = canvas;
  const pixels = context.getImageData(0, 0, width, height);
  const factors = [1, 3, 5].map((at) => parseInt(tint.slice(at, at + 2), 16) / 255);
  for (let i = 0; i < pixels.data.length; i++) if (i % 4 < 3) pixels.data[i] *= factors[i % 4];
  context.putImageData(pixels, 0, 0);
}

function tile(
  context: CanvasRenderingContext2D,
  image: HTMLImageElement,
  from: Box,
  to: Box,
): void {
  if (Math.min(from[2], from[3], to[2], to[3]) <= 0) return;
  const piece = new OffscreenCanvas(Math.min(from[2], MAX_SIDE), Math.min(from[3], MAX_SIDE));
  piece.getContext("2d")!.drawImage(image, -from[0], -from[1]);
  const pattern = context.createPattern(piece, "repeat")!;
  pattern.setTransform({ e: to[0], f: to[1] });
  context.fillStyle = pattern;
  context.fillRect(...to);
}

/** The start and length of the three slices along one axis. */
function slices(start: number, length: number, before: number, after: number) {
  return [[start, before], [start + before, length - before - after], [
    start + length - after,
    after,
  ]];
}

export function paintPicture(canvas: HTMLCanvasElement, picture: Picture): Promise<void> {
  const { box, clip, border, fill, smooth = false } = picture;
  const [, , width, height] = box;
  return paint(canvas, box, picture.path, picture.tint, (context, image) => {
    context.imageSmoothingEnabled = smooth;
    if (border) {
      const [top, right, bottom, left] = border;
      const columns = slices(0, width, left, right);
      const rows = slices(0, height, top, bottom);
      slices(clip[0], clip[2], left, right).forEach(([x, w], i) =>
        slices(clip[1], clip[3], top, bottom).forEach(([y, h], j) =>
          tile(context, image, [x, y, w, h], [columns[i][0], rows[j][0], columns[i][1], rows[j][1]])
        )
      );
    } else if (fill === "cover") {
      const scale = Math.max(width / image.width, height / image.height);
      const w = image.width * scale;
      const h = image.height * scale;
      context.imageSmoothingEnabled = true;
      context.drawImage(image, (width - w) / 2, (height - h) / 2, w, h);
    } else if (fill === "repeat") tile(context, image, clip, [0, 0, width, height]);
    else context.drawImage(image, ...clip, 0, 0, width, height);
  });
}

export function paintGlyphs(
  canvas: HTMLCanvasElement,
  { box, lines, color }: Writing,
  { image, cell, firstGlyph, height, spacing, widths }: NonNullable<FontDescription["sheet"]>,
): Promise<void> {
  return paint(canvas, box, image, color, (context, sheet) => {
    const columns = Math.floor(sheet.width / cell.width);
    for (const { glyphs = "", box: [left, top] } of lines) {
      let x = left;
      for (const glyph of Array.from(glyphs, (character) => character.charCodeAt(0))) {
        if (glyph < 32) continue;
        const place = glyph - firstGlyph;
        const width = widths[glyph];
        const from = [
          place % columns * cell.width,
          Math.floor(place / columns) * cell.height,
        ] as const;
        context.drawImage(sheet, ...from, width, height, x, top, width, height);
        x += width + spacing.width;
      }
    }
  });
}
