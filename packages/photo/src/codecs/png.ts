// Core's decoder reads any PNG, and a quicker one takes the large ones. What the other chunks say is read here.

import type { Image } from "@bluenoise/core";
import { checkImageSize, readPngChunks } from "@bluenoise/core/kit";
import { viewOf } from "@bluenoise/internal/bytes";
import { exifOrientation } from "@bluenoise/internal/images/exif";
import { unzlibSync } from "fflate";
import { attempt } from "@bluenoise/internal/attempt";
import { describeCodePoints, UNSPECIFIED } from "../colour/code-points.js";
import { dataOf, warnOfFrames, type Chunk, type Stored, type Warn } from "./stored.js";

/** From this many pixels, the quick decoder saves more time than it takes to load. */
const LARGE_PIXELS = 2 ** 19;
const MAX_PROFILE_BYTES = 2 ** 24;
/** Deflate can expand its data a little over a thousandfold. */
const MAX_EXPANSION = 1100;
/** Grey, RGB, a palette, grey with alpha, and RGBA. */
const CHANNELS_BY_COLOUR_TYPE: Partial<Record<number, number>> = { 0: 1, 2: 3, 3: 3, 4: 2, 6: 4 };
/** gAMA and cHRM hold whole numbers of this unit. */
const ONE = 100_000;

export async function decode(bytes: Uint8Array, warn: Warn): Promise<Stored> {
  const { chunks, file } = readPngChunks(bytes);
  const image = (await decodeIfLarge(file, chunks)) ?? (await import("@bluenoise/core/png")).decodePng(bytes);
  warnOfAnimation(chunks, warn);
  return { image, orientation: exifOrientation(dataOf(chunks, "eXIf")), ...coloursOf(chunks, warn) };
}

/** Large pictures of 8 bits. Whatever the quick decoder cannot read is left to core's, which names the cause. */
async function decodeIfLarge(file: Uint8Array, chunks: Chunk[]): Promise<Image | undefined> {
  const header = dataOf(chunks, "IHDR", 13);
  if (!header) return undefined;
  const [width, height] = [viewOf(header).getUint32(0), viewOf(header).getUint32(4)];
  checkImageSize("PNG", width, height);
  const [depth, colourType] = header.subarray(8);
  const channels = CHANNELS_BY_COLOUR_TYPE[colourType];
  const isLarge = width * height >= LARGE_PIXELS && width * height <= MAX_EXPANSION * file.length;
  if (!isLarge || depth !== 8 || !channels || dataOf(chunks, "tRNS")) return undefined;
  const { decodeQuickly } = await import("./quick-png.js");
  return decodeQuickly(file, channels).catch(() => undefined);
}

/** The picture that is read is an animation's first frame only if a frame's header, fcTL, precedes it. */
function warnOfAnimation(chunks: Chunk[], warn: Warn): void {
  const animation = dataOf(chunks, "acTL", 4);
  if (!animation) return;
  const isFrame = chunks.find(({ type }) => type === "fcTL" || type === "IDAT")?.type === "fcTL";
  if (isFrame) warnOfFrames("PNG", viewOf(animation).getUint32(0), warn);
  else warn("The PNG is an animation, and the still picture that stands in for it was read.");
}

/** The chunks are tried in the order of precedence that PNG's specification gives. */
function coloursOf(chunks: Chunk[], warn: Warn): Pick<Stored, "profile" | "description"> {
  const [codePoints, profile] = [dataOf(chunks, "cICP", 4), dataOf(chunks, "iCCP")];
  if (codePoints && !(profile && codePoints[0] === UNSPECIFIED)) {
    const [primaries, transfer, , fullRange] = codePoints;
    return { description: { ...describeCodePoints(primaries, transfer, warn), isNarrowRange: fullRange === 0 } };
  }
  if (profile) return { profile: unpackedProfile(profile) };
  if (dataOf(chunks, "sRGB")) return {};
  const [gamma, corners] = [dataOf(chunks, "gAMA", 4), dataOf(chunks, "cHRM", 32)];
  const primaries = corners && Array.from({ length: 8 }, (_, at) => viewOf(corners).getUint32(4 * at) / ONE);
  return { description: { exponent: gamma && exponentOf(gamma), primaries } };
}

/** There is none for an absurd gamma, or for 2.2, which programs write to mean sRGB. */
function exponentOf(gamma: Uint8Array): number | undefined {
  const exponent = ONE / viewOf(gamma).getUint32(0);
  return exponent < 100 && Math.abs(exponent - 2.2) > 0.03 ? exponent : undefined;
}

/** A damaged profile comes out empty, so that the user hears of it only if profiles are applied. */
function unpackedProfile(chunk: Uint8Array): Uint8Array {
  // The profile's name comes first, then a zero, and a byte for the method of compression.
  const packed = chunk.subarray(chunk.indexOf(0) + 2);
  const out = new Uint8Array(Math.min(MAX_PROFILE_BYTES, MAX_EXPANSION * packed.length));
  return attempt(() => unzlibSync(packed, { out })) ?? new Uint8Array(0);
}
