import { spectrumMatching, stipple } from "@bluenoise/spectrum-matching";
import { inSeconds, ratio, warm, withPeakMemory, type Row } from "./measure.js";
import { unitP, unitPRow } from "./points.js";

export function* spectrumMatchingRows(): Generator<Row> {
  const targets = ["blue", "ccvt", "step", "green", "pink", "red", "magenta"] as const;
  const ramp = { width: 512, height: 512, data: new Uint8Array(512 * 512).map((_, i) => (i % 512) / 2) };
  const [p, stippling, ...times] = warm(
    unitP,
    () => stipple(ramp),
    ...targets.map((target) => () => spectrumMatching({ count: 5000, target })),
  );
  yield unitPRow(p);
  for (const [index, target] of targets.entries()) {
    yield {
      job: `\`${target}\`, 5,000 points`,
      measured: inSeconds(times[index]),
      figure: `${ratio(times[index] / p)} P`,
    };
  }
  for (const target of ["blue", "green"] as const) {
    const { time, megabytes } = withPeakMemory(`spectrum-matching --count 100000 --target ${target} -o a.npy`);
    const figure = `${ratio(time / times[targets.indexOf(target)])} × as long, ${megabytes} MB`;
    yield {
      job: `\`${target}\`, 100,000 points, whole command, one run`,
      measured: inSeconds(time),
      figure,
    };
  }
  yield {
    job: "Stippling a 512² ramp in 20,000 dots",
    measured: inSeconds(stippling),
    figure: `${ratio(stippling / p)} P`,
  };
}
