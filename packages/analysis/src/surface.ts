import { createRandom, InputError, type Mesh, type RunOptions } from "@bluenoise/core";
import { asPointSet, PointTree, type PointsInput } from "@bluenoise/core/kit";
import { latticeSpacing } from "./distances.js";
import { analyzePoints, verdictFromDistances, type PointAnalysis } from "./points.js";

const PROBES_PER_POINT = 60;
const MOST_PROBES = 1_000_000;

/**
 * Measures points that lie on a mesh. Their distances count against the mesh's area, and not the volume round it.
 * The `gap` is the largest that random probes of the mesh find, so it may be a few percent short.
 *
 * @example
 * const { relative_min, gap } = analyzeSurface(surface({ mesh }), mesh).figures;
 */
export function analyzeSurface(input: PointsInput, mesh: Mesh, run: RunOptions = {}): PointAnalysis {
  const points = asPointSet(input, run);
  const { size, origin } = points.domain;
  if (size.length !== 3) throw new InputError(`Points on a mesh have 3 coordinates, not ${size.length}.`);
  const area = areaOf(mesh);
  const domain = { size, origin, wrap: [false, false, false] };
  const analysis = analyzePoints({ ...points, domain }, run);
  const { count, min_distance, relative_mean } = analysis.figures;
  const inVolume = latticeSpacing(3) * Math.cbrt((size[0] * size[1] * size[2]) / count);
  const onMesh = latticeSpacing(2) * Math.sqrt(area / count);

  const tree = new PointTree(size, domain.wrap);
  const local = points.coordinates.map((x, at) => x - origin[at % 3]);
  for (let at = 0; at < local.length; at += 3) tree.add(local, at);
  const probes = Math.min(MOST_PROBES, PROBES_PER_POINT * count);
  const figures = {
    ...analysis.figures,
    ...{ low: NaN, peak: NaN, effective_nyquist: NaN, anisotropy_db: NaN, prefixes: [] },
    relative_min: min_distance / onMesh,
    relative_mean: (relative_mean * inVolume) / onMesh,
    packing: (count * Math.PI * (min_distance / 2) ** 2) / area,
    gap: largestGap(tree, origin, mesh, probes / area) / min_distance,
  };
  return {
    kind: "points",
    verdict: verdictFromDistances(figures, 2),
    figures,
    curves: { radial: [], anisotropy: [], angular: [], differential: [] },
    pictures: { points: analysis.pictures.points },
  };
}

/** Gives each triangle's first corner, its two edges from there, and its area. */
function eachTriangle(
  { positions, indices }: Mesh,
  visit: (corner: number[], u: number[], v: number[], area: number) => void,
): void {
  const corners = indices?.length ?? positions.length / 3;
  for (let at = 0; at + 2 < corners; at += 3) {
    const [a, b, c] = [at, at + 1, at + 2].map((corner) => 3 * (indices?.[corner] ?? corner));
    const [u, v] = [b, c].map((other) => [0, 1, 2].map((axis) => positions[other + axis] - positions[a + axis]));
    const area = Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]) / 2;
    visit([positions[a], positions[a + 1], positions[a + 2]], u, v, area);
  }
}

function areaOf(mesh: Mesh): number {
  let sum = 0;
  if (mesh?.positions?.length > 0) eachTriangle(mesh, (_corner, _u, _v, area) => (sum += area));
  if (sum > 0 && sum < Infinity) return sum;
  throw new InputError("`mesh` must have triangles with an area, whose positions are all finite numbers.", "mesh");
}

function largestGap(tree: PointTree, origin: readonly number[], mesh: Mesh, probesPerArea: number): number {
  const [random, probe] = [createRandom(0), new Float64Array(3)];
  let [owed, largest] = [0, 0];
  eachTriangle(mesh, (corner, u, v, area) => {
    for (owed += area * probesPerArea; owed >= 1; owed--) {
      const [out, across] = [Math.sqrt(random.float()), random.float()];
      for (let axis = 0; axis < 3; axis++)
        probe[axis] = corner[axis] - origin[axis] + out * ((1 - across) * u[axis] + across * v[axis]);
      if (tree.nearest(probe)) largest = Math.max(largest, tree.foundDistances[0]);
    }
  });
  return Math.sqrt(largest);
}
