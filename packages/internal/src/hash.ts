/** Chris Wellons's hash lowbias32, after a step that keeps 0 from giving 0. Each bit depends on every bit of the value. */
export function hash(value: number): number {
  let bits = (value + 0x9e3779b9) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return bits ^ (bits >>> 16);
}
