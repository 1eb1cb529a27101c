import { createRandom } from "@bluenoise/core";
import { saved } from "./inputs.js";
import { command, inScratchFolder, ratio, warm, type Row } from "./measure.js";
import { unitP, unitPRow } from "./points.js";
import { row } from "./rows.js";

type Ring = number[][];

const random = createRandom(1);
const ringOf = (...values: number[]): Ring => values.flatMap((x, at) => (at % 2 ? [] : [[x, values[at + 1]]]));
const square = (x: number, y: number, side: number): Ring => ringOf(x, y, x + side, y, x + side, y + side, x, y + side);

/** A shape with a ragged coast. */
function island(x: number, y: number, radius: number, vertices: number): Ring {
  const phases = Array.from({ length: 8 }, () => 2 * Math.PI * random.float());
  return Array.from({ length: vertices }, (_, vertex) => {
    const angle = (2 * Math.PI * vertex) / vertices;
    const own = phases.reduce((sum, phase, k) => sum + (0.2 * Math.sin((2 << k) * angle + phase)) / 1.5 ** k, 1);
    return [x + radius * own * Math.cos(angle), y + radius * own * Math.sin(angle)];
  });
}

const scattered = (count: number, make: (u: number, v: number) => Ring): Ring[] =>
  Array.from({ length: count }, () => make(random.float(), random.float()));

function jobs(): [string, Ring[], string][] {
  const world = scattered(300, (u, v) => island(320 * u - 160, 130 * v - 65, 0.3 + 10 * random.float() ** 3, 300));
  const islands = scattered(500, (u, v) => island(100 * u, 100 * v, 0.5, 40));
  return [
    ["10 points in a triangle", [ringOf(0, 0, 100, 0, 50, 80)], "--count 10"],
    ["50 points on 200 islets", scattered(200, (u, v) => island(100 * u, 100 * v, 1.2, 3)), "--count 50"],
    ["3,500 points on two far islands", [square(0, 0, 0.1), square(60, 40, 0.1)], "--radius 0.002"],
    ["A diagonal road, 14,000 radii long", [ringOf(0, 0, 20, 0, 50020, 50000, 50000, 50000)], "--radius 5"],
    ["100 points on a world of 300 polygons", world, "--count 100"],
    ["The same on the sphere", world, "--count 100 --geographic"],
    ["The same, 50 km apart", world, "--radius 50km"],
    ["500 islands over 100 times their width, about 30,000 points", islands, "--radius 0.105"],
    ["The same, exactly 30,000", islands, "--count 30000"],
  ];
}

/** Each job with each method. The slowest of the three is given. */
export function* mapRows(): Generator<Row> {
  yield* inScratchFolder((folder) => {
    const all = jobs();
    const commands = all.flatMap(([, rings, flags], index) => {
      const coordinates = rings.map((ring) => [[...ring, ring[0]]]);
      const path = saved(folder, `${index}.geojson`, JSON.stringify({ type: "MultiPolygon", coordinates }));
      return ["maximal", "bridson", "dense"].map((method) =>
        command(`poisson-disk --polygon ${path} ${flags} --method ${method} -o a.csv`),
      );
    });
    const [p, ...times] = warm(unitP, ...commands);
    const rows = all.map(([job], index) => {
      const time = Math.max(...times.slice(3 * index, 3 * index + 3));
      return row(job, time, `${ratio(time / p)} P`);
    });
    return [unitPRow(p), ...rows];
  });
}
