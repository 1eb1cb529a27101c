import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { BlueNoiseGenerator } from "three-gpu-pathtracer/src/textures/blueNoise/BlueNoiseGenerator.js";
import { bestOf, command, commandTwice, inSeconds, ratio, seconds, warm, type Row } from "./measure.js";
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

  for (const flags of ["--size 2048", "--size 1024 --channels 4", "--size 512 --count 32"]) {
    const twice = commandTwice(`void-and-cluster ${flags} --threads 1`);
    const [one, two, apart] = bestOf(5, ours(`${flags} --threads 1`), ours(`${flags} --threads 2`), twice);
    yield {
      job: `\`${flags}\`, 2 threads`,
      measured: inSeconds(two),
      figure: `${ratio(one / two)} × 1 thread`,
    };
    yield {
      job: "The most that two cores give: two such commands at once, on 1 thread each",
      measured: inSeconds(apart),
      figure: `${ratio((2 * one) / apart)} × 1 thread`,
    };
  }
}
