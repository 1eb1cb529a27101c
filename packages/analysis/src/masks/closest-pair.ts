/**
 * The least distance on the torus between two texels of a pattern, or infinity if it has no two. The pattern is the
 * texels whose step is under `step`, or with `isAbove` all the others. The search looks as far as `likely` from each
 * texel, and doubles that until it finds a pair.
 */
export function closestPair(
  steps: Uint8Array,
  shape: number[],
  step: number,
  isAbove: boolean,
  likely: number,
): number {
  const diagonal = Math.hypot(...shape) / 2;
  for (let radius = Math.max(1, likely); ; radius *= 2) {
    const least = closestWithin(steps, shape, step, isAbove, offsetsWithin(shape, radius));
    if (least < Infinity || radius > diagonal) return Math.sqrt(least);
  }
}

interface Offset {
  along: number[];
  square: number;
  /** What the offset adds to a texel's index, where it crosses no edge. */
  step: number;
}

/** One of each two opposite offsets, the shortest first. */
function offsetsWithin(shape: number[], radius: number): Offset[] {
  let offsets: Offset[] = [{ along: [], square: 0, step: 0 }];
  let stride = 1;
  for (const length of shape) {
    const reach = Math.min(Math.floor(radius), length >> 1);
    offsets = offsets.flatMap(({ along, square, step }) =>
      Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach)
        .map((k) => ({ along: [...along, k], square: square + k * k, step: step + k * stride }))
        .filter((offset) => offset.square <= radius * radius),
    );
    stride *= length;
  }
  return offsets.filter(({ along }) => (along.findLast(Boolean) ?? 0) > 0).sort((a, b) => a.square - b.square);
}

/** The squared length of the shortest of the offsets that joins two texels of the pattern. */
function closestWithin(steps: Uint8Array, shape: number[], step: number, isAbove: boolean, offsets: Offset[]): number {
  const reach = shape.map((_, axis) => offsets.reduce((most, { along }) => Math.max(most, Math.abs(along[axis])), 0));
  const moves = Int32Array.from(offsets, (offset) => offset.step);
  const [width, flip] = [shape[0], Number(isAbove)];
  const members = new Int32Array(width + 1);
  const place = shape.map(() => 0);
  /** How many offsets come before that of the closest pair so far. */
  let open = offsets.length;

  // This lists a row's texels of the pattern with no branch, since none could be predicted, and returns how many there are.
  const listMembers = (start: number): number => {
    let count = 0;
    for (let x = 0; x < width; x++) {
      members[count] = x;
      count += membership(steps[start + x], step, flip);
    }
    return count;
  };
  const searchRow = (start: number, count: number, margin: number): void => {
    for (let member = 0; member < count; member++) {
      const x = (place[0] = members[member]);
      const wraps = x < margin || x + margin >= width;
      for (let index = 0; index < open; index++) {
        const other = wraps ? texelAt(place, offsets[index].along, shape) : start + x + moves[index];
        if (membership(steps[other], step, flip)) open = index;
      }
    }
  };
  for (let start = 0; start < steps.length && open > 0; start += width) {
    const isInside = place.every((at, axis) => axis === 0 || (at >= reach[axis] && at + reach[axis] < shape[axis]));
    searchRow(start, listMembers(start), isInside ? reach[0] : width);
    for (let axis = 1; axis < shape.length && ++place[axis] === shape[axis]; axis++) place[axis] = 0;
  }
  return offsets[open]?.square ?? Infinity;
}

/** 1 if `own` is under `step` and else 0, from the sign bit of their difference. A `flip` of 1 gives the opposite. */
function membership(own: number, step: number, flip: number): number {
  return ((own - step) >>> 31) ^ flip;
}

function texelAt(place: number[], along: number[], shape: number[]): number {
  let texel = 0;
  for (let axis = shape.length - 1; axis >= 0; axis--)
    texel = texel * shape[axis] + ((place[axis] + along[axis] + shape[axis]) % shape[axis]);
  return texel;
}
