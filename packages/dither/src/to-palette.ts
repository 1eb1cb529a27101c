// Dithering to any palette. The method is ours.
//
// 1. Write each pixel's colour as a mix: a few palette colours, with shares that average to it (mixing/).
// 2. Lay the shares end to end from dark to light, and let the mask's threshold at the pixel pick one of them.
// 3. For `method: "search"`, improve that picture by direct binary search (search/).

import { fromDarkToLight, PaletteMixes } from "./mixing/palette-mixes.js";
import { HueKeeper } from "./panel/hue-keeper.js";
import { PanelMapping } from "./panel/panel-mapping.js";
import { OPAQUE, toGrey } from "./samples.js";
import { search } from "./search/search.js";
import { isOneBit, rareInkDots, shadowDotsOf } from "./search/shadow-dots.js";
import { thresholdsOf } from "./thresholds.js";
import { forEachBand, type Job } from "./job.js";

/** The part of a search's progress bar that the masked picture takes. */
const MASK_PROGRESS = 0.05;

interface PaletteMethod {
  mixing: "exact" | "near" | "brightness";
  mapping?: "clip" | "panel";
  keepHue?: boolean;
  searches: boolean;
}

/** Returns the index of each pixel's colour in the palette. A colour that is listed twice gets its first index. */
export function toPalette(job: Job, palette: readonly number[], method: PaletteMethod): Uint8Array {
  const { mixing, mapping, keepHue, searches } = method;
  const { width, height, mask, frame, linear, report } = job;
  // Under `mixing: "brightness"` the colours, from dark to light, stand for evenly spaced greys.
  const ramp = mixing === "brightness" ? fromDarkToLight(palette, linear) : undefined;
  const samples = ramp && job.samples.colourStep ? toGrey(job.samples, linear) : job.samples;
  // A ramp spans the picture's tones already, so it needs no mapping.
  const Mapping = keepHue ? HueKeeper : PanelMapping;
  const panel = mapping === "panel" && !ramp ? new Mapping(palette, linear) : undefined;
  const mixes = new PaletteMixes(
    ramp ? greysOf(ramp.length) : palette,
    samples,
    width,
    linear,
    mixing === "near",
    panel,
  );
  const indices = new Uint8Array(width * height);
  const thresholds = thresholdsOf(mask, frame, 0);
  const share = searches ? MASK_PROGRESS : 1;
  forEachBand({ ...job, report: (fraction) => report(share * fraction) }, (top, bottom) => {
    for (let y = top; y < bottom; y++) mixes.ditherRow(y, thresholds, indices);
  });
  if (searches) {
    const oneBitDots = linear && isOneBit(mixes.colours, panel !== undefined) ? shadowDotsOf(thresholds) : undefined;
    const rest = (fraction: number): void => report(share + (1 - share) * fraction);
    search({ width, height, indices, shadowDots: keepHue ? rareInkDots : oneBitDots }, mixes, { ...job, report: rest });
  }
  const places = Uint8Array.from(ramp ?? mixes.colours, (colour) => palette.indexOf(colour));
  for (let pixel = 0; pixel < indices.length; pixel++) indices[pixel] = places[indices[pixel]];
  return indices;
}

/**
 * Direct binary search to levels. Where all combinations of levels fit in a palette of 256 colours, they are searched
 * as that palette. Otherwise each channel is searched alone, as a grey picture.
 */
export function searchLevels(job: Job, levels: number): Int32Array<ArrayBuffer> {
  const { samples, report } = job;
  const method = { mixing: "exact", searches: true } as const;
  const greys = greysOf(levels);
  if (isGrey(job)) return pixelsOf(toPalette(job, greys, method), greys);
  if (levels * levels * levels <= 256) {
    const cube = greys.flatMap((red) =>
      greys.flatMap((green) => greys.map((blue) => (red & 0xff0000) | (green & 0xff00) | (blue & 255))),
    );
    return pixelsOf(toPalette(job, cube, method), cube);
  }
  const pixels = new Int32Array(job.width * job.height).fill(OPAQUE);
  for (const channel of [0, 1, 2]) {
    const own = { ...samples, data: samples.data.subarray(channel), colourStep: 0 };
    const indices = toPalette(
      { ...job, samples: own, report: (fraction) => report((channel + fraction) / 3) },
      greys,
      method,
    );
    for (let pixel = 0; pixel < pixels.length; pixel++) pixels[pixel] |= (greys[indices[pixel]] & 255) << (8 * channel);
  }
  return pixels;
}

/** Looks the indices up in the palette. Returns RGBA, as one little-endian number for each pixel. */
export function pixelsOf(indices: Uint8Array, palette: readonly number[]): Int32Array<ArrayBuffer> {
  const table = Int32Array.from(
    palette,
    (colour) => (colour >> 16) | (colour & 0xff00) | ((colour & 255) << 16) | OPAQUE,
  );
  const pixels = new Int32Array(indices.length);
  for (let pixel = 0; pixel < pixels.length; pixel++) pixels[pixel] = table[indices[pixel]];
  return pixels;
}

function greysOf(levels: number): number[] {
  return Array.from({ length: levels }, (_, level) => 0x010101 * Math.round((255 * level) / Math.max(1, levels - 1)));
}

/** Whether every pixel is grey. A count of the channels does not tell, since a grey JPEG is decoded to RGB. */
function isGrey({ samples: { data, stride, colourStep } }: Job): boolean {
  for (let at = 0; at < data.length && colourStep; at += stride)
    if (data[at] !== data[at + 1] || data[at] !== data[at + 2]) return false;
  return true;
}
