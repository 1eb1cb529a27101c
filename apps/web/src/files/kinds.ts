// What kind of file was dropped. This only picks a job, whose own reader then decides what the file holds.

import type { FileKind } from "@bluenoise/catalogue/page";

const BY_EXTENSION: [RegExp, FileKind][] = [
  [/\.(jpe?g|webp|avif|heic|gif|tiff?|bmp|p[bp]m)$/i, "photo"],
  [/\.(ktx2|dds|raw|pgm)$/i, "noise"],
  [/\.(gltf|glb|obj|stl|off)$/i, "model"],
  [/\.xyz$/i, "cloud"],
  [/\.(gpl|hex|pal)$/i, "palette"],
  [/\.(npy|psa)$/i, "table"],
];
/** Only this many bytes at the start of a text file are looked at. */
const HEAD_BYTES = 2 ** 16;
/** A picture is judged by a square of this side from its middle. */
const PATCH = 64;

/** A model comes with its textures, so it decides. Otherwise the first file does. */
export async function kindOf(files: File[]): Promise<FileKind> {
  const kinds = await Promise.all(files.map((file) => kindOfOne(file).catch((): FileKind => "other")));
  return kinds.includes("model") ? "model" : kinds[0];
}

async function kindOfOne(file: File): Promise<FileKind> {
  const known = BY_EXTENSION.find(([pattern]) => pattern.test(file.name));
  if (known) return known[1];
  if (/\.png$/i.test(file.name)) return (await looksLikeNoise(file)) ? "noise" : "photo";
  const head = await file.slice(0, HEAD_BYTES).text();
  if (/^ply\s/.test(head)) return /^element face 0*[1-9]/m.test(head) ? "model" : "cloud";
  if (/"type"\s*:\s*"(Multi)?Polygon"/.test(head)) return "map";
  // Places on the Earth are rather thinned than measured.
  if (/"type"\s*:\s*"(Multi)?Point"|^.*(\blat\b|latitude)/i.test(head)) return "cloud";
  return /\.(csv|tsv|txt|json)$/i.test(file.name) ? "table" : "other";
}

/** In noise, neighbours differ as much as any two pixels do. In a photo they are far more alike. */
async function looksLikeNoise(file: File): Promise<boolean> {
  const picture = await createImageBitmap(file);
  const [width, height] = [picture.width, picture.height].map((side) => Math.min(PATCH, side));
  const context = new OffscreenCanvas(width, height).getContext("2d") as OffscreenCanvasRenderingContext2D;
  context.drawImage(picture, (width - picture.width) >> 1, (height - picture.height) >> 1);
  picture.close();
  const { data } = context.getImageData(0, 0, width, height);
  const meanStep = (pixels: number): number =>
    data.reduce((sum, value, at) => sum + Math.abs(value - data[(at + 4 * pixels) % data.length]), 0) / data.length;
  // A flat patch of a photo has only its grain, which is faint.
  return meanStep(1) > Math.max(8, 0.7 * meanStep((width * height + width) >> 1));
}
