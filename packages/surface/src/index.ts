import {
  createDomain,
  createRandom,
  defineSampler,
  InputError,
  option,
  withHints,
  type Mesh,
  type OptionsInput,
  type ParsedOptions,
  type PointSet,
  type Random,
  type Report,
  type RunOptions,
  type SurfaceData,
} from "@bluenoise/core";
import { Cover, FULL_DENSITY } from "./cover.js";
import { DISK } from "./disks.js";
import { Ground, type Weights } from "./ground.js";
import { Triangles } from "./triangles.js";

const isList = (value: unknown): boolean => Array.isArray(value) || ArrayBuffer.isView(value);

const options = withHints(
  {
    mesh: option.checked("The triangles", {
      isValid: (value): value is Mesh =>
        isList((value as Mesh | null)?.positions) && isList((value as Mesh).indices ?? []),
      form: "code",
      expected: "{ positions, indices }, as flat arrays",
    }),
    radius: option.number("The least distance between two points", { above: 0, default: undefined }),
    count: option.number("Exactly this many points (default: 10000, unless there is a radius)", {
      integer: true,
      min: 1,
      max: 10_000_000,
      default: undefined,
    }),
    weights: option.checked("How dense the points are, from 0 for none to 1", {
      isValid: (value): value is Weights => typeof value === "function" || isList(value),
      form: "code",
      expected: "a number for each vertex, or a function of a position and a normal",
    }),
    maxSlope: option.number("Keeps points off faces that are steeper", { min: 0, max: 180, default: undefined }),
    up: option.checked("Which way is up, for the slope: an axis such as z or -y, or a vector (default: y)", {
      isValid: (value): value is string | readonly number[] =>
        typeof value === "string"
          ? /^[+-]?[xyz]$/i.test(value)
          : Array.isArray(value) && value.length === 3 && value.every(Number.isFinite) && value.some(Boolean),
      form: "numbers",
      expected: "x, y or z, or three numbers",
    }),
    twoSided: option.flag("Let the two faces of a thin sheet ignore each other", { default: false }),
    seed: option.seed(),
  },
  {
    radius: { label: "Least distance", replaces: ["count"] },
    count: { label: "Points", range: [1000, 100_000], replaces: ["radius"] },
    maxSlope: { label: "Steepest slope", unit: "degrees", range: [0, 90] },
    up: { placeholder: "y|z|x,y,z", when: { maxSlope: true } },
    twoSided: { advanced: true },
  },
);

export type SurfaceOptions = OptionsInput<typeof options> & { mesh: Mesh };
export type SurfacePoints = PointSet & { surface: SurfaceData };

export const surfacePlugin = defineSampler({
  name: "surface",
  summary: "Points that keep a distance, on a triangle mesh",
  options,
  sample,
});

/**
 * Spreads Poisson disk points over triangles. No two are closer than `radius` in space, and no gap is left.
 * `surface` gives each point's face, barycentric weights and normal, and its UV and colour where the mesh has them.
 *
 * - `mesh`: `{ positions, indices }`, as a three.js BufferGeometry holds them. `normals`, `uvs` and `colours` may join them.
 * - `radius`, or an exact `count`: 10000. `seed`: 0.
 * - `weights`: for each vertex, or a function. `maxSlope` in degrees, with `up`: "y". `twoSided`: false.
 *
 * @example
 * const mesh = { positions: geometry.attributes.position.array, indices: geometry.index?.array };
 * const { coordinates, surface: { normals } } = surface({ mesh, count: 5000, maxSlope: 30 });
 */
export function surface(input: SurfaceOptions, run?: RunOptions): SurfacePoints {
  return surfacePlugin.generate(input, run) as SurfacePoints;
}

function sample(
  { mesh, radius, count, weights, maxSlope, up = "y", twoSided, seed }: ParsedOptions<typeof options>,
  report: Report,
): Omit<SurfacePoints, "kind"> {
  if (!mesh) throw new InputError("`mesh` is required.", "mesh");
  if (radius && count) throw new InputError("Give `radius` or `count`, not both.", "count");
  const random = createRandom(seed);
  const vector =
    typeof up === "string"
      ? [..."xyz"].map((axis) => Number(up.toLowerCase().endsWith(axis)) * (up[0] === "-" ? -1 : 1))
      : up;
  const length = Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0));
  const ground = new Ground(
    new Triangles(mesh),
    weights,
    vector.map((value) => value / length),
    maxSlope,
    random,
  );
  const coverAt = (own: number): Cover => new Cover(ground, own, twoSided, random, report);
  const wanted = count ?? 10_000;
  // On a hair, the length holds more points than the area does.
  const guess = Math.max(
    Math.sqrt((FULL_DENSITY * ground.area * ground.meanWeight) / wanted),
    weights ? 0 : (0.7 * ground.longestEdge) / wanted,
  );
  const cover = radius ? coverAt(radius) : coverOfAbout(wanted, guess, coverAt);
  return pointsOf(ground, cover, keptOf(cover, radius ? cover.disks.count : wanted, random));
}

