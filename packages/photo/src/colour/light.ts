import type { Image } from "@bluenoise/core";
import { linearFromSrgb } from "@bluenoise/core/kit";
import { power } from "@bluenoise/internal/power";

/** The length of the table of sRGB's curve. */
const STEPS = 4096;

/** The highest value that a sample can have. */
export function whiteOf({ data }: Pick<Image, "data">): number {
  return data.BYTES_PER_ELEMENT === 2 ? 65535 : 255;
}

/** An array of zeros for samples of the image's depth. */
export function emptyLike({ data }: Pick<Image, "data">, length: number): Uint8Array | Uint16Array {
  return data.BYTES_PER_ELEMENT === 2 ? new Uint16Array(length) : new Uint8Array(length);
}

/** The linear light of each stored value from 0 to `white`, by sRGB's curve unless an exponent is given. */
export function lightTable(white: number, exponent?: number): Float32Array {
  return Float32Array.from({ length: white + 1 }, (_, value) =>
    exponent ? power(value / white, exponent) : linearFromSrgb(value / white),
  );
}

let srgbTable: Float64Array | undefined;

/** From light to sRGB, both from 0 to 1. Light beyond that is clipped. */
export function srgbFromLight(light: number): number {
  if (light <= 0.0031308) return light > 0 ? 12.92 * light : 0;
  if (!(light < 1)) return 1;
  // Against the square root of the light the curve is nearly straight, so interpolating a short table is exact to 16 bits.
  srgbTable ??= Float64Array.from({ length: STEPS + 1 }, (_, step) => 1.055 * power(step / STEPS, 2 / 2.4) - 0.055);
  const place = Math.sqrt(light) * STEPS;
  const step = place | 0;
  return srgbTable[step] + (place - step) * (srgbTable[step + 1] - srgbTable[step]);
}

/** Passes each colour sample through a table, in place. Alpha stays. */
export function mapColours({ channels, data }: Image, table: ArrayLike<number>): void {
  const colours = channels < 3 ? 1 : 3;
  for (let at = 0; at < data.length; at += channels)
    for (let colour = 0; colour < colours; colour++) data[at + colour] = table[data[at + colour]];
}
