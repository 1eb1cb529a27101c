import { analyzeMask, analyzePoints } from "@bluenoise/analysis";
import { bestCandidate } from "@bluenoise/best-candidate";
import { createRandom } from "@bluenoise/core";
import { dither } from "@bluenoise/dither";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { inSeconds, ratio, warm, type Row } from "./measure.js";
import { unitP, unitPRow } from "./points.js";

export function* toolRows(): Generator<Row> {
  const [large, mask, points] = [voidAndCluster({ size: 1024 }), voidAndCluster(), bestCandidate({ count: 1e5 })];
  const random = createRandom(0);
  const image = { width: 4000, height: 3000, data: new Uint8ClampedArray(48e6).map(() => random.below(256)) };
  const [p, ofMask, ofPoints, dithering] = warm(
    unitP,
    () => analyzeMask(large),
    () => analyzePoints(points),
    () => dither(image, { mask }),
  );
  yield unitPRow(p);
  yield { job: "Analysing a 1024² mask", measured: inSeconds(ofMask), figure: `${ratio(ofMask / p)} P`, target: "≤ 5" };
  yield {
    job: "Analysing 100,000 points",
    measured: inSeconds(ofPoints),
    figure: `${ratio(ofPoints / p)} P`,
    target: "≤ 5",
  };
  yield {
    job: "Dithering 12 megapixels of RGBA",
    measured: inSeconds(dithering),
    figure: `${ratio((12 * p) / dithering)} megapixels in 1 P`,
    target: "≥ 50",
  };
}
