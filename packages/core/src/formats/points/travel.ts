const LEVELS = 16;
/** How far apart in the order two dots may be, to be made neighbours. */
const WINDOW = 48;

/** An order of flat x and y in which a pen travels little: a Hilbert curve, with its crossings and detours undone. */
export function travelOrder(places: Float64Array, extent: number): Uint32Array {
  const count = places.length / 2;
  const cellOf = (value: number): number => Math.max(0, Math.min(0xffff, Math.floor((value / extent) * 0x10000)));
  const keys = new Uint32Array(count).map((_, index) =>
    hilbertKey(cellOf(places[2 * index]), cellOf(places[2 * index + 1])),
  );
  const order = new Uint32Array(count).map((_, index) => index).sort((a, b) => keys[a] - keys[b] || a - b);
  const apart = (first: number, second: number): number => {
    const dx = places[2 * order[first]] - places[2 * order[second]];
    const dy = places[2 * order[first] + 1] - places[2 * order[second] + 1];
    return Math.sqrt(dx * dx + dy * dy);
  };
  for (let pass = 0; pass < 3; pass++) {
    for (let from = 0; from + 3 < count; from++) {
      for (let to = from + 2, step = apart(from, from + 1); to < Math.min(count - 1, from + WINDOW); to++) {
        if (apart(from, to) + apart(from + 1, to + 1) >= step + apart(to, to + 1)) continue;
        order.subarray(from + 1, to + 1).reverse();
        step = apart(from, from + 1);
      }
    }
  }
  return order;
}

function hilbertKey(x: number, y: number): number {
  let key = 0;
  for (let bit = LEVELS - 1; bit >= 0; bit--) {
    const [right, lower] = [(x >> bit) & 1, (y >> bit) & 1];
    key = 4 * key + ((3 * right) ^ lower);
    if (!lower) [x, y] = right ? [~y, ~x] : [y, x];
  }
  return key;
}
