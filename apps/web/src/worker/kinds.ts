// What kind of file was dropped. This only picks a job and a field, whose own reader then reads all of it.

import type { FileKind } from "@bluenoise/catalogue/page";
import { decodeFile } from "@bluenoise/core/files";

/** These say what a file is even if it is damaged, so that it gets the right reader's error. */
const BY_EXTENSION: [RegExp, FileKind][] = [
  [/\.(jpe?g|webp|avif|heic|tiff?|p[bp]m)$/i, "photo"],
  [/\.(ktx2|dds|raw|pgm)$/i, "noise"],
  [/\.(gltf|glb|obj|stl|off)$/i, "model"],
  [/\.xyz$/i, "cloud"],
  [/\.(gpl|hex|pal)$/i, "palette"],
  [/\.(npy|psa)$/i, "table"],
  [/\.(bin|mtl)$/i, "other"],
];
/** Of a file that is larger than the first, the readers get only as many bytes as the second. */
const [MOST_READ, HEAD_BYTES] = [2 ** 23, 2 ** 16];
/** Noise is told by a square of this side from a picture's middle. */
const PATCH = 64;
/** Lospec's swatches have up to this side. Greys that are taller are a step wedge, which is there to be dithered. */
const LARGEST_SWATCH = 32;

/** A model comes with its textures, so it decides. Otherwise the first file does. */
export async function kindOf(files: File[]): Promise<FileKind> {
  const kinds = await Promise.all(files.map((file) => kindOfOne(file).catch((): FileKind => "other")));
  return kinds.includes("model") ? "model" : kinds[0];
}

async function kindOfOne(file: File): Promise<FileKind> {
  const known = BY_EXTENSION.find(([pattern]) => pattern.test(file.name));
  if (known) return known[1];
  if (/\.(png|gif|bmp)$/i.test(file.name)) return kindOfPicture(await createImageBitmap(file), file.size);
  const head = await file.slice(0, HEAD_BYTES).text();
  if (/^ply\s/.test(head)) return /^element face 0*[1-9]/m.test(head) ? "model" : "cloud";
  const [, shape] = /"type"\s*:\s*"(?:Multi)?(Polygon|Point)"/.exec(head) ?? [];
  if (shape) return shape === "Polygon" ? "map" : "cloud";
  const part = file.size > MOST_READ ? new Blob([head.slice(0, head.lastIndexOf("\n"))]) : file;
  const bytes = await part.arrayBuffer();
  const noise = attempt(() => decodeFile(bytes, undefined, { attributes: true }));
  if (noise?.kind === "mask") return "noise";
  // Places on the Earth are rather thinned than measured.
  if (noise && noise.points.domain.size.length > 1) return noise.points.crs ? "cloud" : "table";
  const { readPalette } = await import("@bluenoise/dither");
  if (attempt(() => readPalette(bytes))) return "palette";
  return /\.(csv|tsv|txt|json)$/i.test(file.name) ? "table" : "other";
}

function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function kindOfPicture(picture: ImageBitmap, bytes: number): FileKind {
  const middle = (side: number): ImageData => {
    const [width, height] = [picture.width, picture.height].map((own) => Math.min(side, own));
    const context = new OffscreenCanvas(width, height).getContext("2d") as OffscreenCanvasRenderingContext2D;
    context.drawImage(picture, (width - picture.width) >> 1, (height - picture.height) >> 1);
    return context.getImageData(0, 0, width, height);
  };
  // A row of single pixels, each of another colour, is a palette however noisy it is.
  if (Math.min(picture.width, picture.height) > 4 && looksLikeNoise(middle(PATCH))) return "noise";
  // Flat colours make a small file.
  return bytes < HEAD_BYTES && looksLikeSwatches(middle(4096)) ? "swatches" : "photo";
}

/** In noise, neighbours differ as much as any two pixels do. In a photo they are far more alike. */
function looksLikeNoise({ width, height, data }: ImageData): boolean {
  const meanStep = (pixels: number): number =>
    data.reduce((sum, value, at) => sum + Math.abs(value - data[(at + 4 * pixels) % data.length]), 0) / data.length;
  // A flat patch of a photo has only its grain, which is faint.
  return meanStep(1) > Math.max(8, 0.7 * meanStep((width * height + width) >> 1));
}

/** Each colour fills about one cell of a strip, or of a grid of squares. In a ramp the cells are slivers. */
function looksLikeSwatches({ width, height, data }: ImageData): boolean {
  const pixels = new Uint32Array(data.buffer);
  // The grid has a line wherever any colour ends, so in pixel art there are far more cells than colours.
  const [columns, rows] = [new Set([0]), new Set([0])];
  for (const [at, own] of pixels.entries()) {
    if (own !== pixels[at - 1]) columns.add(at % width);
    if (own !== pixels[at - width]) rows.add(Math.floor(at / width));
  }
  const colours = [...new Set(pixels)];
  const aspect = width / columns.size / (height / rows.size);
  const isSquarish = Math.max(aspect, 1 / aspect) < (rows.size > 1 ? 1.25 : 6);
  const isWedge = height > LARGEST_SWATCH && colours.every((own) => (own & 0xffff) === ((own >> 8) & 0xffff));
  const count = colours.length;
  return count > 1 && count <= 256 && columns.size * rows.size < 1.5 * count && isSquarish && !isWedge;
}
