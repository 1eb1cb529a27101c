import { InputError, type Random } from "@bluenoise/core";
import { direction } from "@bluenoise/core/kit";
import { LARGEST } from "./disks.js";
import type { Triangles } from "./triangles.js";

export type Weights = ArrayLike<number> | ((position: number[], normal: number[]) => number);

const [PROBES, GUIDES] = [8192, 16384];
const LEAST_WEIGHT = 1 / (LARGEST * LARGEST);

/** Where on the mesh points may stand, and how densely. */
export class Ground {
  /** For each face, the usable area up to its end. */
  readonly areasUpTo: Float64Array;
  readonly area: number;
  /** The box round the usable faces. */
  readonly low = [Infinity, Infinity, Infinity];
  readonly high = [-Infinity, -Infinity, -Infinity];
  readonly longestEdge: number = 0;
  readonly meanWeight: number = 1;
  private largestWeight = 1;
  /** The faces at evenly spaced shares of the area, between which a search need look. */
  private readonly guide = new Int32Array(GUIDES + 1);

  constructor(
    readonly triangles: Triangles,
    readonly weights: Weights | undefined,
    up: readonly number[],
    maxSlope: number | undefined,
    random: Random,
  ) {
    const { corners, mesh, count } = triangles;
    const listed = typeof weights === "function" ? undefined : weights;
    if (listed && listed.length !== mesh.positions.length / 3)
      throw new InputError(
        `\`weights\` has ${listed.length} numbers, and the mesh has ${mesh.positions.length / 3} vertices.`,
        "weights",
      );
    for (let vertex = 0; listed && vertex < listed.length; vertex++)
      this.largestWeight = Math.max(this.largestWeight, checked(listed[vertex], `vertex ${vertex}`));
    const leastRise = maxSlope === undefined ? -Infinity : direction(maxSlope / 360)[0] - 1e-9;

    this.areasUpTo = new Float64Array(count);
    let area = 0;
    for (let face = 0; face < count; this.areasUpTo[face++] = area) {
      triangles.load(face);
      if (!(triangles.area > 0) || (maxSlope !== undefined && this.riseOf(face, up) < leastRise)) continue;
      if (listed && triangles.mix(listed, 1, 0, face, 0.25, 0.25) === 0) continue;
      area += triangles.area;
      // Along an axis, which is near enough.
      for (let at = 0; at < 9; at++)
        this.longestEdge = Math.max(this.longestEdge, Math.abs(corners[at] - corners[(at + 3) % 9]));
      for (let at = 0; at < 9; at++) {
        if (corners[at] < this.low[at % 3]) this.low[at % 3] = corners[at];
        if (corners[at] > this.high[at % 3]) this.high[at % 3] = corners[at];
      }
    }
    this.area = area;
    if (!(area > 0 && area < Infinity)) {
      const cause =
        maxSlope !== undefined
          ? "is flat enough for `maxSlope`; check `up`"
          : listed
            ? "has a weight above 0"
            : "has an area";
      throw new InputError(`No triangle of the mesh ${cause}.`, "mesh");
    }
    for (let step = 0, face = 0; step <= GUIDES; this.guide[step++] = face)
      while (face < count - 1 && this.areasUpTo[face] <= (step / GUIDES) * area) face++;
    if (!weights) return;
    const probes = Array.from({ length: PROBES }, (_, probe) => {
      const [face, root] = [this.loadAt((probe + 0.5) / PROBES), Math.sqrt(random.float())];
      const u = root * random.float();
      return this.rawWeight(face, u, root - u);
    });
    this.largestWeight = Math.max(this.largestWeight, ...probes);
    const counted = probes.map((weight) => weight && Math.max(LEAST_WEIGHT, weight / this.largestWeight));
    this.meanWeight = (counted.reduce((a, b) => a + b) || 1) / PROBES;
  }

  /** Loads and gives the face at this share of the area. */
  loadAt(share: number): number {
    const { areasUpTo } = this;
    const step = Math.floor(share * GUIDES);
    let low = this.guide[step];
    for (let high = this.guide[step + 1], wanted = share * this.area; low < high;) {
      const middle = (low + high) >> 1;
      if (areasUpTo[middle] > wanted) high = middle;
      else low = middle + 1;
    }
    this.triangles.load(low);
    return low;
  }

  /** On the loaded face: how many radii a point there keeps others away, or 0 where none may stand. */
  spacingAt(face: number, u: number, v: number): number {
    if (!this.weights) return 1;
    const weight = this.rawWeight(face, u, v) / this.largestWeight;
    return weight > 0 ? 1 / Math.sqrt(Math.max(LEAST_WEIGHT, Math.min(1, weight))) : 0;
  }

  private rawWeight(face: number, u: number, v: number): number {
    const { weights = [], triangles } = this;
    if (typeof weights !== "function") return triangles.mix(weights, 1, 0, face, u, v);
    const position = [0, 1, 2].map((axis) => triangles.along(axis, u, v));
    const weight = weights(position, [...triangles.normal]);
    return weight >= 0 && weight < Infinity && typeof weight === "number"
      ? weight
      : checked(weight, `(${position.join(", ")})`);
  }

  /** The mesh's own normals, where it has them, say which side is the outside. */
  private riseOf(face: number, up: readonly number[]): number {
    const { triangles } = this;
    const {
      normal,
      mesh: { normals, normalIndices },
    } = triangles;
    const agreement = normals
      ? normal.reduce(
          (sum, own, axis) => sum + own * triangles.mix(normals, 3, axis, face, 1 / 3, 1 / 3, normalIndices),
          0,
        )
      : 1;
    return (agreement < 0 ? -1 : 1) * (normal[0] * up[0] + normal[1] * up[1] + normal[2] * up[2]);
  }
}

function checked(weight: unknown, where: string): number {
  if (typeof weight === "number" && weight >= 0 && weight < Infinity) return weight;
  throw new InputError(`\`weights\` must be finite and at least 0, not ${weight} at ${where}.`, "weights");
}
