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

/** Each colour fills about one block, in a strip or a grid of squares. In a ramp the blocks are slivers. */
function looksLikeSwatches({ width, height, data }: ImageData): boolean {
  const pixels = new Uint32Array(data.buffer);
  // A block's top left pixel differs from those to its left and above it.
  const corners = pixels.filter(
    (own, at) => (at % width === 0 || own !== pixels[at - 1]) && own !== pixels[at - width],
  );
  const colours = new Set(corners).size;
  const rows = new Set(pixels.filter((_, at) => at % width === width >> 1)).size;
  const aspect = width / (corners.length / rows) / (height / rows);
  const isSquarish = Math.max(aspect, 1 / aspect) < (rows > 1 ? 1.25 : 6);
  return colours > 1 && colours <= 256 && corners.length < 1.5 * colours && isSquarish;
}
