import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { surface } from "@bluenoise/surface";
import { CylinderGeometry, Mesh, TorusKnotGeometry, Vector3 } from "three";
import { MeshSurfaceSampler } from "three/addons/math/MeshSurfaceSampler.js";
import { asObj } from "./inputs.js";
import { bestOf, command, inScratchFolder, inSeconds, ratio, warm, type Row } from "./measure.js";
import { unitP, unitPRow } from "./points.js";

export function* rendererRows(): Generator<Row> {
  const [knot, fine] = [360, 3600].map((rings) => new TorusKnotGeometry(1, 0.3, rings, 32));
  yield* inScratchFolder((folder) => {
    const [usual, large, slender] = [knot, fine, new CylinderGeometry(1, 1, 4, 1023)].map((geometry, at) => {
      writeFileSync(join(folder, `${at}.obj`), asObj(geometry));
      return `surface --mesh ${join(folder, `${at}.obj`)} -o a.npy --count`;
    });
    const mask = "vector-mask --values cosine --frames 32 -o a.bin --size";
    const [p, ofMask, ofMesh, ofInside, ofSlender] = bestOf(
      3,
      unitP,
      command(`${mask} 128`),
      command(`${usual} 100000`),
      command(`${usual} 100000 --inside`),
      command(`${slender} 10000 --inside`),
    );
    const whole = (job: string, time: number): Row => ({
      job: `${job}, whole command`,
      measured: inSeconds(time),
      figure: `${ratio(time / p)} P`,
    });
    const larger = (job: string, line: string, than: number): Row => {
      const [time] = bestOf(1, command(line));
      return { job: `${job}, one run`, measured: inSeconds(time), figure: `${ratio(time / than)} × as long` };
    };
    return [
      unitPRow(p),
      whole("`vector-mask`, 128² with 32 frames", ofMask),
      larger("The same at 512²", `${mask} 512`, ofMask),
      whole("`surface`, 100,000 points on a knot of 23,040 triangles", ofMesh),
      larger("Ten times the points", `${usual} 1000000`, ofMesh),
      larger("Ten times the triangles", `${large} 100000`, ofMesh),
      whole("`surface --inside`, 100,000 points in the first knot", ofInside),
      whole("10,000 points in a cylinder of 4,092 long triangles", ofSlender),
    ];
  });
  const [theirs, ours] = warm(
    () => {
      const [sampler, position, normal] = [
        new MeshSurfaceSampler(new Mesh(knot)).build(),
        new Vector3(),
        new Vector3(),
      ];
      for (let point = 0; point < 1e5; point++) sampler.sample(position, normal);
    },
    () => surface({ mesh: { positions: knot.attributes.position.array, indices: knot.index.array }, count: 1e5 }),
  );
  yield {
    job: "three.js's MeshSurfaceSampler, which gives white noise",
    measured: inSeconds(theirs),
    figure: `${ratio(ours / theirs)} × faster than \`surface\``,
  };
}
