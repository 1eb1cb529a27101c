import type { Helper } from "@bluenoise/core";
import { PointTransform } from "@bluenoise/core/fourier";
import { countFrequencies, forEachFrequency, pseudoAngle } from "../../shared/frequencies.js";
import type { TargetSpectrum } from "../spectra/spectrum.js";
import { binOf, relativeWeight } from "./frequency-bins.js";

/** The highest frequency that is matched. The presets are close to white noise beyond it. */
const REACH = 3;
/** The most waves across a square domain, and along a thin one. They bound the time, and finer grain is left as it is. */
const MOST_WAVES = 640;
const MOST_WAVES_ALONG = 100_000;
/** A bin's weight stops growing at about this frequency, or the few lowest bins would outweigh all others. */
const LOWEST_FREQUENCY = 0.05;

/**
 * A bin is a sector of a ring. Small bins follow the target closely, but each must hold several frequencies. So a width
 * is given both as a frequency and in `steps` between frequencies, and the larger counts. Found by trial.
 */
const RADIAL_BINS = { ring: { frequency: 0.025, steps: 1.5 }, arc: { frequency: 0.3, steps: 20 } };
const DIRECTIONAL_BINS = { ring: { frequency: 0.04, steps: 2.5 }, arc: { frequency: 0.04, steps: 2.5 } };

/** The frequencies of a 2D torus at which the periodogram is matched, on the CPU or the GPU. */
export interface MatchedFrequencies {
  transform: PointTransform;
  // For each frequency: where it is in the transform, the square of its correction, and its bin.
  indices: Int32Array;
  gains: Float32Array;
  bins: Int32Array;
  // For each bin: how many frequencies it has, their mean target, and the weight of their error.
  sizes: Float64Array;
  targets: Float64Array;
  weights: Float64Array;
}

/** The highest frequency that is matched. It is not lowered below `least` for the sake of time. */
export function matchedReach(size: readonly number[], count: number, least = 0): number {
  return Math.min(REACH, Math.max(least, MOST_WAVES / Math.sqrt(count)), MOST_WAVES_ALONG / Math.max(...size));
}

export function matchedFrequencies(
  { power, isDirectional }: TargetSpectrum,
  size: readonly number[],
  count: number,
  {
    helpers,
    reach = matchedReach(size, count),
    transform = new PointTransform([Math.floor(reach * size[0]), Math.floor(reach * size[1])], {
      isHalf: true,
      helpers,
    }),
  }: { helpers?: readonly Helper[]; reach?: number; transform?: PointTransform } = {},
): MatchedFrequencies {
  const { sectorCount, sectorAt } = polarSectors(reach, count, isDirectional ? DIRECTIONAL_BINS : RADIAL_BINS);
  const frequencies = countFrequencies(transform, size, reach);
  const indices = new Int32Array(frequencies);
  const gains = new Float32Array(frequencies);
  const bins = new Int32Array(frequencies);
  const sizes = new Float64Array(2 * sectorCount);
  const summedTargets = new Float64Array(sizes.length);
  const summedSquares = new Float64Array(sizes.length);
  let next = 0;
  forEachFrequency(transform, size, reach, (index, correction, fx, fy) => {
    const target = Math.max(0, power(fx, fy));
    const bin = binOf(sectorAt(fx, fy), target);
    indices[next] = index;
    gains[next] = correction * correction;
    bins[next++] = bin;
    sizes[bin]++;
    summedTargets[bin] += target;
    summedSquares[bin] += fx * fx + fy * fy;
  });
  const targets = summedTargets.map((sum, bin) => sum / (sizes[bin] || 1));
  const weights = targets.map((target, bin) =>
    sizes[bin] ? relativeWeight(target) / (summedSquares[bin] / sizes[bin] + LOWEST_FREQUENCY * LOWEST_FREQUENCY) : 0,
  );
  return { transform, indices, gains, bins, sizes, targets, weights };
}

/** Cuts the upper half of a disk of frequencies into rings, and each ring into sectors of about the same arc. */
function polarSectors(
  reach: number,
  count: number,
  shape: typeof RADIAL_BINS,
): { sectorCount: number; sectorAt: (fx: number, fy: number) => number } {
  const [ringWidth, arc] = [shape.ring, shape.arc].map(({ frequency, steps }) =>
    Math.max(frequency, steps / Math.sqrt(count)),
  );
  const sectorsIn = (ring: number): number => Math.ceil((Math.PI * (ring + 0.5) * ringWidth) / arc);
  const firstSectors = [0];
  for (let ring = 0; ring <= reach / ringWidth; ring++) firstSectors.push(firstSectors[ring] + sectorsIn(ring));
  return {
    sectorCount: firstSectors[firstSectors.length - 1],
    sectorAt: (fx, fy) => {
      const ring = Math.floor(Math.sqrt(fx * fx + fy * fy) / ringWidth);
      return firstSectors[ring] + Math.floor(pseudoAngle(fx, fy) * sectorsIn(ring));
    },
  };
}
