/** The corners of a point's Voronoi cell, as offsets from it: the centres of the voids round the point. */
export class VoronoiCell {
  corners = new Float64Array(256);
  /** Twice the number of corners. */
  length = 0;
  private spare = new Float64Array(256);

  /** Starts from a box round the point. */
  reset(halfWidth: number, halfHeight: number): void {
    for (let corner = 0; corner < 4; corner++) {
      this.corners[2 * corner] = corner === 0 || corner === 3 ? -halfWidth : halfWidth;
      this.corners[2 * corner + 1] = corner < 2 ? -halfHeight : halfHeight;
    }
    this.length = 8;
  }

  /** Cuts off what is nearer to a neighbour at this offset. */
  cut(dx: number, dy: number): void {
    const { corners, spare, length } = this;
    const limit = (dx * dx + dy * dy) / 2;
    let first = 0;
    while (first < length && corners[first] * dx + corners[first + 1] * dy <= limit) first += 2;
    if (first === length) return;

    let kept = 0;
    let lastX = corners[length - 2];
    let lastY = corners[length - 1];
    let lastBeyond = lastX * dx + lastY * dy - limit;
    for (let at = 0; at < length; at += 2) {
      const x = corners[at];
      const y = corners[at + 1];
      const beyond = x * dx + y * dy - limit;
      if (beyond > 0 !== lastBeyond > 0) {
        const share = lastBeyond / (lastBeyond - beyond);
        spare[kept++] = lastX + share * (x - lastX);
        spare[kept++] = lastY + share * (y - lastY);
      }
      if (beyond <= 0) {
        spare[kept++] = x;
        spare[kept++] = y;
      }
      lastX = x;
      lastY = y;
      lastBeyond = beyond;
    }
    this.corners = spare;
    this.spare = corners;
    this.length = kept;
  }
}
