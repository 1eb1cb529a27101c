import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { encodePng } from "@bluenoise/core/png";
import { bestOf, command, inScratchFolder, inSeconds, ratio, type Row } from "./measure.js";
import { unitP, unitPRow } from "./points.js";

export function* relaxRows(): Generator<Row> {
  yield* inScratchFolder((folder) => {
    const ramp = join(folder, "ramp.png");
    writeFileSync(
      ramp,
      encodePng({
        width: 512,
        height: 512,
        channels: 1,
        data: new Uint8Array(512 * 512).map((_, at) => (at % 512) / 2),
      }),
    );
    const jobs = [
      { name: "`relax`", line: "relax", count: 4096 },
      { name: "`stipple --method relax`", line: `stipple ${ramp} --method relax`, count: 20_000 },
    ];
    const [p, ...times] = bestOf(
      3,
      unitP,
      ...jobs.map(({ line, count }) => command(`${line} --count ${count} -o a.npy`)),
    );
    return [
      unitPRow(p),
      ...jobs.flatMap(({ name, line, count }, index) => {
        const [larger] = bestOf(1, command(`${line} --count ${10 * count} -o a.npy`));
        return [
          {
            job: `${name}, ${count.toLocaleString("en")} points, whole command`,
            measured: inSeconds(times[index]),
            figure: `${ratio(times[index] / p)} P`,
          },
          {
            job: "Ten times as many, one run",
            measured: inSeconds(larger),
            figure: `${ratio(larger / times[index])} × as long`,
          },
        ];
      }),
    ];
  });
}
