import { bestCandidate } from "@bluenoise/best-candidate";
import { pointCount } from "@bluenoise/core";
import { poissonDisk, type PoissonDiskOptions } from "@bluenoise/poisson-disk";
import FastPoissonDiskSampling from "fast-2d-poisson-disk-sampling";
import PoissonDiskSampling from "poisson-disk-sampling";
import { inSeconds, ratio, warm, withPeakMemory, type Row } from "./measure.js";

/** The job whose time is the unit P. It returns its number of points. */
export const unitP = (): number => new PoissonDiskSampling({ shape: [1000, 1000], minDistance: 2 }).fill().length;

export function unitPRow(time: number): Row {
  return { job: "poisson-disk-sampling, 1000²", measured: inSeconds(time), figure: "1 P" };
}

/** Times jobs that return how many points they made. */
function rates(...jobs: (() => number)[]): { time: number; rate: number }[] {
  const counts = jobs.map(() => 0);
  return warm(...jobs.map((job, index) => () => (counts[index] = job()))).map((time, index) => ({
    time,
    rate: counts[index] / time,
  }));
}

export function* poissonDiskRows(): Generator<Row> {
  const ours = (options: PoissonDiskOptions) => () => pointCount(poissonDisk({ size: 1000, radius: 2, ...options }));
  const fast2d = (): number => new FastPoissonDiskSampling({ shape: [1000, 1000], radius: 2 }).fill().length;
  const peer3d = (): number => new PoissonDiskSampling({ shape: [100, 100, 100], minDistance: 2 }).fill().length;
  const contests = [
    {
      rival: "poisson-disk-sampling, 1000²",
      peer: unitP,
      methods: ["maximal", "bridson"],
      size: [1000, 1000],
    },
    {
      rival: "fast-2d-poisson-disk-sampling, 1000²",
      peer: fast2d,
      methods: ["dense"],
      size: [1000, 1000],
    },
    { rival: "poisson-disk-sampling, 100³", peer: peer3d, methods: ["bridson"], size: [100, 100, 100] },
  ] as const;
  for (const { rival, peer, methods, size } of contests) {
    const tenfold = size.map((length) => length * 10 ** (1 / size.length));
    const [theirs, ...own] = rates(
      peer,
      ...methods.flatMap((method) => [ours({ method, size }), ours({ method, size: tenfold })]),
    );
    yield {
      job: rival,
      measured: inSeconds(theirs.time),
      figure: `${ratio(theirs.rate / 1000)} thousand points a second`,
    };
    for (const [index, method] of methods.entries()) {
      const [usual, large] = own.slice(2 * index);
      yield {
        job: `\`${method}\``,
        measured: inSeconds(usual.time),
        figure: `${ratio(usual.rate / theirs.rate)} × its rate`,
      };
      yield {
        job: `\`${method}\`, ten times the points`,
        measured: inSeconds(large.time),
        figure: `${ratio(large.time / usual.time)} × as long`,
      };
    }
  }
  const { time, megabytes } = withPeakMemory("poisson-disk --size 7600 --radius 2 -o a.npy");
  yield {
    job: "10 million points, whole command, one run",
    measured: inSeconds(time),
    figure: `${megabytes} MB`,
  };
}

export function* bestCandidateRows(): Generator<Row> {
  const [p, usual, large] = warm(
    unitP,
    () => bestCandidate({ count: 1e5 }),
    () => bestCandidate({ count: 1e6 }),
  );
  yield unitPRow(p);
  yield { job: "100,000 points", measured: inSeconds(usual), figure: `${ratio(usual / p)} P` };
  yield {
    job: "A million points",
    measured: inSeconds(large),
    figure: `${ratio(large / usual)} × as long`,
  };
}
