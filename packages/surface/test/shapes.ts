// Small meshes without indices, as lists of triangles, and a plain winding number to judge by.

export const listOf = (flat, width = 3) =>
  Array.from({ length: flat.length / width }, (_, at) => [...flat.slice(width * at, width * (at + 1))]);
export const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
export const meshOf = (triangles) => ({ positions: triangles.flat(2) });
export const moved = (triangles, move) => triangles.map((corners) => corners.map(move));
export const insideOut = (triangles) => triangles.map((corners) => corners.toReversed());

/** The triangles of a grid over the unit square of u and v. */
export function grid(columns, rows, at) {
  return Array.from({ length: columns * rows }, (_, quad) => {
    const [column, row] = [quad % columns, Math.floor(quad / columns)];
    const corner = (right, up) => at((column + right) / columns, (row + up) / rows);
    return [
      [corner(0, 0), corner(1, 0), corner(1, 1)],
      [corner(0, 0), corner(1, 1), corner(0, 1)],
    ];
  }).flat();
}

/** Its faces look outwards. The last two triangles are its side at the highest z. */
export function box(low, high) {
  const unit = [0, 1, 2].flatMap((axis) => {
    const side = (level) => grid(1, 1, (u, v) => [0, 1, 2].map((each) => [level, u, v][(each + 3 - axis) % 3]));
    return [...insideOut(side(0)), ...side(1)];
  });
  return moved(unit, (corner) => corner.map((share, axis) => low[axis] + share * (high[axis] - low[axis])));
}

/** A ball of radius 1, from its bottom up to this share of the way to its top. */
export const ball = (share = 1) =>
  grid(16, 10, (u, v) => {
    const [turn, rise] = [2 * Math.PI * u, Math.PI * share * v];
    return [Math.cos(turn) * Math.sin(rise), Math.sin(turn) * Math.sin(rise), -Math.cos(rise)];
  });

/** A tube of long, thin triangles with no lids, as a CAD program writes one. It is tilted against every axis. */
export const tube = (sides, radius = 1) =>
  grid(sides, 1, (u, v) => {
    const [x, y, z] = [radius * Math.cos(2 * Math.PI * u), radius * Math.sin(2 * Math.PI * u), 4 * v];
    return [0.36 * x + 0.48 * y - 0.8 * z, 0.6 * y - 0.8 * x, 0.48 * x + 0.64 * y + 0.6 * z];
  });

/** The same with a fan of triangles over each end. */
export function cylinder(sides) {
  const wall = tube(sides);
  const [bottom, top] = [0, 2].map((corner) => wall.filter((_, face) => face % 2 === 0).map((face) => face[corner]));
  const fan = (rim) => rim.slice(2).map((corner, at) => [rim[0], rim[at + 1], corner]);
  return [...wall, ...insideOut(fan(bottom)), ...fan(top)];
}

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

export function windingNumber(triangles, place) {
  let angle = 0;
  for (const corners of triangles) {
    const [a, b, c] = corners.map((corner) => {
      const length = apart(corner, place);
      return corner.map((x, axis) => (x - place[axis]) / length);
    });
    angle += 2 * Math.atan2(dot(a, cross(b, c)), 1 + dot(a, b) + dot(b, c) + dot(c, a));
  }
  return angle / (4 * Math.PI);
}
