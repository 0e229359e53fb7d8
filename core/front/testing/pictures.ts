/** Compares a screenshot with one that is stored. */
import { AssertionError } from "node:assert";
import { existsSync, readFileSync, rmSync } from "node:fs";
import pixelmatch from "pixelmatch";
import { environment } from "../../base/environment.ts";
import { FileError, messageOf } from "../../base/problems/errors.ts";
import { decodePng, encodePng, type Pixels } from "../../widgets/images/png.ts";
import { savePicture } from "../../widgets/screenshots.ts";

/** How a screenshot is compared with a stored one. */
export interface PictureOptions {
  /** The widget whose rectangle is compared. By default, the root. */
  readonly id?: string;
  /** How many pixels may differ. By default none, as the picture is the same on every machine. */
  readonly maxPixels?: number;
  /** Stores the new picture and passes. By default, if the variable `OTHOST_UPDATE` is 1. */
  readonly update?: boolean;
}

function readStored(file: string): Pixels {
  const content = readFileSync(file);
  try {
    return decodePng(content)[0];
  } catch (error) {
    throw new FileError({ file }, `cannot read the stored picture: ${messageOf(error)}`);
  }
}

/** Both are laid on one size, so that a change of size shows too. */
function enlarged(picture: Pixels, width: number, height: number): Uint8Array {
  const data = new Uint8Array(width * height * 4);
  const row = picture.width * 4;
  for (let y = 0; y < picture.height; y++) {
    data.set(picture.data.subarray(y * row, (y + 1) * row), y * width * 4);
  }
  return data;
}

function sizeOf({ width, height }: Pixels): string {
  return `${width}x${height}`;
}

/** Undefined if the two are near enough. */
function compare(stored: Pixels, actual: Pixels, maxPixels: number) {
  const width = Math.max(stored.width, actual.width);
  const height = Math.max(stored.height, actual.height);
  const difference = { width, height, data: new Uint8Array(width * height * 4) };
  const before = enlarged(stored, width, height);
  const after = enlarged(actual, width, height);
  const options = { threshold: 0, includeAA: true };
  const count = pixelmatch(before, after, difference.data, width, height, options);
  if (sizeOf(stored) !== sizeOf(actual)) {
    return { difference, cause: `it is ${sizeOf(actual)}, and was ${sizeOf(stored)}` };
  }
  if (count > maxPixels) return { difference, cause: `${count} of its pixels differ` };
}

/** On a failure, `NAME.new.png` and `NAME.diff.png` are left beside the stored picture. */
export function assertPicture(actual: Pixels, file: string, options: PictureOptions): void {
  const { maxPixels = 0, update = environment("OTHOST_UPDATE") === "1" } = options;
  const stem = file.replace(/\.png$/i, "");
  const newFile = `${stem}.new.png`;
  const diffFile = `${stem}.diff.png`;
  const mayWrite = Deno.permissions.querySync({ name: "write", path: newFile }).state === "granted";
  const isStored = existsSync(file);
  if (update) savePicture(file, encodePng(actual));
  const failure = isStored && !update ? compare(readStored(file), actual, maxPixels) : undefined;
  if (mayWrite) {
    rmSync(newFile, { force: true });
    rmSync(diffFile, { force: true });
  }
  if (update || (isStored && !failure)) return;
  const lines = [
    failure
      ? `The picture is not as in ${file}: ${failure.cause}`
      : `There is no picture ${file} yet`,
  ];
  if (mayWrite) {
    savePicture(newFile, encodePng(actual));
    lines.push(`The new one is ${newFile}`);
    if (failure) {
      savePicture(diffFile, encodePng(failure.difference));
      lines.push(`The difference is red in ${diffFile}`);
    }
  } else lines.push("With -W, the new picture and the difference are saved beside it");
  lines.push(
    "To accept it, run `othost test --update`, or deno test once with OTHOST_UPDATE=1, -W and -E",
  );
  throw new AssertionError({ message: lines.join("\n") });
}
