/** Steers the radius towards a count. In an area the count follows 1 / radius², but on thin or tiny shapes far less. */
export class RadiusSearch {
  private last?: { radius: number; found: number; miss: number };
  private boldness = 0;

  /** What to multiply the radius by, after a run. `gently` is for trying small steps round a radius that works. */
  changeAfter(radius: number, found: number, wanted: number, gently: boolean): number {
    const { last } = this;
    const ratio = (found + 0.5) / (wanted + 0.5);
    const miss = ratio > 1 ? ratio - 1 : 1 - 1 / ratio;
    this.last = { radius, found, miss };
    // While steps fall far short, each is twice as long.
    if (last && last.miss !== 0 && miss / last.miss > 0.4) this.boldness++;
    else if (last && miss * last.miss < 0) this.boldness = Math.max(0, this.boldness - 2);

    let change = gently ? Math.sqrt(Math.sqrt(ratio)) : Math.sqrt(ratio);
    for (let step = 0; step < this.boldness && change < 2 && change > 0.7; step++) change *= change;
    // Two runs that are near the goal, and differ by more than chance, tell the slope.
    const isSlopeKnown = last && Math.abs(miss) < 0.2 && Math.abs(found - last.found) > 4 * Math.sqrt(found);
    const slope = isSlopeKnown ? (1 - radius / last.radius) / (found / last.found - 1) : 0;
    if (slope > 0.3 && slope < 3) change = 1 + slope * miss;
    return Math.max(0.3, Math.min(4, change));
  }
}
