const SIDE = 32;

/** The push along x that values all over the unit square give one at (x, y). On a sphere there is none along the surface. */
export function meanPushOnSquare(): (x: number, y: number) => number {
  const table = new Float64Array((SIDE + 2) * (SIDE + 2)).map((_, at) => {
    let sum = 0;
    for (let other = 0; other < SIDE * SIDE; other++) {
      const dx = ((at % (SIDE + 2)) - (other % SIDE) - 0.5) / SIDE;
      const dy = (Math.floor(at / (SIDE + 2)) - Math.floor(other / SIDE) - 0.5) / SIDE;
      sum += dx / Math.sqrt(dx * dx + dy * dy + 0.03 * 0.03);
    }
    return sum / (SIDE * SIDE);
  });
  return (x, y) => {
    const u = x * SIDE;
    const v = y * SIDE;
    const at = (v | 0) * (SIDE + 2) + (u | 0);
    const top = table[at] + (u - (u | 0)) * (table[at + 1] - table[at]);
    const bottom = table[at + SIDE + 2] + (u - (u | 0)) * (table[at + SIDE + 3] - table[at + SIDE + 2]);
    return top + (v - (v | 0)) * (bottom - top);
  };
}
