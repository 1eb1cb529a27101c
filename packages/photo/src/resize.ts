import type { Image, Report } from "@bluenoise/core";
import { emptyLike, lightTable, srgbFromLight, whiteOf } from "./colour/light.js";

/** The stretch of the source, in pixels, that `length` new ones are to show. */
export interface Span {
  start: number;
  extent: number;
  length: number;
}

interface Taps {
  /** For each new pixel, its first source pixel, and where its weights start. One more ends the last. */
  firsts: Int32Array;
  offsets: Int32Array;
  weights: Float32Array;
}

/** Catmull and Rom's cubic, in linear light. Colours are weighted by their alpha, so that hidden ones do not show. */
export function resize(image: Image, across: Span, down: Span, report: Report): Image {
  const { width, channels, data } = image;
  const white = whiteOf(image);
  const lights = lightTable(white);
  const colours = channels < 3 ? 1 : 3;
  const [columns, rows] = [tapsOf(across, width), tapsOf(down, image.height)];
  const result = emptyLike(image, across.length * down.length * channels);
  const [wide, sum] = [new Float32Array(width * channels), new Float32Array(across.length * channels)];
  // Source rows at the new width, as long as a new row needs them.
  const narrowed = new Map<number, Float32Array>();
  const narrow = (y: number): Float32Array => {
    for (let at = 0, from = y * wide.length; at < wide.length; at++) wide[at] = lights[data[from + at]];
    for (let at = 0; channels > colours && at < wide.length; at += channels) {
      const opacity = (wide[at + colours] = data[y * wide.length + at + colours] / white);
      for (let colour = 0; colour < colours; colour++) wide[at + colour] *= opacity;
    }
    return narrowed.set(y, filterRow(wide, columns, channels)).get(y) as Float32Array;
  };

  for (let y = 0; y < down.length; y++) {
    for (const old of narrowed.keys()) if (old < rows.firsts[y]) narrowed.delete(old);
    sum.fill(0);
    for (let tap = rows.offsets[y], source = rows.firsts[y]; tap < rows.offsets[y + 1]; tap++, source++)
      addScaled(sum, narrowed.get(source) ?? narrow(source), rows.weights[tap]);
    for (let at = 0, to = y * sum.length; at < sum.length; at += channels, to += channels) {
      const opacity = channels > colours ? Math.max(1e-9, sum[at + colours]) : 1;
      for (let colour = 0; colour < colours; colour++)
        result[to + colour] = white * srgbFromLight(sum[at + colour] / opacity) + 0.5;
      if (channels > colours) result[to + colours] = white * Math.min(1, opacity) + 0.5;
    }
    if (y % 16 === 0) report(y / down.length);
  }
  return { width: across.length, height: down.length, channels, data: result };
}

function addScaled(sum: Float32Array, row: Float32Array, weight: number): void {
  for (let at = 0; at < sum.length; at++) sum[at] += weight * row[at];
}

function filterRow(row: Float32Array, { firsts, offsets, weights }: Taps, channels: number): Float32Array {
  const result = new Float32Array(firsts.length * channels);
  for (let x = 0; x < firsts.length; x++) {
    for (let channel = 0; channel < channels; channel++) {
      let sum = 0;
      for (
        let tap = offsets[x], end = offsets[x + 1], at = firsts[x] * channels + channel;
        tap < end;
        tap++, at += channels
      )
        sum += weights[tap] * row[at];
      result[x * channels + channel] = sum;
    }
  }
  return result;
}

function tapsOf({ start, extent, length }: Span, pixels: number): Taps {
  const stretch = Math.max(1, extent / length);
  const firsts = new Int32Array(length);
  const offsets = new Int32Array(length + 1);
  const weights = new Float32Array(length * (Math.ceil(4 * stretch) + 1));
  for (let index = 0; index < length; index++) {
    const centre = start + ((index + 0.5) * extent) / length - 0.5;
    const first = (firsts[index] = Math.max(0, Math.floor(centre - 2 * stretch) + 1));
    const count = Math.min(pixels, Math.ceil(centre + 2 * stretch)) - first;
    const own = Array.from({ length: count }, (_, tap) => cubic(Math.abs(first + tap - centre) / stretch));
    const total = own.reduce((a, b) => a + b);
    weights.set(
      own.map((weight) => weight / total),
      offsets[index],
    );
    offsets[index + 1] = offsets[index] + count;
  }
  return { firsts, offsets, weights };
}

function cubic(x: number): number {
  return x < 1 ? (1.5 * x - 2.5) * x * x + 1 : ((2.5 - 0.5 * x) * x - 4) * x + 2;
}
