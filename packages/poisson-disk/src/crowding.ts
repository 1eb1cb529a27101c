// What both searches for a count share.

/** The points within `reach` radii of one of them, itself included, and the squares of their distances in radii. */
export type Neighbours = (index: number, reach: number) => { indices: ArrayLike<number>; squares: ArrayLike<number> };

export function marginsFor(count: number): { aim: number; surplusAllowed: number; runsWanted: number } {
  // The count of a run varies by about a third of its root. Aiming that much higher, one run mostly does.
  const aim = count + 0.5 * Math.sqrt(count) + 0.001 * count;
  // Small sets vary most and cost least, so they get the best of many runs.
  return { aim, surplusAllowed: 2 * (aim - count), runsWanted: Math.min(200, Math.floor(5000 / count)) };
}

/** Drops points that are well apart from each other, so that no large hole opens. The first `kept` stay. */
export function dropMostCrowded(
  points: Float64Array,
  dimensions: number,
  count: number,
  kept: number,
  neighbours: Neighbours,
): Float64Array {
  const total = points.length / dimensions;
  if (total === count) return points;
  // Rating a sample of the points finds crowded ones enough.
  const stride = Math.max(1, Math.floor((total - kept) / (30 * (total - count))));
  const rated = Array.from({ length: Math.floor((total - kept) / stride) }, (_, n) => {
    const index = kept + n * stride;
    const { squares } = neighbours(index, 1.5);
    let crowding = 0;
    for (let i = squares.length - 1; i >= 0; i--) crowding += 2.25 - squares[i];
    return { index, crowding };
  }).sort((a, b) => b.crowding - a.crowding);

  const isDropped = new Uint8Array(total);
  let surplus = total - count;
  for (const mayTouch of [false, true]) {
    for (const { index } of rated) {
      if (surplus === 0 || isDropped[index]) continue;
      if (!mayTouch && Array.from(neighbours(index, 1.5).indices).some((other) => isDropped[other])) continue;
      isDropped[index] = 1;
      surplus--;
    }
  }
  let length = 0;
  for (let at = 0; at < points.length; at++) if (!isDropped[Math.floor(at / dimensions)]) points[length++] = points[at];
  return points.subarray(0, length);
}
