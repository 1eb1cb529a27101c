import { createDomain, pointCount, type PointSet, type RunOptions } from "@bluenoise/core";
import {
  asPointSet,
  coordinatesWithin,
  LocalFrame,
  MaxHeap,
  NeighbourGrid,
  PointTree,
  surveyCrowding,
  withProgress,
  type PointsInput,
} from "@bluenoise/core/kit";

/**
 * Reorders any point set so that every prefix of it is evenly spread. The first point stays, and each next one is the
 * farthest from those before it. The points keep their classes, and lose any spacing.
 *
 * @example
 * const { coordinates } = makeProgressive(poissonDisk({ count: 1000 }));
 */
export function makeProgressive(input: PointsInput, run: RunOptions = {}): PointSet {
  const points = asPointSet(input, run);
  const domain = createDomain(points.domain);
  const given = coordinatesWithin("points", points, domain);
  const frame = new LocalFrame(domain, Math.max(...domain.size));
  const { dimensions } = frame;
  const count = pointCount(points);
  const local = frame.toLocalCoordinates(given);
  const grid = surveyCrowding(local, frame.size).hasThrongs
    ? new PointTree(frame.size, frame.wrap)
    : new NeighbourGrid(frame.size, frame.wrap, 1 / (count + 1), count / 2, count);
  for (let index = 0; index < count; index++) grid.add(local, index * dimensions);

  const order = new Int32Array(count);
  withProgress(run, (report) => {
    // Squared distances to the chosen points only fall, so a top of the heap whose key is still true is the farthest.
    const gaps = new Float64Array(count).fill(Infinity);
    const heap = new MaxHeap();
    for (let index = 0; index < count; index++) heap.push(index, Infinity);
    for (let placed = 0; placed < count;) {
      const key = heap.topKey;
      const index = heap.pop();
      if (gaps[index] < key) {
        heap.push(index, gaps[index]);
        continue;
      }
      order[placed++] = index;
      // A repeat of a chosen point changes no distance, and a pile of them would take quadratic time to search.
      const near = key > 0 ? grid.within(local.subarray(index * dimensions), Math.sqrt(key)) : 0;
      for (let i = 0; i < near; i++) {
        gaps[grid.found[i]] = Math.min(gaps[grid.found[i]], grid.foundDistances[i]);
      }
      if (placed % 1024 === 1) report(Math.sqrt(placed / count));
    }
  });

  const coordinates = given.map((_, at) => given[order[Math.floor(at / dimensions)] * dimensions + (at % dimensions)]);
  const { classes, crs } = points;
  const reordered = classes && {
    names: classes.names,
    indices: classes.indices.map((_, at) => classes.indices[order[at]]),
  };
  return { kind: "points", domain, coordinates, ...(reordered && { classes: reordered }), ...(crs && { crs }) };
}
