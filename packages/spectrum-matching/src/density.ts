import type { Domain } from "@bluenoise/core";
import { brightnessMap, checkedDensity, type Density, type LocalFrame } from "@bluenoise/core/kit";
import { pixelAt, type Raster } from "./field.js";

type MayStand = (x: number, y: number) => boolean;

export function mayStandOn(raster: Raster, frame: LocalFrame, given?: Density): MayStand {
  return (x, y) =>
    pixelAt(raster, frame.size, x, y) > 0 &&
    (typeof given !== "function" || given(frame.position(Float64Array.of(x, y))) > 0);
}

/** The mean of a raster that lies over `size`, in a square of this side. `asPointsSee` weighs each pixel by its value. */
export function meansAround(
  { width, height, values }: Raster,
  size: readonly number[],
  side: number,
  asPointsSee = false,
): (x: number, y: number) => number {
  const spanOf = (x: number, pixels: number, length: number): number[] =>
    [-0.5, 0.5].map((half) => Math.max(0, Math.min(pixels - 1, Math.floor(((x + half * side) / length) * pixels))));
  return (x, y) => {
    const [[left, right], [top, bottom]] = [spanOf(x, width, size[0]), spanOf(y, height, size[1])];
    const stride = 1 + ((right - left) >> 4);
    let [sum, weights] = [0, 0];
    for (let row = top; row <= bottom; row += stride) {
      for (let at = row * width + left; at <= row * width + right; at += stride) {
        sum += asPointsSee ? values[at] * values[at] : values[at];
        weights += asPointsSee ? values[at] : 1;
      }
    }
    return sum && sum / weights;
  };
}

export function flatPixels(size: readonly number[]): Raster {
  const [width, height] = size.map((length) => Math.ceil(2 * length));
  return { width, height, values: new Float32Array(width * height).fill(1) };
}

/** A function can be 0 in part of a pixel, but is known not to be at its centre. */
export function ontoDensity(
  points: Float64Array,
  size: readonly number[],
  { width, height }: Raster,
  mayStand: MayStand,
): Float64Array {
  return points.map((x, at) => {
    const pixel = size[at & 1] / (at & 1 ? height : width);
    return mayStand(points[at & ~1], points[at | 1]) ? x : (Math.floor(x / pixel) + 0.5) * pixel;
  });
}

export function rasterOf(density: Density, domain: Domain, size: readonly number[]): Raster {
  const longest = Math.max(...size);
  const [width, height] =
    typeof density === "function"
      ? size.map((length) => Math.ceil(length * Math.max(2, 512 / longest)))
      : [density.width, density.height];
  const brightness = typeof density === "function" ? undefined : brightnessMap("density", density, domain);
  const exact = new Float64Array(width * height).map((_, pixel) => {
    const position = [((pixel % width) + 0.5) / width, (Math.floor(pixel / width) + 0.5) / height].map(
      (share, axis) => domain.origin[axis] + share * domain.size[axis],
    );
    const value = brightness ? 1 - brightness(position) : (density as (position: number[]) => number)(position);
    return checkedDensity(value, position);
  });
  const largest = exact.reduce((a, b) => Math.max(a, b)) || 1;
  return { width, height, values: Float32Array.from(exact, (value) => value / largest) };
}
