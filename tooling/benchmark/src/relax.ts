import { encodePng } from "@bluenoise/core/png";
import { RAMP, saved } from "./inputs.js";
import { command, inScratchFolder, type Row } from "./measure.js";
import { besideP, type Trial } from "./points.js";

function trial(name: string, line: string, count: number): Trial {
  return {
    job: `${name}, ${count.toLocaleString("en")} points, whole command`,
    run: command(`${line} --count ${count} -o a.npy`),
    larger: { "Ten times as many": command(`${line} --count ${10 * count} -o a.npy`) },
  };
}

export function* relaxRows(): Generator<Row> {
  yield* inScratchFolder((folder) => {
    const stipple = `stipple ${saved(folder, "ramp.png", encodePng(RAMP))} --method relax`;
    return besideP([trial("`relax`", "relax", 4096), trial("`stipple --method relax`", stipple, 20_000)]);
  });
}
