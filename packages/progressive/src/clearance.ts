/** The class of an object that was too near a larger one. */
export const DROPPED = -1;

/** Marks as dropped each object that is within the clearance of a standing object of an earlier class. */
export function applyClearances(xs: number[], ys: number[], classes: number[], clearances: number[]): void {
  clearances.forEach((clearance, large) => {
    if (!clearance) return;
    const cells = new Map<string, number[]>();
    const cellOf = (at: number, dx: number, dy: number): string =>
      `${Math.floor(xs[at] / clearance) + dx},${Math.floor(ys[at] / clearance) + dy}`;
    // A large object is listed in the nine cells that it can reach, so that each small one looks in only its own.
    classes.forEach((own, at) => {
      for (let near = 0; near < 9 && own === large; near++) {
        const key = cellOf(at, (near % 3) - 1, Math.floor(near / 3) - 1);
        if (!cells.get(key)?.push(at)) cells.set(key, [at]);
      }
    });
    classes.forEach((own, at) => {
      const isNear = (other: number): boolean => {
        const [dx, dy] = [xs[at] - xs[other], ys[at] - ys[other]];
        return dx * dx + dy * dy < clearance * clearance;
      };
      if (own > large && cells.get(cellOf(at, 0, 0))?.some(isNear)) classes[at] = DROPPED;
    });
  });
}
