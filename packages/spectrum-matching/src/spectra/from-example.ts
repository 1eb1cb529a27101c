import { createDomain, InputError, type PointSet } from "@bluenoise/core";
import { PointTransform } from "@bluenoise/core/fourier";
import { coordinatesWithin, LocalFrame, NeighbourGrid, type Points } from "@bluenoise/core/kit";
import { forEachFrequency, turnOf } from "../finish/frequencies.js";
import { bilinear, interpolated, radial, type TargetSpectrum } from "./spectrum.js";

const REACH = 3;
const MOST_POINTS = 250_000;

/** Measures the spectrum and the least distance of an example. Bare coordinates are taken to fill the unit square. */
export function spectrumFromExample(example: Points): TargetSpectrum {
  const domain = createDomain((example as Partial<PointSet>).domain ?? { size: 1 });
  const given = coordinatesWithin("like", example, domain);
  const count = given.length / 2;
  if (
    domain.size.length !== 2 ||
    count < 64 ||
    count > MOST_POINTS ||
    Math.max(...domain.size) > 100 * Math.min(...domain.size)
  ) {
    throw new InputError(
      `\`like\` must have 64 to ${MOST_POINTS} points in a 2D box that is at most 100 times as long as wide.`,
      "like",
    );
  }
  const frame = new LocalFrame(domain, Math.sqrt(domain.size[0] / count) * Math.sqrt(domain.size[1]));
  const { size } = frame;
  const points = frame.toLocalCoordinates(given);
  const transform = new PointTransform([Math.floor(REACH * size[0]), Math.floor(REACH * size[1])]);
  transform.transformPoints(points.map((x, i) => (x / size[i & 1]) % 1));

  // Rings and cells are wide enough to hold several frequencies, or their noise would be copied.
  const ringWidth = Math.max(0.03, 2 / Math.sqrt(count));
  const cellWidth = Math.max(0.06, 3.5 / Math.sqrt(count));
  const middle = Math.ceil(REACH / cellWidth);
  const side = 2 * middle + 1;
  const rings = Array.from({ length: Math.ceil(REACH / ringWidth) + 1 }, () => ({ radius: 0, power: 0, count: 0 }));
  const visit: Visit = (each) =>
    forEachFrequency(transform, size, REACH, (at, correction, fx, fy) => {
      const [re, im] = [transform.real[at] * correction, transform.imaginary[at] * correction];
      each((re * re + im * im) / count, fx, fy);
    });
  visit((power, fx, fy) => {
    const radius = Math.sqrt(fx * fx + fy * fy);
    const ring = rings[Math.floor(radius / ringWidth)];
    Object.assign(ring, { radius: ring.radius + radius, power: ring.power + power, count: ring.count + 1 });
  });
  const isotropic = radial(
    interpolated(rings.filter((ring) => ring.count).map((ring) => [ring.radius / ring.count, ring.power / ring.count])),
  );
  const core = 0.96 * leastDistance(points, frame);
  if (!hasDirection(visit, isotropic)) return { power: isotropic, core };

  const [sums, counts] = [new Float64Array(side * side), new Float64Array(side * side)];
  visit((power, fx, fy) => {
    const offset = Math.round(fy / cellWidth) * side + Math.round(fx / cellWidth);
    for (const cell of [middle * side + middle + offset, middle * side + middle - offset]) {
      sums[cell] += power;
      counts[cell]++;
    }
  });
  const means = sums.map((sum, cell) => (counts[cell] ? sum / counts[cell] : 1));
  return {
    power: (fx, fy) => bilinear(means, side, middle + fx / cellWidth, middle + fy / cellWidth),
    core,
    isDetailed: true,
  };
}

type Visit = (each: (power: number, fx: number, fy: number) => void) => void;

/** Whether broad sectors of the low rings differ from their ring's mean by much more than chance makes them. */
function hasDirection(visit: Visit, isotropic: TargetSpectrum["power"]): boolean {
  const sectors = Array.from({ length: 8 * 6 }, () => ({ excess: 0, count: 0 }));
  visit((power, fx, fy) => {
    const ring = Math.floor(Math.sqrt(fx * fx + fy * fy) / 0.2);
    if (ring >= 8) return;
    const sector = sectors[6 * ring + Math.floor(6 * turnOf(fx, fy))];
    sector.excess += (power - isotropic(fx, fy)) / (isotropic(fx, fy) + 0.02);
    sector.count++;
  });
  const filled = sectors.filter(({ count }) => count > 0);
  // Chance gives 1.
  return filled.reduce((sum, { excess, count }) => sum + (excess * excess) / count, 0) / filled.length > 1.7;
}

function leastDistance(points: Float64Array, { size }: LocalFrame): number {
  const grid = new NeighbourGrid(size, [], 1, points.length);
  let least = 1;
  for (let at = 0; at < points.length; at += 2) {
    for (let i = grid.within(points.subarray(at), Math.sqrt(least)); i-- > 0;)
      least = Math.min(least, grid.foundDistances[i]);
    grid.add(points, at);
  }
  return Math.sqrt(least);
}
