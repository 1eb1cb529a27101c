import { inSeconds, withPeakMemory, type Row } from "./measure.js";

export function* databaseRows(): Generator<Row> {
  const { time, megabytes } = withPeakMemory("database -o a", 3);
  yield {
    job: "`database`, all 1,744 files",
    measured: inSeconds(time),
    figure: `${megabytes} MB`,
  };
}
