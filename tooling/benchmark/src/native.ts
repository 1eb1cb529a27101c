// Whole commands beside other programs that do the same job.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { analyzeSurface } from "@bluenoise/analysis";
import { decodePoints } from "@bluenoise/core/files";
import { decodePng, encodePng } from "@bluenoise/core/png";
import { surface } from "@bluenoise/surface";
import { Mesh, TorusKnotGeometry, Vector3 } from "three";
import { MeshSurfaceSampler } from "three/addons/math/MeshSurfaceSampler.js";
import { asObj, photoOf, saved } from "./inputs.js";
import { ifInstalled, withOpen3d } from "./installed.js";
import { command, inScratchFolder, ratio, warm, type Row } from "./measure.js";
import { contenderRows, ditherError, row } from "./rows.js";

const INKS = ["#000000", "#ffffff", "#ff0000", "#ffff00", "#0000ff", "#00ff00"];
const POINTS = 100_000;
const OPEN3D_SCRIPT = `mesh = open3d.io.read_triangle_mesh(sys.argv[1])
open3d.io.write_point_cloud(sys.argv[2], mesh.sample_points_poisson_disk(${POINTS}))`;

function ditherRows(folder: string): Row[] {
  const photo = photoOf(1600, 1200, 0);
  const [input, output] = [saved(folder, "photo.png", encodePng(photo)), join(folder, "dithered.png")];
  const ours = `dither ${input} --palette ${INKS.join()} -o ${output} --method`;
  const palette = ["(", ...INKS.map((ink) => `xc:${ink}`), "+append", "-write", "mpr:inks", "+delete", ")"];
  const remap = [input, ...palette, "-dither", "FloydSteinberg", "-remap", "mpr:inks", output];
  const contenders = {
    "`mask`": command(`${ours} mask`),
    "`search`": command(`${ours} search`),
    "ImageMagick, Floyd-Steinberg": ifInstalled("convert", ["-version"], ...remap),
  };
  const figure = (): string => ditherError(decodePng(readFileSync(output)), photo, ["1", "2"]);
  return contenderRows("1600x1200 in six inks", contenders, figure);
}

function surfaceRows(folder: string): Row[] {
  const knot = new TorusKnotGeometry(1, 0.3, 180, 16);
  const [input, output] = [saved(folder, "knot.obj", asObj(knot)), join(folder, "points.ply")];
  const mesh = { positions: knot.attributes.position.array, indices: knot.index?.array };
  const contenders = {
    "`surface`": command(`surface --mesh ${input} --count ${POINTS} -o ${output}`),
    "Open3D, `sample_points_poisson_disk`": withOpen3d(OPEN3D_SCRIPT, input, output),
  };
  const rows = contenderRows("100,000 points on a knot", contenders, () => {
    const { figures } = analyzeSurface(decodePoints(readFileSync(output)), mesh);
    return `\`relative_min\` ${figures.relative_min.toFixed(2)}`;
  });
  const [theirs, ours] = warm(
    () => {
      const sampler = new MeshSurfaceSampler(new Mesh(knot)).build();
      const [position, normal] = [new Vector3(), new Vector3()];
      for (let point = 0; point < POINTS; point++) sampler.sample(position, normal);
    },
    () => surface({ mesh, count: POINTS }),
  );
  const figure = `white noise, at ${ratio(ours / theirs)} × the speed of \`surface\``;
  return [...rows, row("The same from code: three.js's MeshSurfaceSampler", theirs, figure)];
}

export function* nativeRows(): Generator<Row> {
  yield* inScratchFolder(ditherRows);
  yield* inScratchFolder(surfaceRows);
}
