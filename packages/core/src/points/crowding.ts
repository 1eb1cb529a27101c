/** How unevenly these points, in a box of this size, would fill a grid. Throngs and holes each make its searches slow. */
export function surveyCrowding(
  coordinates: Float64Array,
  size: readonly number[],
): { hasThrongs: boolean; hasHoles: boolean } {
  const count = coordinates.length / size.length;
  // Halving the longest side again and again leaves 16 to 32 points in a cell.
  const cells = size.map(() => 1);
  let total = 1;
  for (; 32 * total < count; total *= 2) {
    const widths = size.map((length, axis) => length / cells[axis]);
    cells[widths.indexOf(Math.max(...widths))] *= 2;
  }
  const counts = new Int32Array(total);
  for (let at = 0; at < coordinates.length;) {
    let cell = 0;
    for (let axis = 0; axis < size.length; axis++, at++) {
      const along = Math.floor((coordinates[at] / size[axis]) * cells[axis]);
      cell = cell * cells[axis] + Math.max(0, Math.min(cells[axis] - 1, along));
    }
    counts[cell]++;
  }
  return {
    hasThrongs: counts.some((points) => points > 1000),
    hasHoles: counts.filter((points) => points === 0).length > 32,
  };
}
