import { surface } from "@bluenoise/surface";
import { CylinderGeometry, Mesh, TorusKnotGeometry, Vector3 } from "three";
import { MeshSurfaceSampler } from "three/addons/math/MeshSurfaceSampler.js";
import { asObj, saved } from "./inputs.js";
import { command, inScratchFolder, ratio, warm, type Row } from "./measure.js";
import { besideP, type Trial } from "./points.js";
import { row } from "./rows.js";

function whole(job: string, line: string, larger?: Trial["larger"]): Trial {
  return { job: `${job}, whole command`, run: command(line), larger };
}

export function* rendererRows(): Generator<Row> {
  const [knot, fine] = [360, 3600].map((rings) => new TorusKnotGeometry(1, 0.3, rings, 32));
  yield* inScratchFolder((folder) => {
    const [usual, large, slender] = [knot, fine, new CylinderGeometry(1, 1, 4, 1023)].map(
      (geometry, at) => `surface --mesh ${saved(folder, `${at}.obj`, asObj(geometry))} -o a.npy --count`,
    );
    const mask = "vector-mask --values cosine --frames 32 -o a.bin --size";
    return besideP([
      whole("`vector-mask`, 128² with 32 frames", `${mask} 128`, { "The same at 512²": command(`${mask} 512`) }),
      whole("`surface`, 100,000 points on a knot of 23,040 triangles", `${usual} 100000`, {
        "Ten times the points": command(`${usual} 1000000`),
        "Ten times the triangles": command(`${large} 100000`),
      }),
      whole("`surface --inside`, 100,000 points in the first knot", `${usual} 100000 --inside`),
      whole("10,000 points in a cylinder of 4,092 long triangles", `${slender} 10000 --inside`),
    ]);
  });
  const [theirs, ours] = warm(
    () => {
      const sampler = new MeshSurfaceSampler(new Mesh(knot)).build();
      const [position, normal] = [new Vector3(), new Vector3()];
      for (let point = 0; point < 1e5; point++) sampler.sample(position, normal);
    },
    () => surface({ mesh: { positions: knot.attributes.position.array, indices: knot.index?.array }, count: 1e5 }),
  );
  const figure = `${ratio(ours / theirs)} × faster than \`surface\``;
  yield row("three.js's MeshSurfaceSampler, which gives white noise", theirs, figure);
}
