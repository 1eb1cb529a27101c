// The small pictures on the presets.

import { pointCount, type DrawnPoints, type Image, type Texture, type VectorTexture } from "@bluenoise/core";
import { coloursOf as coloursOfCloud } from "../clouds.js";
import { INPUT } from "../tool.js";
import { rgbaOf } from "../views/rgba.js";
import { coloursOf, fillDisc, GROUND } from "../views/world-look.js";
import { entryNamed, inputsOf } from "./inputs.js";
import { make } from "./make.js";
import type { Jobs, Made, Request } from "./protocol.js";

type Context = OffscreenCanvasRenderingContext2D;

const INK = "#14285c";
/** The sine and cosine of the angle by which points in space are turned, and then tilted. */
const [SINE, COSINE] = [0.57, 0.82];

/** A preset that fails on this input gets no picture. Picking it shows why. */
export async function thumbnails({ requests, size }: Jobs["thumbnails"][0]): Promise<Jobs["thumbnails"][1]> {
  const photo = requests[0].described.takesPhoto ? await smallPhoto(requests[0], size) : undefined;
  const pictures = [];
  for (const request of requests) {
    const texts = { ...request.texts, width: request.texts.size ? "" : String(size[0]) };
    const small = photo ? { ...request, texts, files: new Map([[INPUT, photo]]), unsuited: undefined } : request;
    pictures.push(
      await make(small, () => {}).then(
        (made) => pictureOf(made, size),
        () => undefined,
      ),
    );
  }
  return pictures;
}

/** A large photo is read once, and not for each preset. */
async function smallPhoto(request: Request, size: number[]): Promise<File> {
  const small = (await import("@bluenoise/photo")).adjustPhoto(await photoOf(request), { size });
  return new File([(await import("@bluenoise/core/png")).encodePng(small) as BlobPart], "small.png");
}

export async function wholePhoto(request: Request): Promise<ImageBitmap> {
  const photo = await photoOf(request);
  const side = photo.width > 1.5 * photo.height ? { width: 300 } : { height: 200 };
  return createImageBitmap(rgbaOf((await import("@bluenoise/photo")).adjustPhoto(photo, side)));
}

async function photoOf(request: Request): Promise<Image> {
  const { bytes } = await inputsOf(await entryNamed(request.tool), request)[0].load();
  return (await import("@bluenoise/photo")).decodePhoto(bytes);
}

function pictureOf({ result, after }: Made, [width, height]: number[]): ImageBitmap {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext("2d") as Context;
  context.imageSmoothingEnabled = false;
  if (result.kind === "points") drawPoints(context, result);
  else if (result.kind === "image") drawTiled(context, after?.[0] as ImageBitmap, Math.ceil(width / result.width));
  else {
    const tile = new OffscreenCanvas(result.shape[0], result.shape[1]);
    tile.getContext("2d")?.putImageData(rgbaOf(firstSliceOf(result)), 0, 0);
    drawTiled(context, tile, Math.max(1, Math.round(height / tile.height)));
  }
  return canvas.transferToImageBitmap();
}

function drawTiled(context: Context, tile: ImageBitmap | OffscreenCanvas, scale: number): void {
  context.scale(scale, scale);
  context.fillStyle = context.createPattern(tile, "repeat") as CanvasPattern;
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
}

function firstSliceOf(texture: Texture | VectorTexture): Image {
  const [width, height] = texture.shape;
  const { channels } = texture;
  const texels = texture.shape.reduce((count, length) => count * length);
  const shareAt = (texel: number, channel: number): number => {
    if (texture.kind === "texture") return texture.ranks[texel * channels + (channel % channels)] / texels;
    if (channel >= channels) return 0.5;
    const value = texture.data[texel * channels + channel];
    return texture.values === "square" ? value : (value + 1) / 2;
  };
  const data = new Uint8Array(3 * width * height).map((_, at) => 255 * shareAt(Math.floor(at / 3), at % 3));
  return { width, height, channels: 3, data };
}

function drawPoints(context: Context, points: DrawnPoints): void {
  const { width, height } = context.canvas;
  const { look, classes, domain, surface, crs } = points;
  const count = pointCount(points);
  const places = Array.from({ length: count }, (_, index) => seenAt(points, index));
  const [left, top] = [0, 1].map((axis) => places.reduce((least, place) => Math.min(least, place[axis]), Infinity));
  const [across, down] = [left, top].map((least, axis) =>
    places.reduce((most, place) => Math.max(most, place[axis] - least), 0),
  );
  // A shape is shown whole, and a field of points fills the picture.
  const isShape = domain.size.length === 3 || crs !== undefined || (!look && !classes && !domain.wrap.includes(true));
  const scale = isShape
    ? 0.9 * Math.min((0.75 * width) / across, height / down)
    : Math.max(width / across, height / down);
  const spacing = scale * Math.sqrt((across * down) / count);
  const kinds = classes && !surface ? classes : undefined;
  const inks = kinds && coloursOf([...kinds.names]);
  const own = coloursOfCloud(points);
  context.fillStyle = kinds ? GROUND : "white";
  context.fillRect(0, 0, width, height);
  // The largest kinds come first in the list, and are drawn over the others.
  for (let index = count - 1; index >= 0; index--) {
    const kind = kinds?.indices[index] ?? 0;
    const radius = look?.dotSize
      ? (scale * look.dotSize * (look.dotScales?.[index] ?? 1)) / 2
      : spacing * (kinds ? 0.9 / (1 + kind) : own ? 0.5 : 0.27);
    const tint = own && `rgb(${Array.from(own.subarray(3 * index, 3 * index + 3), (value) => 255 * value).join()})`;
    context.fillStyle = tint ?? inks?.[kind] ?? (look ? "black" : INK);
    const [x, y] = places[index];
    fillDisc(context, width / 2 + scale * (x - left - across / 2), height / 2 + scale * (y - top - down / 2), radius);
  }
}

/** Across and down. Points in space are seen from above with y up, and those on a map with north up. */
function seenAt({ coordinates, domain, crs }: DrawnPoints, index: number): number[] {
  const [x, y, z] = coordinates.subarray(index * domain.size.length, (index + 1) * domain.size.length);
  if (crs) return [x, -y];
  if (z === undefined) return [x, y];
  const depth = COSINE * z - SINE * x;
  return [COSINE * x + SINE * z, SINE * depth - COSINE * y];
}
