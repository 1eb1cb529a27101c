import Ours from "@bluenoise/poisson-disk/compat";
import Theirs from "poisson-disk-sampling";
import { inSeconds, ratio, warm, type Row } from "./measure.js";

const ramp = ([x]: number[]): number => x / 400;
const waves = ([x, y]: number[]): number => 0.5 + 0.5 * Math.sin(x / 30) * Math.cos(y / 20);
const varying = { shape: [400, 400], minDistance: 1, maxDistance: 8 };

const CASES = {
  "2D": { shape: [400, 400], minDistance: 2 },
  "2D, `maxDistance` as `minDistance`, 10 tries": { shape: [500, 500], minDistance: 2, maxDistance: 2, tries: 10 },
  "2D, `maxDistance` ten times that": { shape: [400, 400], minDistance: 2, maxDistance: 20 },
  "1D": { shape: [100_000], minDistance: 2 },
  "3D": { shape: [50, 50, 50], minDistance: 2 },
  "4D": { shape: [16, 16, 16, 16], minDistance: 2 },
  "A ramp, `bias` 0": { ...varying, distanceFunction: ramp },
  "A ramp, `bias` 0.5": { ...varying, distanceFunction: ramp, bias: 0.5 },
  "A ramp, `bias` 1": { ...varying, distanceFunction: ramp, bias: 1 },
  "Waves from 2 to 3": { ...varying, minDistance: 2, maxDistance: 3, distanceFunction: waves },
  "Waves from 1 to 50, `bias` 1": {
    ...varying,
    shape: [2500, 2500],
    maxDistance: 50,
    distanceFunction: waves,
    bias: 1,
  },
  "A ramp in 3D": { shape: [60, 60, 60], minDistance: 2, maxDistance: 12, distanceFunction: ramp, bias: 0.5 },
};

export function* compatRows(): Generator<Row> {
  for (const [job, options] of Object.entries(CASES)) {
    const counts = [0, 0];
    const [theirs, ours] = warm(
      () => (counts[0] += new Theirs(options).fill().length),
      () => (counts[1] += new Ours(options).fill().length),
    );
    const figure = `${ratio(theirs / ours)} × faster, ${(100 * (counts[1] / counts[0])).toFixed(1)}% of its points`;
    yield { job, measured: inSeconds(ours), figure };
  }
}
