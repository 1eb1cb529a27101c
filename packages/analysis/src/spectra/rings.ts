import { signedIndex, type Spectrum } from "./spectrum.js";

/** The power in rings of frequency as wide as the coarsest step, without the constant term. */
export interface Rings {
  width: number;
  sizes: Float64Array;
  means: Float64Array;
  meanSquares: Float64Array;
  /** The largest power over its ring's mean, or over 1 where that is more. */
  largestSpike: number;
  /** The mean power under the frequency `low`. */
  low: number;
}

/**
 * Sums a spectrum up by rings. Opposite frequencies have the same power, so only those from 0 up along the last axis are
 * read. Each counts for its opposite too, unless `isHalf` asks for the figures of that half alone.
 */
export function ringsOf({ shape, steps, reach, power }: Spectrum, low = 0, isHalf = false, leastWidth = 0): Rings {
  const width = Math.max(leastWidth, ...steps);
  const [sizes, sums, squares, highest] = [0, 0, 0, 0].map(() => new Float64Array(Math.round(reach / width) + 1));
  // The sum of the low frequencies' power, and their number.
  const lows = new Float64Array(2);
  const [xs, ys = ORIGIN, zs = ORIGIN, ws = ORIGIN] = shape.map((length, axis) =>
    Float64Array.from({ length }, (_, index) => (signedIndex(index, length) * steps[axis]) ** 2),
  );

  // `xs`, `y`, `z` and `w` are squared frequencies. Each x goes with its negative, which has the same ring.
  const addRow = (start: number, y: number, z: number, w: number, weight: number): void => {
    for (let column = start > 0 ? 0 : 1; 2 * column <= xs.length; column++) {
      const radius = Math.sqrt(xs[column] + y + z + w);
      if (radius > reach) return;
      const exact = radius / width;
      let ring = (exact + 0.5) | 0;
      // A frequency halfway between two rings goes to the even one, as NumPy rounds.
      if (ring - exact === 0.5) ring &= ~1;
      const isPair = column > 0 && 2 * column < xs.length;
      const own = power[start + column];
      const other = isPair ? power[start + xs.length - column] : 0;
      const count = isPair ? 2 * weight : weight;
      sizes[ring] += count;
      sums[ring] += weight * (own + other);
      squares[ring] += weight * (own * own + other * other);
      if (own > highest[ring]) highest[ring] = own;
      if (other > highest[ring]) highest[ring] = other;
      if (radius >= low) continue;
      lows[0] += weight * (own + other);
      lows[1] += count;
    }
  };

  const slabs = shape.length > 1 ? shape[shape.length - 1] : 1;
  const rowsInSlab = power.length / xs.length / slabs;
  for (let row = 0; row < rowsInSlab * ((slabs >> 1) + 1); row++) {
    const slab = Math.floor(row / rowsInSlab);
    const slice = Math.floor(row / ys.length);
    const weight = isHalf || slab === 0 || 2 * slab === slabs ? 1 : 2;
    const [y, z, w] = [ys[row % ys.length], zs[slice % zs.length], ws[Math.floor(slice / zs.length)]];
    addRow(row * xs.length, y, z, w, weight);
  }
  const means = sums.map((sum, ring) => sum / sizes[ring]);
  return {
    width,
    sizes,
    means,
    meanSquares: squares.map((sum, ring) => sum / sizes[ring]),
    largestSpike: highest.reduce(
      (most, own, ring) => (own > 0 ? Math.max(most, own / Math.max(means[ring], 1)) : most),
      0,
    ),
    low: lows[0] / lows[1],
  };
}

/** The mean power round a frequency, where white noise has 1. */
export interface Band {
  frequency: number;
  power: number;
}

/** `size` is how many independent frequencies it has. Opposite ones have the same power, and count once. */
export type Ring = Band & { size: number };

/** Bands are twice as wide in a volume, where the points that line its walls would pass for blotches. */
export const BAND_WIDTH = 0.05;

export function bandsOf(spectrum: Spectrum, leastWidth = BAND_WIDTH * (spectrum.shape.length > 2 ? 2 : 1)): Ring[] {
  const { width, means, sizes } = ringsOf(spectrum, 0, false, leastWidth);
  const rings = Array.from(means, (power, ring) => ({ frequency: ring * width, power, size: sizes[ring] / 2 }));
  return rings.filter(({ frequency, size }) => frequency > 0 && size > 0);
}

/** The squared frequencies of an axis that the spectrum does not have. */
const ORIGIN = Float64Array.of(0);
