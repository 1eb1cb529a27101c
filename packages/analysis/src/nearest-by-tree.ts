const LEAF_SIZE = 16;

/** The points `order[start..end)`, and the box round them. */
interface Branch {
  start: number;
  end: number;
  low: number[];
  high: number[];
  halves?: [Branch, Branch];
}

/**
 * The distance from each point to the nearest other, by a k-d tree. A grid is quicker on spread points, but takes
 * quadratic time on those that crowd into a few of its cells. `periods` is infinite along an axis that does not wrap.
 */
export function nearestByTree(coordinates: Float64Array, periods: readonly number[]): Float64Array {
  const dimensions = periods.length;
  const order = Int32Array.from({ length: coordinates.length / dimensions }, (_, index) => index);

  const build = (start: number, end: number): Branch => {
    const members = order.subarray(start, end);
    const extreme = (pick: typeof Math.min, from: number): number[] =>
      periods.map((_, axis) =>
        members.reduce((most, index) => pick(most, coordinates[index * dimensions + axis]), from),
      );
    const [low, high] = [extreme(Math.min, Infinity), extreme(Math.max, -Infinity)];
    if (end - start <= LEAF_SIZE) return { start, end, low, high };
    const widths = high.map((value, axis) => value - low[axis]);
    const axis = widths.indexOf(Math.max(...widths));
    members.sort((a, b) => coordinates[a * dimensions + axis] - coordinates[b * dimensions + axis]);
    const middle = (start + end) >> 1;
    return { start, end, low, high, halves: [build(start, middle), build(middle, end)] };
  };

  /** Squared, from a point to the box whose corners start at `at` in `low` and `high`. */
  const gapTo = (point: number, low: ArrayLike<number>, high: ArrayLike<number>, at: number): number => {
    let sum = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      const x = coordinates[point * dimensions + axis];
      const [fromLow, fromHigh] = [low[at + axis] - x, x - high[at + axis]];
      const roundTheBack = periods[axis] + Math.min(fromLow, fromHigh);
      sum += Math.max(0, Math.min(Math.max(fromLow, fromHigh), roundTheBack)) ** 2;
    }
    return sum;
  };

  const search = (point: number, { start, end, halves }: Branch, best: number): number => {
    if (!halves) {
      for (let at = start; at < end; at++) {
        if (order[at] !== point) best = Math.min(best, gapTo(point, coordinates, coordinates, order[at] * dimensions));
      }
      return best;
    }
    const gaps = halves.map(({ low, high }) => gapTo(point, low, high, 0));
    const nearer = Number(gaps[1] < gaps[0]);
    if (gaps[nearer] < best) best = search(point, halves[nearer], best);
    return gaps[1 - nearer] < best ? search(point, halves[1 - nearer], best) : best;
  };

  const root = build(0, order.length);
  return Float64Array.from(order, (_, point) => Math.sqrt(search(point, root, Infinity)));
}
