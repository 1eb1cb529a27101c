// What the gpu.js kernels in this folder have in common. A kernel is text, since gpu.js parses its source and bundlers
// rewrite that of functions. Each thread writes one number and there are no atomics, so it gathers all terms of its sum.
//
// All numbers on the device are floats, even indices and flags. So a flag is compared with 0.5.

export const HELPERS = [
  `function wrapped(x, size) { return x - Math.floor(x / size) * size; }`,
  `function clamped(x, most) { return Math.max(0, Math.min(most, x)); }`,
  // A GPU's division may be off in its last digits. Adding a half makes up for that in whole numbers up to a million.
  `function quotient(a, b) { return Math.floor((a + 0.5) / b) + 0.0; }`,
  `function remainder(a, b) { return a - b * quotient(a, b); }`,
  // Dividing what is left over makes the quotient of larger numbers exact too.
  `function largeQuotient(a, b) { const rough = quotient(a, b); return rough + quotient(a - b * rough, b); }`,
];

/** For a result that holds pairs: a point's x and y, or a complex number. It sets `index` and `axis`, which is 0 or 1. */
export const INDEX_AND_AXIS = `
  const index = Math.floor(0.5 * this.thread.x);
  const axis = this.thread.x - 2 * index;`;

/** The parameters that `forCopiesNear` reads. cells.ts says what they hold. */
export const CELLS = "copies, cellStarts, columns, rows, cellsPerUnit, marginX, marginY";

/** Runs `body` for the copies in all cells that a rectangle touches. `at` is where a copy starts in `copies`. */
export function forCopiesNear([x, y]: string[], [reachX, reachY]: string[], body: string): string {
  return `
    const left = clamped(Math.floor((${x} - ${reachX} + marginX) * cellsPerUnit) + 0.0, columns);
    const right = clamped(Math.floor((${x} + ${reachX} + marginX) * cellsPerUnit) + 1.0, columns);
    const top = clamped(Math.floor((${y} - ${reachY} + marginY) * cellsPerUnit) + 0.0, rows);
    const rowCount = clamped(Math.floor((${y} + ${reachY} + marginY) * cellsPerUnit) + 1.0, rows) - top;
    for (let down = 0; down < rowCount; down++) {
      const rowStart = (top + down) * columns;
      const first = cellStarts[rowStart + left];
      const copyCount = cellStarts[rowStart + right] - first;
      for (let copy = 0; copy < copyCount; copy++) {
        const at = 4 * (first + copy);
        ${body}
      }
    }`;
}
