/** The numbers from 0 to `count` − 1, by the Fisher-Yates shuffle. `below` draws a whole number under its limit. */
export function shuffledIndices(count: number, below: (limit: number) => number): Uint32Array {
  const order = new Uint32Array(count);
  for (let index = 0; index < count; index++) {
    const other = below(index + 1);
    order[index] = order[other];
    order[other] = index;
  }
  return order;
}