/** One with at least this many points, and few more. */
function coverOfAbout(count: number, radius: number, coverAt: (radius: number) => Cover): Cover {
  let best: Cover | undefined;
  radius *= 0.998;
  for (let turn = 0; turn < (best ? 6 : 40); turn++) {
    const cover = coverAt(radius);
    const found = cover.disks.count;
    if (found >= count && !(best && best.disks.count <= found)) best = cover;
    if (best && best.disks.count <= (1.025 + 0.005 * turn) * count) break;
    if (found === 0 && turn > 2) break;
    radius *= Math.sqrt(Math.max(found < 4 ? 0.25 : 0, found / (1.012 * count + 0.3 * turn)));
  }
  if (!best) throw new InputError("There is no room for points, as `weights` are 0 nearly everywhere.", "weights");
  return best;
}

/** What is too many is taken at random from those that filled gaps, which are the most hemmed in. */
function keptOf({ disks, darts }: Cover, count: number, random: Random): Uint32Array {
  const order = new Uint32Array(disks.count).map((_, index) => index);
  const first = disks.count - darts >= 2 * (disks.count - count) ? darts : 0;
  // The shuffle also keeps the order of the triangles out of the order of the points.
  for (let index = disks.count - 1; index > first; index--) {
    const other = first + random.below(index - first + 1);
    [order[index], order[other]] = [order[other], order[index]];
  }
  return order.subarray(0, count);
}

function pointsOf(
  { triangles, low, high }: Ground,
  { disks, places }: Cover,
  kept: Uint32Array,
): Omit<SurfacePoints, "kind"> {
  const { normals, normalIndices, uvs, uvIndices, colours } = triangles.mesh;
  const mixed = (values: ArrayLike<number>, width: number, indices?: ArrayLike<number>): Float32Array => {
    const result = new Float32Array(width * kept.length);
    for (let at = 0; at < result.length; at++) {
      const place = 3 * kept[Math.floor(at / width)];
      result[at] = triangles.mix(
        values,
        width,
        at % width,
        places[place],
        places[place + 1],
        places[place + 2],
        indices,
      );
    }
    return result;
  };
  const surface: SurfaceData = {
    faces: kept.map((index) => places[3 * index]),
    barycentrics: new Float32Array(3 * kept.length),
    normals: normals ? mixed(normals, 3, normalIndices) : new Float32Array(3 * kept.length),
    ...(uvs && { uvs: mixed(uvs, 2, uvIndices) }),
    ...(colours && { colours: mixed(colours, 3) }),
  };
  const coordinates = new Float64Array(3 * kept.length);
  kept.forEach((index, point) => {
    const [own, at] = [surface.normals, 3 * point];
    const length = Math.sqrt(own[at] * own[at] + own[at + 1] * own[at + 1] + own[at + 2] * own[at + 2]);
    for (let axis = 0; axis < 3; axis++) {
      coordinates[at + axis] = disks.values[DISK * index + axis];
      own[at + axis] = length > 1e-6 ? own[at + axis] / length : disks.values[DISK * index + 4 + axis];
      surface.barycentrics[at + axis] = axis
        ? places[3 * index + axis]
        : Math.max(0, 1 - places[3 * index + 1] - places[3 * index + 2]);
    }
  });
  // A flat mesh needs some thickness, and a point may lie on the far wall.
  const slack =
    1e-6 * Math.max(...high.map((x, axis) => x - low[axis])) + 1e-14 * Math.max(...high, ...low.map((x) => -x));
  const domain = createDomain({
    origin: low.map((x) => x - slack),
    size: high.map((x, axis) => x - low[axis] + 2 * slack),
    wrap: false,
  });
  return { domain, coordinates, surface };
}
