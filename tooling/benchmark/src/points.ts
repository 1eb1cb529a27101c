import { pointCount } from "@bluenoise/core";
import { poissonDisk } from "@bluenoise/poisson-disk";
import PoissonDiskSampling from "poisson-disk-sampling";
import { ratio, warm, type Row } from "./measure.js";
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
}

export function besideP(trials: Trial[]): Row[] {
  const [p, ...times] = warm(unitP, ...trials.map(({ run }) => run));
  const rows = trials.map(({ job, quality }, index) =>
    row(job, times[index], `${ratio(times[index] / p)} P${quality ? `; ${quality()}` : ""}`),
  );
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

export function* diskRows(): Generator<Row> {
  const disks = (size: number, radii: string) => () => pointCount(poissonDisk({ size, disks: radii }));
  const [p, three, near, far] = rates(unitP, disks(1392, "4,2,1"), disks(1200, "4,1"), disks(1200, "100,1"));
  yield unitPRow(p.time);
  yield row("100,000 disks of radius 4, 2 and 1", three.time, `${ratio(three.time / p.time)} P`);
  yield row("Disks of radius 100 and 1", far.time, `${ratio(near.rate / far.rate)} × the cost of each at 4 and 1`);
}
