import { bestCandidate } from "@bluenoise/best-candidate";
import { pointCount } from "@bluenoise/core";
import { poissonDisk, type PoissonDiskOptions } from "@bluenoise/poisson-disk";
import FastPoissonDiskSampling from "fast-2d-poisson-disk-sampling";
import PoissonDiskSampling from "poisson-disk-sampling";
import { ratio, seconds, warm, withPeakMemory, type Row } from "./measure.js";
import { row, type Job } from "./rows.js";

/** The job whose time is the unit P. It returns its number of points. */
export const unitP = (): number => new PoissonDiskSampling({ shape: [1000, 1000], minDistance: 2 }).fill().length;

export function unitPRow(time: number): Row {
  return row("poisson-disk-sampling, 1000²", time, "1 P");
}

/** A job whose time is given in P. */
export interface Trial {
  job: string;
  run: Job;
  /** What is said of its result. */
  quality?(): string;
  /** Larger jobs of its kind, by name. Each runs once, and its time is given against this one's. */
  larger?: Record<string, Job>;
}

export function besideP(trials: Trial[]): Row[] {
  const [p, ...times] = warm(unitP, ...trials.map(({ run }) => run));
  const rows = trials.flatMap(({ job, quality, larger = {} }, index) => [
    row(job, times[index], `${ratio(times[index] / p)} P${quality ? `; ${quality()}` : ""}`),
    ...Object.entries(larger).map(([name, run]) => {
      const time = seconds(run);
      return row(`${name}, one run`, time, `${ratio(time / times[index])} × as long`);
    }),
  ]);
  return [unitPRow(p), ...rows];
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
    { rival: "poisson-disk-sampling, 1000²", peer: unitP, methods: ["maximal", "bridson"], size: [1000, 1000] },
    { rival: "fast-2d-poisson-disk-sampling, 1000²", peer: fast2d, methods: ["dense"], size: [1000, 1000] },
    { rival: "poisson-disk-sampling, 100³", peer: peer3d, methods: ["bridson"], size: [100, 100, 100] },
  ] as const;
  for (const { rival, peer, methods, size } of contests) {
    const tenfold = size.map((length) => length * 10 ** (1 / size.length));
    const [theirs, ...own] = rates(
      peer,
      ...methods.flatMap((method) => [ours({ method, size }), ours({ method, size: tenfold })]),
    );
    yield row(rival, theirs.time, `${ratio(theirs.rate / 1000)} thousand points a second`);
    for (const [index, method] of methods.entries()) {
      const [usual, large] = own.slice(2 * index);
      yield row(`\`${method}\``, usual.time, `${ratio(usual.rate / theirs.rate)} × its rate`);
      yield row(`\`${method}\`, ten times the points`, large.time, `${ratio(large.time / usual.time)} × as long`);
    }
  }
  const disks = (size: number, radii: string) => () => pointCount(poissonDisk({ size, disks: radii }));
  const [p, three, near, far] = rates(unitP, disks(1392, "4,2,1"), disks(1200, "4,1"), disks(1200, "100,1"));
  yield row("100,000 disks of radius 4, 2 and 1", three.time, `${ratio(three.time / p.time)} P`);
  yield row("Disks of radius 100 and 1", far.time, `${ratio(near.rate / far.rate)} × the cost of each at 4 and 1`);
  const { time, megabytes } = withPeakMemory("poisson-disk --size 7600 --radius 2 -o a.npy");
  yield row("10 million points, whole command, one run", time, `${megabytes} MB`);
}

export function* bestCandidateRows(): Generator<Row> {
  const [p, usual, large] = warm(unitP, ...[1e5, 1e6].map((count) => () => bestCandidate({ count })));
  yield unitPRow(p);
  yield row("100,000 points", usual, `${ratio(usual / p)} P`);
  yield row("A million points", large, `${ratio(large / usual)} × as long`);
}
