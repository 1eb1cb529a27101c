import type { Mesh } from "@bluenoise/core";
import { direction } from "@bluenoise/core/kit";

const SIDE = 64;
const wave = (turns: number): number => direction(turns % 1)[1];

/** A grid of quads over the unit square of u and v. */
function gridMesh(positionAt: (u: number, v: number) => number[]): Mesh {
  const uvs = Array.from({ length: (SIDE + 1) * (SIDE + 1) }, (_, at) => [
    (at % (SIDE + 1)) / SIDE,
    Math.floor(at / (SIDE + 1)) / SIDE,
  ]);
  const indices = Array.from({ length: SIDE * SIDE }, (_, quad) => {
    const corner = quad + Math.floor(quad / SIDE);
    return [corner, corner + SIDE + 1, corner + 1, corner + 1, corner + SIDE + 1, corner + SIDE + 2];
  });
  return { positions: uvs.flatMap(([u, v]) => positionAt(u, v)), indices: indices.flat(), uvs: uvs.flat() };
}

/** For trying the sampler without a file. */
export const SAMPLE_MESHES = new Map<string, () => Mesh>([
  [
    "torus",
    () =>
      gridMesh((u, v) => {
        const [[x, z], [out, y]] = [direction(u % 1), direction(v % 1)];
        return [x * (1 + 0.4 * out), 0.4 * y, z * (1 + 0.4 * out)];
      }),
  ],
  ["terrain", () => gridMesh((u, v) => [10 * u, wave(1.3 * u) * wave(1.1 * v) + 0.3 * wave(2 * u + 3 * v), 10 * v])],
]);
