/** Visits an array of this shape in row-major order, with each element's index in a store that has these strides. */
export function forEachStrided(
  shape: readonly number[],
  strides: readonly number[],
  visit: (rowMajorIndex: number, stridedIndex: number) => void,
): void {
  let next = 0;
  const walk = (axis: number, start: number): void => {
    const isLast = axis === shape.length - 1;
    for (let i = 0; i < shape[axis]; i++) {
      if (isLast) visit(next++, start + i * strides[axis]);
      else walk(axis + 1, start + i * strides[axis]);
    }
  };
  walk(0, 0);
}

/** The strides of an array whose first axis varies fastest. */
export function stridesOf(shape: readonly number[], unit = 1): number[] {
  const strides = [unit];
  for (const length of shape.slice(0, -1)) strides.push(strides[strides.length - 1] * length);
  return strides;
}
