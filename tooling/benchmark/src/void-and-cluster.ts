import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { BlueNoiseGenerator } from "three-gpu-pathtracer/src/textures/blueNoise/BlueNoiseGenerator.js";
import { command, inSeconds, ratio, seconds, warm, type Row } from "./measure.js";
import { unitP, unitPRow } from "./points.js";

function peer(size: number): () => unknown {
  return () => Object.assign(new BlueNoiseGenerator(), { size }).generate();
}

export function* voidAndClusterRows(): Generator<Row> {
  const ours = (flags: string, file = "a.png"): (() => unknown) => command(`void-and-cluster ${flags} -o ${file}`);
  const [p, volume] = warm(unitP, ours("--size 64x64x64", "a.ktx2"));
  yield unitPRow(p);
  yield { job: "64³, whole command", measured: inSeconds(volume), figure: `${ratio(volume / p)} P` };

  const peerAt256 = seconds(peer(256));
  const [at256] = warm(() => voidAndCluster({ size: 256 }));
  yield {
    job: "three-gpu-pathtracer, 256², one run",
    measured: inSeconds(peerAt256),
    figure: `${ratio(peerAt256 / p)} P`,
  };
  yield {
    job: "256², in process",
    measured: inSeconds(at256),
    figure: `${ratio(peerAt256 / at256)} × faster`,
  };
}
