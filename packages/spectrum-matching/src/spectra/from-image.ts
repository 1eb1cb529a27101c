import { InputError } from "@bluenoise/core";
import { brightnessMap, type ImageInput } from "@bluenoise/core/kit";
import { bilinear, type TargetSpectrum } from "./spectrum.js";

const SIDE = 192;

/** The image lies over ±`extent` along its longer side, made symmetric. Its mean brightness is white noise's power. */
export function spectrumFromImage(image: ImageInput, extent = 1.5): TargetSpectrum {
  const { width, height } = image;
  const brightness = brightnessMap("target", image, { size: [width, height], origin: [0, 0], wrap: [] });
  const [columns, rows] = [width, height].map((length) => Math.min(length, SIDE));
  const [sums, counts] = [new Float64Array(columns * rows), new Float64Array(columns * rows)];
  const stride = Math.ceil(Math.min(width, height) / (4 * SIDE));
  for (let y = 0; y < height; y += stride) {
    for (let x = 0; x < width; x += stride) {
      const cell = Math.floor((y * rows) / height) * columns + Math.floor((x * columns) / width);
      sums[cell] += brightness([x + 0.5, y + 0.5]);
      counts[cell]++;
    }
  }
  const means = sums.map((sum, cell) => sum / counts[cell]);
  const mean = means.reduce((a, b) => a + b) / means.length;
  if (mean === 0) throw new InputError("`target` is a black image, which has no power anywhere.", "target");
  const symmetric = means.map((value, cell) => (value + means[means.length - 1 - cell]) / 2 / mean);
  const [reachX, reachY] = [width, height].map((length) => (extent * length) / Math.max(width, height));
  return {
    isDetailed: true,
    power: (fx, fy) =>
      Math.abs(fx) > reachX || Math.abs(fy) > reachY
        ? 1
        : bilinear(symmetric, columns, ((fx / reachX + 1) * columns - 1) / 2, ((fy / reachY + 1) * rows - 1) / 2),
  };
}
