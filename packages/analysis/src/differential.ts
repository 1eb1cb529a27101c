import type { Image } from "@bluenoise/core";
import type { UnitDensity } from "./distances.js";
import { PointSearch } from "./point-search.js";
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
export function differentialDistribution(set: UnitDensity): {
  curve: Curve;
  picture: Image;
} {
  const { count, size } = set;
  const search = PointSearch.of(set);
  const reach = Math.min(REACH, ...size.map((length) => length / 2));
  const [rings, bins] = search.zeros(RINGS, SIDE * SIDE);
  // A stride near the golden ratio visits the points in an order that is spread over any sorting of them.
  let stride = Math.max(1, Math.round(0.618 * count));
  while (!areCoprime(stride, count)) stride++;
  let centres = 0;
  for (
    let pairs = 0, centre = 0;
    centres < count && pairs < MOST_PAIRS;
    centres++, centre = (centre + stride) % count
  ) {
    pairs += search.kernels.tallyOffsets(centre, reach, rings.byteOffset, RINGS, bins.byteOffset, SIDE);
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
