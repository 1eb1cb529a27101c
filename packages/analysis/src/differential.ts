import type { Image } from "@bluenoise/core";
import type { UnitDensity } from "./distances.js";
import type { Curve } from "./spectrum.js";

const REACH = 4;
const RINGS = 80;
const SIDE = 96;
/** Enough for a smooth result. It bounds the time on large and on crowded sets. */
const MOST_PAIRS = 4e6;

/**
 * The differential distribution (Zhou et al., section 3): how often each offset between two points occurs, where white
 * noise has 1. Distances count in mean spacings, 1 / √density.
 */
export function differentialDistribution({ count, size, wrap, coordinates, grid }: UnitDensity): {
  curve: Curve;
  picture: Image;
} {
  const reach = Math.min(REACH, ...size.map((length) => length / 2));
  const [rings, bins] = [new Float64Array(RINGS), new Float64Array(SIDE * SIDE)];
  // A stride near the golden ratio visits the points in an order that is spread over any sorting of them.
  let stride = Math.max(1, Math.round(0.618 * count));
  while (!areCoprime(stride, count)) stride++;
  let centres = 0;
  const offset = new Float64Array(2);
  for (
    let pairs = 0, centre = 0;
    centres < count && pairs < MOST_PAIRS;
    centres++, centre = (centre + stride) % count
  ) {
    const found = grid.within(coordinates.subarray(2 * centre), reach);
    for (let i = 0; i < found; i++) {
      if (grid.found[i] === centre) continue;
      let weight = 1;
      for (let axis = 0; axis < 2; axis++) {
        offset[axis] = coordinates[2 * grid.found[i] + axis] - coordinates[2 * centre + axis];
        if (wrap[axis]) offset[axis] -= Math.round(offset[axis] / size[axis]) * size[axis];
        // Walls leave less room for long offsets.
        else weight /= 1 - Math.abs(offset[axis]) / size[axis];
      }
      rings[Math.floor((Math.sqrt(grid.foundDistances[i]) / reach) * RINGS)] += weight;
      bins[
        Math.floor((offset[1] / reach + 1) * (SIDE / 2)) * SIDE + Math.floor((offset[0] / reach + 1) * (SIDE / 2))
      ] += weight;
    }
    pairs += found;
  }
  const width = reach / RINGS;
  const isInDisc = (bin: number): boolean =>
    Math.hypot((bin % SIDE) + 0.5 - SIDE / 2, Math.floor(bin / SIDE) + 0.5 - SIDE / 2) < SIDE / 2 - 1;
  const data = Uint8ClampedArray.from(bins, (sum, bin) =>
    isInDisc(bin) ? 128 * Math.sqrt(sum / centres / ((2 * reach) / SIDE) ** 2) : 128,
  );
  return {
    curve: Array.from(rings, (sum, ring) => [
      (ring + 0.5) * width,
      sum / centres / (Math.PI * (2 * ring + 1) * width * width),
    ]),
    picture: { width: SIDE, height: SIDE, channels: 1, data },
  };
}

function areCoprime(a: number, b: number): boolean {
  return b === 0 ? a === 1 : areCoprime(b, a % b);
}
