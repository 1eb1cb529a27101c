// A few balls on a floor, rendered with one ray for each pixel and frame. A vector mask aims the rays.

import type { VectorTexture } from "@bluenoise/core";

export const SCENE_SIZE = [200, 220];
/** x, y (up), z and the radius. */
const BALLS = [
  [-0.25, 1, 0.5, 1],
  [1.15, 0.5, -0.75, 0.5],
  [-1.2, 0.32, -1.15, 0.32],
];
const TILT = 0.62;
const LIGHT = unit([0.62, 0.75, 0.42]);
const LIGHT_RADIUS = 0.34;

function unit(vector: number[]): number[] {
  return vector.map((value) => value / Math.hypot(...vector));
}

/** Two directions at right angles to a third and to each other. */
function axesRound([x, y, z]: number[]): number[] {
  const [tx, ty, tz] = unit(Math.abs(x) < 0.9 ? [0, -z, y] : [z, 0, -x]);
  return [tx, ty, tz, y * tz - z * ty, z * tx - x * tz, x * ty - y * tx];
}

/** How far a ray goes before it meets a ball, or infinity. Its direction need not have a length of 1. */
function toBall(ball: number[], x: number, y: number, z: number, dx: number, dy: number, dz: number): number {
  const [ox, oy, oz] = [ball[0] - x, ball[1] - y, ball[2] - z];
  const along = ox * dx + oy * dy + oz * dz;
  const square = dx * dx + dy * dy + dz * dz;
  const inside = along * along - square * (ox * ox + oy * oy + oz * oz - ball[3] * ball[3]);
  return along > 0 && inside > 0 ? (along - Math.sqrt(inside)) / square : Infinity;
}

export class Scene {
  /** For each pixel: the place that it sees, the normal there, and two tangents. */
  private readonly hits: Float32Array;

  constructor([width, height] = SCENE_SIZE) {
    const [dy, dz] = [-Math.sin(TILT), Math.cos(TILT)];
    const pixel = 4.6 / Math.min(width, 1.25 * height);
    this.hits = new Float32Array(12 * width * height);
    for (let at = 0; at < width * height; at++) {
      const [u, v] = [((at % width) - width / 2) * pixel - 0.15, (height / 2 - Math.floor(at / width)) * pixel + 0.2];
      const [y, z] = [v * dz - 20 * dy, -v * dy - 20 * dz];
      const lengths = BALLS.map((ball) => toBall(ball, u, y, z, 0, dy, dz));
      const length = Math.min(-y / dy, ...lengths) - 1e-3;
      const place = [u, y + length * dy, z + length * dz];
      const ball = BALLS[lengths.findIndex((own) => own - 1e-3 === length)];
      const normal = ball ? unit(place.map((value, axis) => value - ball[axis])) : [0, 1, 0];
      this.hits.set([...place, ...normal, ...axesRound(normal)], 12 * at);
    }
  }

  /** Places in a square or a disk give soft shadows, and directions ambient occlusion. `texelOf` picks each pixel's. */
  render({ values, channels, data }: VectorTexture, texelOf: (pixel: number) => number): Float32Array {
    const { hits } = this;
    const [lx, ly, lz] = LIGHT;
    const side = axesRound(LIGHT).map((value) => value * LIGHT_RADIUS);
    const light = new Float32Array(hits.length / 12);
    for (let pixel = 0, at = 0; pixel < light.length; pixel++, at += 12) {
      const from = channels * texelOf(pixel);
      const [a, b, c] = [2 * data[from] - 1, 2 * data[from + 1] - 1, 2 * data[from + 2] - 1];
      const [nx, ny, nz] = [hits[at + 3], hits[at + 4], hits[at + 5]];
      // A direction on the sphere, added to the normal, is cosine-weighted.
      const up = values === "sphere" ? c + 1 : c;
      const dx = channels < 3 ? lx + a * side[0] + b * side[3] : up * nx + a * hits[at + 6] + b * hits[at + 9];
      const dy = channels < 3 ? ly + a * side[1] + b * side[4] : up * ny + a * hits[at + 7] + b * hits[at + 10];
      const dz = channels < 3 ? lz + a * side[2] + b * side[5] : up * nz + a * hits[at + 8] + b * hits[at + 11];
      const isOpen =
        dy > 0 && BALLS.every((ball) => toBall(ball, hits[at], hits[at + 1], hits[at + 2], dx, dy, dz) === Infinity);
      light[pixel] =
        channels < 3
          ? 0.04 + 0.04 * ny + Number(isOpen) * Math.max(0, nx * lx + ny * ly + nz * lz)
          : 0.03 + 0.85 * Number(isOpen);
    }
    return light;
  }
}

/** For each pixel of a frame, its texel in the mask; or a random one, which is white noise of the same values. */
export function texelPicker(
  { shape: [columns, rows = 1] }: VectorTexture,
  width: number,
  frame: number,
  isWhite: boolean,
): (pixel: number) => number {
  const start = frame * columns * rows;
  if (!isWhite) return (pixel) => start + (Math.floor(pixel / width) % rows) * columns + ((pixel % width) % columns);
  return (pixel) => {
    let hash = Math.imul(pixel + 0x1234567 * frame, 0x9e3779b1);
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    return start + (((hash ^ (hash >>> 16)) >>> 0) % (columns * rows));
  };
}

/** As the screen shows it. */
export const greyOf = (light: number): number => Math.round(255 * Math.min(1, light) ** 0.6);
