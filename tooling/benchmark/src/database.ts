import { withPeakMemory, type Row } from "./measure.js";
import { row } from "./rows.js";

export function* databaseRows(): Generator<Row> {
  const { time, megabytes } = withPeakMemory("database -o a", 3);
  yield row("`database`, all 1,744 files", time, `${megabytes} MB`);
}
