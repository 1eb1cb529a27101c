// The tests of a candidate where the radius varies, in 2D. src/grid/stores/tiered-store.ts is their plain twin. The main
// module calls `isFree`, `radius` and `openQuarters` directly, with no JavaScript between.

import { pairOf, squaredGaps } from "@bluenoise/core/assembly/grid";
import { radiusAt } from "./radii";
import { addDisk, DISK_RADIUS, FIRST_DISK, GRID, leafAt, linkOf, newestIn } from "./tree";

export { openImage, imageFrameAddress, ignoreOwnRadii } from "./radii";
export { addDisk, openTree } from "./tree";

/** The radii at the centres of four quarters. */
const OWN_RADII = memory.data(32, 16);

export function radius(x: f64, y: f64): f64 {
  const own = radiusAt(x, y);
  return own < Infinity ? own : 1;
}

export function add(x: f64, y: f64): void {
  addDisk(x, y, radius(x, y));
}

export function isFree(x: f64, y: f64): bool {
  const own = f64x2.splat(radiusAt(x, y));
  const place = pairOf(x, y);
  for (let node = leafAt(x, y); node; node = linkOf(node)) {
    for (let at = newestIn(node); at >= node + FIRST_DISK; at -= 4) {
      const disk = load<usize>(at);
      const squares = squaredGaps(f64x2.sub(place, v128.load(disk)), v128.load(GRID));
      const limit = f64x2.extract_lane(f64x2.pmin(own, v128.load64_splat(disk, DISK_RADIUS)), 0);
      if (f64x2.extract_lane(squares, 0) + f64x2.extract_lane(squares, 1) < limit * limit) return false;
    }
  }
  return true;
}

/** A bit for each of two quarters that one disk covers, from their squared distances and the radii on both sides. */
// @inline
function coveredBits(distances: v128, own: v128, other: v128, reach: v128): i32 {
  const limit = f64x2.pmax(f64x2.splat(0), f64x2.sub(f64x2.pmin(own, other), reach));
  return i64x2.bitmask(f64x2.lt(distances, f64x2.mul(limit, limit)));
}

/** A bit for each quarter of a cell that no single disk covers. Any such disk holds the cell's centre. */
export function openQuarters(x: f64, y: f64, halfWidth: f64, halfHeight: f64): i32 {
  const reach = f64x2.splat(sqrt(halfWidth * halfWidth + halfHeight * halfHeight) / 2);
  const step = f64x2.mul(pairOf(halfWidth, halfHeight), f64x2.splat(0.5));
  const low = f64x2.sub(pairOf(x, y), step);
  const high = f64x2.add(pairOf(x, y), step);
  for (let quarter = 0; quarter < 4; quarter++) {
    const ownX = f64x2.extract_lane(quarter & 1 ? high : low, 0);
    store<f64>(OWN_RADII + 8 * quarter, radiusAt(ownX, f64x2.extract_lane(quarter & 2 ? high : low, 1)));
  }
  const xs = f64x2.shuffle(low, high, 0, 2);
  const ys = f64x2.shuffle(low, high, 1, 3);
  let open = 15;
  for (let node = leafAt(x, y); node && open; node = linkOf(node)) {
    for (let at = newestIn(node); at >= node + FIRST_DISK; at -= 4) {
      const disk = load<usize>(at);
      const across = squaredGaps(f64x2.sub(xs, v128.load64_splat(disk)), v128.load64_splat(GRID));
      const down = squaredGaps(f64x2.sub(ys, v128.load64_splat(disk, 8)), v128.load64_splat(GRID, 8));
      const other = v128.load64_splat(disk, DISK_RADIUS);
      open &= ~(
        coveredBits(f64x2.add(across, f64x2.shuffle(down, down, 0, 0)), v128.load(OWN_RADII), other, reach) |
        (coveredBits(f64x2.add(across, f64x2.shuffle(down, down, 1, 1)), v128.load(OWN_RADII, 16), other, reach) << 2)
      );
    }
  }
  return open;
}
