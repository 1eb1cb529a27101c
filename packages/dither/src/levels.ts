// Ordered dithering to evenly spaced levels, with a blue noise mask as the threshold array. Triangular noise follows
// Christoph Peters, "Free blue noise textures" (2016).
//
// 1. Find each value's position among the levels: 2.3 is three tenths of the way from level 2 to level 3.
// 2. Add the mask's noise at that pixel, and round down. Uniform noise then gives level 3 at three pixels in ten.
//
// Where we differ: by default positions are measured in linear light, so that an area keeps its brightness. Positions
// and noise are fixed-point integers from tables, so a sample costs an addition and a shift.

import { triangular } from "@bluenoise/core";
import { forEachBand, type Job } from "./job.js";
import { lightTable, OPAQUE, type Samples } from "./samples.js";
import { BITS, ONE, thresholdsOf, type Thresholds } from "./thresholds.js";

/** Returns RGBA, as one little-endian number for each pixel. */
export function maskToLevels(job: Job, levels: number, isTriangular: boolean): Int32Array<ArrayBuffer> {
  const { width, height, samples, mask, frame, linear } = job;
  const pixels = new Int32Array(width * height);
  const first = thresholdsOf(mask, frame, 0);
  const tables = new LevelTables(levels, samples.white, linear, isTriangular);
  // A grey picture uses one threshold for red, green and blue, so that it stays grey.
  const ownOf = (colour: number): Thresholds => (samples.colourStep ? thresholdsOf(mask, frame, colour) : first);
  const offsets = isTriangular ? [0, 1, 2].map((colour) => triangularOffsets(ownOf(colour), first)) : undefined;
  forEachBand(job, (top, bottom) => ditherRows(samples, tables, first, offsets, pixels, width, top, bottom));
  return pixels;
}

/** Look-up tables that depend on the options alone. A value's level is floor(position + noise). */
class LevelTables {
  /** The 8-bit value that is written for each level. */
  readonly outputs: Uint8Array;
  /** The position of each stored value among the levels, in fixed point. */
  readonly positions: Int32Array;
  /** A bit mask for each stored value: all ones if it gets triangular noise, and 0 if it gets uniform noise. */
  readonly isTriangular: Int32Array;

  constructor(levels: number, white: number, linear: boolean, wantsTriangular: boolean) {
    this.outputs = Uint8Array.from({ length: levels }, (_, level) => Math.round((255 * level) / (levels - 1)));
    const lights = Array.from(this.outputs, (output) => lightTable(255, linear)[output]);
    this.positions = new Int32Array(white + 1);
    this.isTriangular = new Int32Array(white + 1);
    let below = 0;
    lightTable(white, linear).forEach((light, value) => {
      while (below < levels - 2 && lights[below + 1] <= light) below++;
      const position = below + (light - lights[below]) / (lights[below + 1] - lights[below]);
      // Within half a level of black or white, triangular noise would be clipped, and would speckle them.
      const hasRoom = wantsTriangular && position > 0.5 && position < levels - 1.5;
      this.positions[value] = Math.round(
        ONE * (hasRoom ? positionUnderTriangular(lights, Math.round(position), light) : position),
      );
      this.isTriangular[value] = hasRoom ? -1 : 0;
    });
  }
}

/**
 * The position at which triangular noise gives this mean light. The noise reaches three levels, which are unevenly
 * spaced in light, so the position is the root of a quadratic.
 */
function positionUnderTriangular(lights: number[], nearest: number, light: number): number {
  const [down, up] = [lights[nearest] - lights[nearest - 1], lights[nearest + 1] - lights[nearest]];
  // With t from 0 to 1 across the level, the mean is lights[nearest] − down (1 − t)² / 2 + up t² / 2.
  const above = light - lights[nearest] + down / 2;
  return nearest - 0.5 + (2 * above) / (down + Math.sqrt(down * down + 2 * (up - down) * above));
}

/** Dithers the rows from `top` to `bottom`. With `offsets`, one for each colour, the noise is triangular. */
function ditherRows(
  { data, stride, colourStep }: Samples,
  { outputs, positions, isTriangular }: LevelTables,
  { width: maskWidth, height: maskHeight, values: uniform }: Thresholds,
  offsets: Int32Array[] | undefined,
  pixels: Int32Array,
  width: number,
  top: number,
  bottom: number,
): void {
  for (let y = top; y < bottom; y++) {
    const maskRow = (y % maskHeight) * maskWidth;
    for (let left = 0; left < width; left += maskWidth) {
      let to = y * width + left;
      for (
        let texel = maskRow, end = maskRow + Math.min(maskWidth, width - left), from = to * stride;
        texel < end;
        texel++, from += stride
      ) {
        const red = data[from];
        const green = data[from + colourStep];
        const blue = data[from + colourStep + colourStep];
        let redNoise = uniform[texel];
        let greenNoise = redNoise;
        let blueNoise = redNoise;
        if (offsets) {
          redNoise += offsets[0][texel] & isTriangular[red];
          greenNoise += offsets[1][texel] & isTriangular[green];
          blueNoise += offsets[2][texel] & isTriangular[blue];
        }
        pixels[to++] =
          outputs[(positions[red] + redNoise) >> BITS] |
          (outputs[(positions[green] + greenNoise) >> BITS] << 8) |
          (outputs[(positions[blue] + blueNoise) >> BITS] << 16) |
          OPAQUE;
      }
    }
  }
}

/**
 * For each texel, what to add to the `shared` uniform threshold to get triangular noise of ±1 level, drawn from `own`.
 * It includes the half level that turns rounding down into rounding to the nearest.
 */
function triangularOffsets(own: Thresholds, shared: Thresholds): Int32Array {
  return own.values.map(
    (value, texel) => Math.round(ONE * (triangular((value + 0.5) / ONE) + 0.5)) - shared.values[texel],
  );
}
