// Reads a texture at a UV as a GPU does at its finest level: the nearest pixel, or the four nearest, blended in linear light.

import type { Mesh, MeshTexture } from "@bluenoise/core";
import { linearFromSrgb } from "@bluenoise/core/kit";

/** Multiplies `light`, which is linear red, green and blue, by the texture's colour at a UV. */
export type Tint = (u: number, v: number, light: Float64Array) => void;

export type Wrap = NonNullable<MeshTexture["wrap"]>[number];

export const IDENTITY = [1, 0, 0, 1, 0, 0];
/** The linear light of each stored value, by the value that stands for white. */
const lightTables = new Map<number, Float64Array>();

export function tintOf(texture: MeshTexture, uvOrigin: Mesh["uvOrigin"]): Tint {
  const { image, transform = IDENTITY, wrap: [wrapU, wrapV] = [], isPixelated } = texture;
  const { width, height, channels, data } = image;
  const lightOf = lightTableFor(data instanceof Uint16Array ? 65535 : 255);
  const [a, b, c, d, e, f] = Array.from(transform);
  const isGrey = channels < 3;
  return (u, v, light) => {
    const alongU = a * u + c * v + e;
    const alongV = b * u + d * v + f;
    // The centres of the pixels lie at whole values of x and y.
    const x = alongU * width - 0.5;
    const y = (uvOrigin === "top" ? alongV : 1 - alongV) * height - 0.5;
    const column = isPixelated ? Math.round(x) : Math.floor(x);
    const row = isPixelated ? Math.round(y) : Math.floor(y);
    const rightShare = isPixelated ? 0 : x - column;
    const lowerShare = isPixelated ? 0 : y - row;
    const left = channels * wrapped(column, width, wrapU);
    const right = channels * wrapped(column + 1, width, wrapU);
    const upper = channels * width * wrapped(row, height, wrapV);
    const lower = channels * width * wrapped(row + 1, height, wrapV);
    for (let channel = 0; channel < 3; channel++) {
      const at = isGrey ? 0 : channel;
      const above = mix(lightOf[data[upper + left + at]], lightOf[data[upper + right + at]], rightShare);
      const below = mix(lightOf[data[lower + left + at]], lightOf[data[lower + right + at]], rightShare);
      light[channel] *= mix(above, below, lowerShare);
    }
  };
}

function lightTableFor(white: number): Float64Array {
  const table = lightTables.get(white) ?? new Float64Array(white + 1).map((_, value) => linearFromSrgb(value / white));
  lightTables.set(white, table);
  return table;
}

/** The pixel that stands for one that may lie beyond the image. */
export function wrapped(pixel: number, length: number, wrap: Wrap | undefined): number {
  if (wrap === "clamp") return Math.max(0, Math.min(length - 1, pixel));
  const period = wrap === "mirror" ? 2 * length : length;
  const place = ((pixel % period) + period) % period;
  return place < length ? place : period - 1 - place;
}

function mix(from: number, to: number, share: number): number {
  return from + share * (to - from);
}
