/** Objects as x, y and class, one after another. Drops each that is within the clearance of one of an earlier class. */
export function applyClearances(objects: number[], clearances: number[]): void {
  clearances.forEach((clearance, large) => {
    if (!clearance) return;
    const cells = new Map<string, number[]>();
    const cellOf = (at: number, dx: number, dy: number): string =>
      `${Math.floor(objects[at] / clearance) + dx},${Math.floor(objects[at + 1] / clearance) + dy}`;
    // A large object is listed in the nine cells that it can reach, so that each small one looks in only its own.
    for (let at = 0; at < objects.length; at += 3) {
      for (let near = 0; near < 9 && objects[at + 2] === large; near++) {
        const key = cellOf(at, (near % 3) - 1, Math.floor(near / 3) - 1);
        if (!cells.get(key)?.push(at)) cells.set(key, [at]);
      }
    }
    for (let at = 0; at < objects.length; at += 3) {
      const isNear = (other: number): boolean => {
        const [dx, dy] = [objects[at] - objects[other], objects[at + 1] - objects[other + 1]];
        return dx * dx + dy * dy < clearance * clearance;
      };
      if (objects[at + 2] > large && cells.get(cellOf(at, 0, 0))?.some(isNear)) objects[at + 2] = DROPPED;
    }
  });
}

export const DROPPED = -1;
