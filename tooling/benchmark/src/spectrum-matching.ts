import { spectrumMatching, stipple } from "@bluenoise/spectrum-matching";
import { RAMP } from "./inputs.js";
import { ratio, warm, withPeakMemory, type Row } from "./measure.js";
import { unitP, unitPRow } from "./points.js";
import { row } from "./rows.js";

export function* spectrumMatchingRows(): Generator<Row> {
  const targets = ["blue", "ccvt", "step", "green", "pink", "red", "magenta"] as const;
  const [p, stippling, ...times] = warm(
    unitP,
    () => stipple(RAMP),
    ...targets.map((target) => () => spectrumMatching({ count: 5000, target })),
  );
  yield unitPRow(p);
  yield* times.map((time, index) => row(`\`${targets[index]}\`, 5,000 points`, time, `${ratio(time / p)} P`));
  for (const target of ["blue", "green"] as const) {
    const { time, megabytes } = withPeakMemory(`spectrum-matching --count 100000 --target ${target} -o a.npy`);
    const figure = `${ratio(time / times[targets.indexOf(target)])} × as long, ${megabytes} MB`;
    yield row(`\`${target}\`, 100,000 points, whole command, one run`, time, figure);
  }
  yield row("Stippling a 512² ramp in 20,000 dots", stippling, `${ratio(stippling / p)} P`);
}
