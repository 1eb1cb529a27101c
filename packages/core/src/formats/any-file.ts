import { badOption, InputError } from "@bluenoise/internal/errors";
import { startsWith } from "@bluenoise/internal/bytes";
import { decodeText } from "@bluenoise/internal/text";
import { asBytes, type Bytes } from "../arguments.js";
import { progressiveImageFault } from "../points/progressive-image.js";
import { textureFromImage, withoutFillerChannels } from "../texture/from-values.js";
import type { StoredTexture } from "./textures/format.js";
import { decodeImage, isImageFile } from "./images/image-files.js";
import { readJsonTexture, TEXTURE_JSON_FORMAT } from "./textures/json.js";
import { DDS_SIGNATURE, readDds } from "./textures/dds.js";
import { readKtx2 } from "./textures/ktx2.js";
import { textureFromArray } from "./textures/npy.js";
import { readNpy, type NpyArray } from "./npy.js";
import type { DecodedPoints } from "./points/columns.js";
import { readPoints } from "./points/point-files.js";
import { pointsFromArray } from "./points/npy.js";
import { decodeTextureRaw } from "./textures/raw.js";
import { withNotes, type Notes, type ReadOptions } from "./reading.js";
import { KTX2_SIGNATURE, NPY_SIGNATURE, RAW_SIGNATURE } from "./signatures.js";
import { progressivePointsOf } from "./points/progressive-png.js";

/** What a file of noise may hold. */
export type FileKind = "mask" | "points" | "progressive";

/** What `decodeFile` found: a mask with its stored values, or points. */
export type DecodedFile =
  ({ kind: "mask" } & StoredTexture) | { kind: "points" | "progressive"; points: DecodedPoints };

/** Reads any file of noise, ours or another's, and tells by its content which kind it is, unless `kind` does. */
export function decodeFile(bytes: Bytes, kind?: FileKind, options?: ReadOptions): DecodedFile {
  return withNotes(options, (notes, wanted) => readFile(asBytes(bytes), kind, notes, wanted));
}

function readFile(bytes: Uint8Array, kind: FileKind | undefined, notes: Notes, wanted?: string[]): DecodedFile {
  if (kind && !["mask", "points", "progressive"].includes(kind))
    throw badOption("kind", "mask, points or progressive", kind);
  if (isImageFile(bytes)) {
    const image = decodeImage(bytes);
    if (kind ? kind !== "mask" : !progressiveImageFault(image))
      return { kind: kind === "points" ? kind : "progressive", points: progressivePointsOf(image) };
    const mask = withoutFillerChannels(image);
    return { kind: "mask", texture: textureFromImage({ ...mask, source: image.source }), values: mask.data };
  }
  const pointsKind = kind === "progressive" ? kind : "points";
  if (startsWith(bytes, NPY_SIGNATURE)) {
    const array = readNpy(bytes);
    if (kind ? kind !== "mask" : wanted || looksLikePoints(array))
      return { kind: pointsKind, points: pointsFromArray(array, notes, wanted) };
    return { kind: "mask", texture: textureFromArray(array), values: array.values };
  }
  const mask = kind === undefined || kind === "mask" ? readOtherMask(bytes) : undefined;
  if (mask) return { kind: "mask", ...mask };
  if (kind === "mask")
    throw new InputError("This is no mask, which is an image, .npy, Peters' .raw, KTX2 or our JSON.");
  return { kind: pointsKind, points: readPoints(bytes, notes, wanted) };
}

/** A few columns that are not ranks. */
function looksLikePoints({ shape: [rows, columns = 1, ...more], values }: NpyArray): boolean {
  if (more.length > 0 || columns > 64) return false;
  const isRank = (value: number): boolean => Number.isInteger(value) && value >= 0 && value < values.length;
  if (
    values instanceof Uint32Array &&
    values.every(isRank) &&
    new Set(values.subarray(0, 1e6)).size >= Math.min(rows, 1e6 / columns)
  ) {
    return false;
  }
  if (columns < 8 || values.every(Number.isInteger)) return columns < 8;
  return rows > 4 * columns || (rows !== columns && !isEvenlyStepped(values));
}

/** As a mask's values are, once they have been scaled to fractions. */
function isEvenlyStepped(values: NpyArray["values"]): boolean {
  const levels = Float64Array.from(new Set(values)).sort();
  const step = (levels[levels.length - 1] - levels[0]) / (levels.length - 1);
  return levels.every((level, index) => !(Math.abs(level - levels[0] - index * step) > step / 10));
}

function readOtherMask(bytes: Uint8Array): StoredTexture | undefined {
  if (startsWith(bytes, KTX2_SIGNATURE)) return readKtx2(bytes);
  if (startsWith(bytes, DDS_SIGNATURE)) return readDds(bytes);
  if (decodeText(bytes.subarray(0, 512)).includes(`"${TEXTURE_JSON_FORMAT}"`)) return readJsonTexture(bytes);
  const texture = startsWith(bytes, RAW_SIGNATURE) && decodeTextureRaw(bytes);
  return texture ? { texture, values: texture.ranks } : undefined;
}
