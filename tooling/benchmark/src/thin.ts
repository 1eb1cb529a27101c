// Thinning beside CloudCompare and Open3D. Each is timed only if it is installed.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createDomain, createRandom, pointCount } from "@bluenoise/core";
import { decodePoints, encodePoints } from "@bluenoise/core/files";
import { direction, PointTree } from "@bluenoise/core/kit";
import { saved } from "./inputs.js";
import { ifInstalled, withOpen3d } from "./installed.js";
import { command, inScratchFolder, withPeakMemory, type Row } from "./measure.js";
import { besideP } from "./points.js";
import { contenderRows, row } from "./rows.js";

const RADIUS = 0.01;
const OPEN3D_SCRIPT = `cloud = open3d.io.read_point_cloud(sys.argv[1])
open3d.io.write_point_cloud(sys.argv[2], cloud.voxel_down_sample(${RADIUS}))`;

/** A file of random points on the unit sphere. */
function sphere(count: number, format: "npy" | "ply"): Uint8Array {
  const random = createRandom(0);
  const coordinates = new Float64Array(3 * count);
  for (let index = 0; index < count; index++) {
    const z = 2 * random.float() - 1;
    coordinates.set([...direction(random.float()).map((part) => part * Math.sqrt(1 - z * z)), z], 3 * index);
  }
  const domain = createDomain({ origin: -2, size: [4, 4, 4], wrap: false });
  return Buffer.concat([...encodePoints({ domain, coordinates }, format)]);
}

/** How many points a file has, and the least distance between them in radii. */
function spacingIn(path: string): string {
  const points = decodePoints(readFileSync(path));
  const shifted = points.coordinates.map((value) => value + 2);
  const tree = new PointTree([4, 4, 4], [false, false, false]);
  let leastSquared = Infinity;
  for (let index = 0; index < pointCount(points); index++) {
    tree.add(shifted, 3 * index);
    if (tree.nearestTo(index)) leastSquared = Math.min(leastSquared, tree.foundDistances[0]);
  }
  return `${pointCount(points).toLocaleString("en")} points, at least ${(Math.sqrt(leastSquared) / RADIUS).toFixed(2)} radii apart`;
}

function fromNpy(folder: string): Row[] {
  const [million, tenMillion] = [1e6, 1e7].map((count) => saved(folder, `${count}.npy`, sphere(count, "npy")));
  const line = (path: string, goal = `--radius ${RADIUS}`): string => `thin ${path} ${goal} -o a.npy`;
  const rows = besideP([
    { job: "A million points from `.npy`, by radius", run: command(line(million)) },
    { job: "The same, to a count of 50,000", run: command(line(million, "--count 50000")) },
  ]);
  const { time, megabytes } = withPeakMemory(line(tenMillion));
  return [...rows, row("Ten million by radius, one run", time, `${megabytes} MB`)];
}

function fromPly(folder: string): Row[] {
  const [input, output] = [saved(folder, "in.ply", sphere(1e6, "ply")), join(folder, "out.ply")];
  const silent = ["-SILENT", "-AUTO_SAVE", "OFF"];
  const subsample = ["-O", input, "-SS", "SPATIAL", `${RADIUS}`];
  const save = ["-C_EXPORT_FMT", "PLY", "-SAVE_CLOUDS", "FILE", output];
  const contenders = {
    "`thin`": command(`thin ${input} --radius ${RADIUS} --format ply -o ${output}`),
    "CloudCompare, `-SS SPATIAL`": ifInstalled("CloudCompare", silent, ...silent, ...subsample, ...save),
    "Open3D, `voxel_down_sample`": withOpen3d(OPEN3D_SCRIPT, input, output),
  };
  return contenderRows("From PLY to PLY", contenders, () => spacingIn(output));
}

export function* thinRows(): Generator<Row> {
  yield* inScratchFolder(fromNpy);
  yield* inScratchFolder(fromPly);
}
