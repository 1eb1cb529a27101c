// A spectrum as curves. The radially averaged power and the anisotropy are those of Ulichney, "Dithering with Blue
// Noise" (1988): the mean of the power in each ring of frequencies, and its variance over the squared mean.
// The mean by direction shows which way an anisotropic pattern leans.

import { ringsOf } from "./rings.js";
import { signedIndex, type Curve, type Spectrum, type SpectrumCurves } from "./spectrum.js";

/** A ring of fewer frequencies gives too rough a variance, so it has no anisotropy. */
const LEAST_RING_SIZE = 12;
/** Half a sector is cut into sectors of 10 degrees. The other half mirrors it. */
const SECTORS = 18;

export function curvesOf(spectrum: Spectrum): SpectrumCurves {
  const { width, sizes, means, meanSquares } = ringsOf(spectrum);
  const filled = (least: number): number[] => [...means.keys()].filter((ring) => sizes[ring] >= least);
  const relativeVariance = (ring: number): number => Math.max(1e-6, meanSquares[ring] / means[ring] ** 2 - 1);
  return {
    radial: filled(1).map((ring) => [ring * width, means[ring]]),
    anisotropy: filled(LEAST_RING_SIZE)
      .filter((ring) => means[ring] > 1e-9)
      .map((ring) => [ring * width, 10 * Math.log10(relativeVariance(ring))]),
    angular: angularMeans(spectrum),
  };
}

/** The mean power in each sector, in the plane of the first two axes and within the largest disc that fits there. */
function angularMeans({ shape: [width, height = 1], steps, power, reach }: Spectrum): Curve {
  const [sums, counts] = [new Float64Array(SECTORS), new Float64Array(SECTORS)];
  const limit = Math.min(reach, (steps[0] * width) / 2, (steps[1] * height) / 2) ** 2;
  for (let row = 0; 2 * row < height && height > 1; row++) {
    const y = row * steps[1];
    const sectorAt = (k: number): number => Math.round((Math.atan2(y, k * steps[0]) / Math.PI) * SECTORS);
    // The angle only falls along a row, so a run whose ends are in one sector lies wholly in it.
    const addRun = (first: number, last: number, sector: number, lastSector: number): void => {
      if (sector === lastSector) {
        const start = row * width + (first < 0 ? width : 0);
        let sum = 0;
        for (let at = start + first; at <= start + last; at++) sum += power[at];
        sums[sector % SECTORS] += sum;
        counts[sector % SECTORS] += last - first + 1;
        return;
      }
      const middle = (first + last) >> 1;
      addRun(first, middle, sector, sectorAt(middle));
      addRun(middle + 1, last, sectorAt(middle + 1), lastSector);
    };
    let most = Math.min(width >> 1, Math.ceil(Math.sqrt(Math.max(0, limit - y * y)) / steps[0]) + 1);
    while (most >= 0 && (most * steps[0]) ** 2 + y * y > limit) most--;
    const runs = [
      [-most, -1],
      [row ? 0 : 1, signedIndex(most, width) < 0 ? most - 1 : most],
    ];
    for (const [first, last] of runs) if (first <= last) addRun(first, last, sectorAt(first), sectorAt(last));
  }
  return [...sums.keys()]
    .filter((sector) => counts[sector] > 0)
    .map((sector) => [10 * sector, sums[sector] / counts[sector]]);
}
