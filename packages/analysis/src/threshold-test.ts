import type { Image, Report } from "@bluenoise/core";
import { Fft } from "@bluenoise/core/fourier";
import { NeighbourGrid } from "@bluenoise/core/kit";
import { latticeSpacing } from "./distances.js";
import { mean, Rings, spectrumPicture, type Spectrum } from "./spectrum.js";

export const LEVELS = [1 / 256, 1 / 64, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 3 / 4, 7 / 8, 15 / 16, 63 / 64, 255 / 256];
export const PICTURED_LEVELS = [1 / 64, 1 / 8, 1 / 2, 63 / 64];
const BLURS = [1, 1.5, 2, 3];
const GREYS = 32;

export interface ThresholdFigures {
  /** For each of the `levels`. */
  low: number[];
  spacing: number[];
  low_mean: number;
  low_worst: number;
  peak: number;
  /** By the blur's σ. */
  error: Record<string, number>;
}

/** Transforms planes of ranks of one shape. */
export class MaskSpectra {
  readonly rings: Rings;
  private readonly layout: Omit<Spectrum, "power">;
  private readonly fft: Fft;

  constructor(private readonly shape: number[]) {
    this.layout = { shape, steps: shape.map((length) => 1 / length), reach: Math.sqrt(shape.length) / 2 + 1e-9 };
    this.rings = new Rings(this.layout);
    this.fft = new Fft(shape);
  }

  /** Of the ranks themselves, or of the pattern that they give at a level. */
  spectrum(ranks: Uint32Array, level?: number, power = new Float32Array(ranks.length)): Spectrum {
    const { real, imaginary } = this.fft;
    if (level !== undefined) writePattern(real, ranks, level, 1);
    else for (let i = 0; i < ranks.length; i++) real[i] = ((ranks[i] + 0.5) / ranks.length - 0.5) * Math.sqrt(12);
    imaginary.fill(0);
    this.fft.forward();
    for (let i = 1; i < power.length; i++) power[i] = (real[i] * real[i] + imaginary[i] * imaginary[i]) / power.length;
    return { ...this.layout, power };
  }

  /** Thresholds the mask at each level. `pictures` gets the spectra of the pictured ones. */
  thresholdTest(ranks: Uint32Array, report: Report, pictures?: Image[]): ThresholdFigures {
    const { shape, rings } = this;
    const power = new Float32Array(ranks.length);
    let peak = 0;
    const low = LEVELS.map((level, index) => {
      const spectrum = this.spectrum(ranks, level, power);
      if (PICTURED_LEVELS.includes(level)) pictures?.push(spectrumPicture(spectrum));
      peak = Math.max(peak, rings.largestSpike(power) / Math.log(ranks.length));
      report((0.5 * (index + 1)) / LEVELS.length);
      const minority = Math.min(level, 1 - level);
      return rings.meanBelow(power, 0.5 * (shape.length === 2 ? Math.sqrt(minority) : minority ** (1 / shape.length)));
    });
    // A small mask has no frequency low enough for its sparsest levels.
    const measured = low.filter((value) => !Number.isNaN(value));
    return {
      low,
      spacing: LEVELS.map((level) => closestPair(ranks, shape, level)),
      low_mean: Math.exp(mean(measured.map(Math.log))),
      low_worst: measured.length > 0 ? Math.max(...measured) : NaN,
      peak,
      error: this.ditherError(ranks, (fraction) => report(0.5 + fraction / 2)),
    };
  }

  private ditherError(ranks: Uint32Array, report: Report): Record<string, number> {
    const { real, imaginary } = this.fft;
    const power = new Float32Array(ranks.length);
    let weights = 0;
    // Two greys share a transform. Their cross term is odd in the frequency, and so drops out of a sum over a blur.
    for (let index = 0; index < GREYS; index += 2) {
      [real, imaginary].forEach((part, offset) => {
        const grey = (index + offset + 0.5) / GREYS;
        writePattern(part, ranks, grey, grey * (1 - grey));
        weights += grey * (1 - grey);
      });
      this.fft.forward();
      for (let i = 1; i < power.length; i++) power[i] += real[i] * real[i] + imaginary[i] * imaginary[i];
      report((index + 2) / GREYS);
    }
    const { radii } = this.rings;
    const errorAt = (sigma: number): number => {
      let [blurred, white] = [0, 0];
      for (let i = 0; i < power.length; i++) {
        const exponent = (2 * Math.PI * sigma * radii[i]) ** 2;
        const blur = exponent < 30 ? Math.exp(-exponent) : 0;
        blurred += blur * power[i];
        white += blur;
      }
      return Math.sqrt(blurred / white / weights / ranks.length);
    };
    return Object.fromEntries(BLURS.map((sigma) => [sigma, errorAt(sigma)]));
  }
}

/** The texels under a level, with a mean of 0 and the given variance. */
function writePattern(target: Float32Array, ranks: Uint32Array, level: number, variance: number): void {
  const under = Math.ceil(level * ranks.length);
  const share = under / ranks.length;
  const scale = share < 1 ? Math.sqrt(variance / (share * (1 - share))) : 0;
  for (let i = 0; i < ranks.length; i++) target[i] = ((((ranks[i] | 0) - under) >>> 31) - share) * scale;
}

/** Among the minority at a level, over the spacing of the densest lattice. */
function closestPair(ranks: Uint32Array, shape: number[], level: number): number {
  const under = Math.ceil(level * ranks.length);
  const spacing = Math.min(level, 1 - level) ** (-1 / shape.length);
  const grid = new NeighbourGrid(
    shape,
    shape.map(() => true),
    Math.max(4, spacing),
    ranks.length,
  );
  const point = new Float64Array(shape.length);
  let least = Infinity;
  for (let texel = 0; texel < ranks.length && least > 1; texel++) {
    if (ranks[texel] < under !== level <= 0.5) continue;
    for (let axis = 0, rest = texel; axis < shape.length; rest = Math.floor(rest / shape[axis++]))
      point[axis] = rest % shape[axis];
    for (let i = grid.within(point, Math.sqrt(least)); i-- > 0;) least = Math.min(least, grid.foundDistances[i]);
    grid.add(point);
  }
  return Math.sqrt(least) / spacing / latticeSpacing(shape.length);
}
