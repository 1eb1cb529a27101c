// libavif decodes the pixels. It leaves the crop, the orientation and the colours to us.

import type { Image } from "@bluenoise/core";
import { checkImageSize } from "@bluenoise/core/kit";
import { startsWith, utf8, viewOf } from "@bluenoise/internal/bytes";
import avif from "@jsquash/avif/codec/dec/avif_dec.js";
import wasm from "@jsquash/avif/codec/dec/avif_dec.wasm";
import { describeCodePoints } from "../colour/code-points.js";
import { countFrames, itemProperties } from "./avif-boxes.js";
import { damaged, dataOf, fromRgba, warnOfFrames, type Chunk, type Stored, type Warn } from "./stored.js";
import { emscriptenSettings } from "@bluenoise/internal/emscripten";

/** EXIF's orientation for 0 to 3 quarter turns anticlockwise, by the mirroring that follows the turn. */
const ORIENTATIONS = {
  unmirrored: [1, 8, 3, 6],
  topToBottom: [4, 5, 2, 7],
  leftToRight: [2, 7, 4, 5],
};

export async function decode(bytes: Uint8Array, warn: Warn): Promise<Stored> {
  const { all, primary } = itemProperties(bytes);
  for (const size of allDataOf(all, "ispe"))
    checkImageSize("AVIF", viewOf(size).getUint32(4), viewOf(size).getUint32(8));
  const rgba = (await avif(await emscriptenSettings(wasm))).decode(
    withoutCrops(bytes, all) as Uint8Array<ArrayBuffer>,
    8,
  );
  if (!rgba) throw damaged("AVIF");
  warnOfFrames("AVIF", countFrames(bytes), warn);

  const aperture = dataOf(primary, "clap");
  const image = fromRgba(rgba);
  return {
    image: aperture ? cropped(image, aperture, warn) : image,
    orientation: orientationOf(primary),
    ...coloursOf(primary, warn),
  };
}

function allDataOf(properties: Chunk[], wanted: string): Uint8Array[] {
  return properties.filter(({ type }) => type === wanted).map(({ data }) => data);
}

/**
 * libavif refuses a crop that it does not apply anyway, such as one at an odd pixel. Its boxes cannot be taken out without
 * moving every offset, so in a copy they become "pasp", the shape of the pixels, which has no effect on decoding.
 */
function withoutCrops(bytes: Uint8Array, properties: Chunk[]): Uint8Array {
  const crops = allDataOf(properties, "clap");
  const copy = crops.length > 0 ? new Uint8Array(bytes) : bytes;
  for (const crop of crops) copy.set(utf8("pasp"), crop.byteOffset - bytes.byteOffset - 4);
  return copy;
}

function orientationOf(properties: Chunk[]): number {
  const [rotation, mirror] = [dataOf(properties, "irot"), dataOf(properties, "imir")];
  const quarterTurns = rotation ? rotation[0] & 3 : 0;
  if (!mirror) return ORIENTATIONS.unmirrored[quarterTurns];
  return ORIENTATIONS[mirror[0] & 1 ? "leftToRight" : "topToBottom"][quarterTurns];
}

/** A "colr" box holds an ICC profile, or code points after the word "nclx". The codec has widened a narrow range. */
function coloursOf(properties: Chunk[], warn: Warn): Pick<Stored, "profile" | "description"> {
  const boxes = allDataOf(properties, "colr");
  const profile = boxes.find((box) => !startsWith(box, "nclx"));
  if (profile) return { profile: profile.subarray(4) };
  const [codePoints] = boxes.map(viewOf);
  return codePoints ? { description: describeCodePoints(codePoints.getUint16(4), codePoints.getUint16(6), warn) } : {};
}

/** The "clean aperture" is four fractions: a width, a height, and how far its centre is from the picture's in x and y. */
function cropped(image: Image, aperture: Uint8Array, warn: Warn): Image {
  const view = viewOf(aperture);
  const fractions = [0, 8, 16, 24].map((at) => view.getInt32(at) / view.getUint32(at + 4));
  const [width, height] = fractions.map(Math.round);
  const left = Math.floor((image.width - width) / 2 + fractions[2]);
  const top = Math.floor((image.height - height) / 2 + fractions[3]);
  const fits = (start: number, length: number, whole: number): boolean =>
    start >= 0 && length >= 1 && start + length <= whole;
  if (!fits(left, width, image.width) || !fits(top, height, image.height)) {
    warn("The AVIF's crop does not lie within its picture, so the whole picture was read.");
    return image;
  }
  const { channels } = image;
  const data = new Uint8Array(width * height * channels);
  for (let y = 0; y < height; y++) {
    const start = ((top + y) * image.width + left) * channels;
    data.set(image.data.subarray(start, start + width * channels), y * width * channels);
  }
  return { width, height, channels, data };
}
