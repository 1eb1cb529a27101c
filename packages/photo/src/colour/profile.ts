// Applies an ICC profile with Little CMS.

import type { Image } from "@bluenoise/core";
import { textAt } from "@bluenoise/internal/bytes";
import { instantiate } from "lcms-wasm";
import wasm from "lcms-wasm/dist/lcms.wasm";
import { emscriptenSettings } from "@bluenoise/internal/emscripten";
import { emptyLike, mapColours, whiteOf } from "./light.js";

// Little CMS's numbers for colour spaces, a rendering intent and flags.
const [GREY, RGB] = [3, 4];
const RELATIVE_COLORIMETRIC = 1;
const [NO_OPTIMISING, BLACK_POINT_COMPENSATION] = [0x100, 0x2000];

const PIXELS_AT_ONCE = 65536;
const MAX_BYTES_PER_PIXEL = 8;
/** Profiles of sRGB differ a little from one another. One that moves samples by less than this on average counts as sRGB. */
const SRGB_TOLERANCE = 0.3 / 255;

type Samples = Uint8Array | Uint16Array;

/** Turns the image into sRGB, in place. It gives false where the profile is damaged, or is neither for greys nor for RGB. */
export async function convertByProfile(image: Image, profile: Uint8Array): Promise<boolean> {
  const space = textAt(profile, 16, 4);
  if (space !== "GRAY" && space !== "RGB ") return false;
  const profileColours = space === "GRAY" ? 1 : 3;
  const isGrey = profileColours === 1 || image.channels < 3;
  const lcms = await instantiate(await emscriptenSettings(wasm));
  // These are addresses in the instance's memory. Whatever could not be made has the address 0.
  const [input, output] = [0, 1].map(() => lcms._malloc(MAX_BYTES_PER_PIXEL * PIXELS_AT_ONCE));
  const stored = lcms._malloc(profile.length);
  lcms.HEAPU8.set(profile, stored);
  const opened = lcms._cmsOpenProfileFromMem(stored, profile.length);

  const { channels, data } = image;
  const sampleBytes = data.BYTES_PER_ELEMENT;
  const samplesAt = (address: number, length: number): Samples =>
    new (sampleBytes === 2 ? Uint16Array : Uint8Array)(lcms.HEAPU8.buffer as ArrayBuffer, address, length);
  const transformToSrgb = (hasAlpha: boolean): number => {
    const formatOf = (colours: number): number =>
      ((colours === 1 ? GREY : RGB) << 16) | (Number(hasAlpha) << 7) | (colours << 3) | sampleBytes;
    // Little CMS's optimised transforms for greys and for 16 bits are coarse in the shadows.
    const flags = BLACK_POINT_COMPENSATION | (isGrey || sampleBytes === 2 ? NO_OPTIMISING : 0);
    const srgb = lcms._cmsCreate_sRGBProfile();
    return lcms._cmsCreateTransform(opened, formatOf(profileColours), srgb, formatOf(3), RELATIVE_COLORIMETRIC, flags);
  };
  const transform = opened && transformToSrgb(false);
  if (!transform) return false;

  const probes = isGrey ? everyGrey(image, profileColours) : colourGrid(image);
  samplesAt(input, probes.length).set(probes);
  lcms._cmsDoTransform(transform, input, output, probes.length / profileColours);
  const results = samplesAt(output, (3 * probes.length) / profileColours);
  // Many photos carry a profile of sRGB itself. Their values stay exactly as they are.
  if (meanChange(probes, results) < SRGB_TOLERANCE * whiteOf(image)) return true;

  if (isGrey) {
    const greens = results.filter((_, at) => at % 3 === 1);
    mapColours(image, greens);
    return true;
  }
  const ofPixels = channels === 4 ? transformToSrgb(true) : transform;
  for (let at = 0; at < data.length; at += channels * PIXELS_AT_ONCE) {
    const part = data.subarray(at, at + channels * PIXELS_AT_ONCE);
    // A transform writes no alpha, so converting in place keeps it.
    samplesAt(input, part.length).set(part);
    lcms._cmsDoTransform(ofPixels, input, input, part.length / channels);
    part.set(samplesAt(input, part.length));
  }
  return true;
}

/** Each stored grey in turn, with this many samples for each. */
function everyGrey(image: Image, colours: number): Samples {
  return emptyLike(image, colours * (whiteOf(image) + 1)).map((_, at) => Math.floor(at / colours));
}

/** Every mixture of 16 even levels of red, green and blue. */
function colourGrid(image: Image): Samples {
  const step = whiteOf(image) / 15;
  return emptyLike(image, 3 * 16 ** 3).map((_, at) => step * ((Math.floor(at / 3) >> (4 * (at % 3))) & 15));
}

/** The results are RGB, and the probes are RGB or grey. */
function meanChange(probes: Samples, results: Samples): number {
  const resultsPerProbe = results.length / probes.length;
  let sum = 0;
  for (let at = 0; at < results.length; at++) sum += Math.abs(results[at] - probes[Math.floor(at / resultsPerProbe)]);
  return sum / results.length;
}
