import type { Image } from "@bluenoise/core";
import { checkImageSize, readPngChunks } from "@bluenoise/core/kit";
import { unzlibSync } from "fflate";
import { codePoints } from "../colour/code-points.js";
import { fromRgba, viewOf, type Stored, type Tell } from "./stored.js";

/** Above this many pixels, the quick decoder is worth loading. */
const LARGE = 2 ** 19;
const MAX_PROFILE_BYTES = 2 ** 24;

export async function decode(bytes: Uint8Array, tell: Tell): Promise<Stored> {
  const { chunks, file } = readPngChunks(bytes);
  const chunk = (name: string, least = 0): Uint8Array | undefined =>
    chunks.find(({ type, data }) => type === name && data.length >= least)?.data;
  const image =
    (await quickly(file, chunk("IHDR", 13), Boolean(chunk("tRNS")))) ??
    (await import("@bluenoise/core/png")).decodePng(bytes);

  // In the order of precedence that the specification gives.
  const [points, packed, gamma, corners] = [chunk("cICP", 2), chunk("iCCP"), chunk("gAMA", 4), chunk("cHRM", 32)];
  if (points) return { image, ...codePoints(points[0], points[1], tell) };
  if (packed) return { image, profile: unpacked(packed.subarray(packed.indexOf(0) + 2)) };
  if (chunk("sRGB")) return { image };
  const exponent = gamma && 1e5 / viewOf(gamma).getUint32(0);
  return {
    image,
    // Programs write 2.2 to mean sRGB.
    exponent: exponent && exponent < 100 && Math.abs(exponent - 2.2) > 0.03 ? exponent : undefined,
    primaries: corners && Array.from({ length: 8 }, (_, at) => viewOf(corners).getUint32(4 * at) / 1e5),
  };
}

/** A damaged profile comes out empty, and is told of where it would be applied. */
function unpacked(packed: Uint8Array): Uint8Array {
  try {
    return unzlibSync(packed, { out: new Uint8Array(Math.min(MAX_PROFILE_BYTES, 1100 * packed.length)) });
  } catch {
    return new Uint8Array(0);
  }
}

/** Large pictures of 8 bits. Whatever it cannot read is left to the plain decoder, which names the cause. */
async function quickly(
  file: Uint8Array,
  header: Uint8Array | undefined,
  hasColourKey: boolean,
): Promise<Image | undefined> {
  if (!header) return undefined;
  const [width, height] = [viewOf(header).getUint32(0), viewOf(header).getUint32(4)];
  checkImageSize("PNG", width, height);
  const channels = [1, 0, 3, 3, 2, 0, 4][header[9]];
  // Deflate expands at most a thousandfold.
  if (width * height < LARGE || header[8] !== 8 || hasColourKey || !channels || width * height > 1100 * file.length)
    return undefined;
  const { decodeRgba } = await import("./quick-png.js");
  return decodeRgba(file).then(
    (rgba) => fromRgba(rgba, channels),
    () => undefined,
  );
}
