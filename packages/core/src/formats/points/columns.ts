import { createDomain, type Domain } from "../../domain.js";
import { InputError } from "../../errors.js";
import { MAX_POINTS, pointCount } from "../../points/point-set.js";
import type { PointSet } from "../../results.js";
import { utf8 } from "../bytes.js";

export interface DecodedPoints extends PointSet {
  /** The file holds no domain, so this one is a guess: the unit box, or a round one that holds the points. */
  isDomainAssumed?: true;
}

const POINTS_PER_CHUNK = 16384;

export function axisNames(dimensions: number): string[] {
  return Array.from({ length: dimensions }, (_, axis) => (dimensions <= 4 ? "xyzw"[axis] : `x${axis + 1}`));
}

/** Text for each point in turn, in chunks of a size that suits a stream. */
export function* textChunks(count: number, textOf: (index: number) => string): Generator<Uint8Array> {
  for (let start = 0; start < count; start += POINTS_PER_CHUNK) {
    let text = "";
    for (let index = start; index < Math.min(count, start + POINTS_PER_CHUNK); index++) text += textOf(index);
    yield utf8(text);
  }
}

/** A point's coordinates, each in the fewest digits that read back as the same number. */
export function coordinateText({ coordinates, domain }: PointSet, index: number, separator: string): string {
  const dimensions = domain.size.length;
  let text = String(coordinates[index * dimensions]);
  for (let axis = 1; axis < dimensions; axis++) text += separator + coordinates[index * dimensions + axis];
  return text;
}

export function checkPointSet(points: PointSet): void {
  const count = pointCount(points);
  const columns = [points.spacing, points.classes?.indices];
  if (!Number.isInteger(count) || columns.some((column) => column && column.length !== count)) {
    throw new InputError(
      `The point set's arrays do not hold whole points of ${points.domain.size.length} coordinates.`,
    );
  }
  if (count > MAX_POINTS) throw new InputError(`There are ${count} points, and the limit is ${MAX_POINTS}.`);
  const { coordinates } = points;
  for (let i = 0; i < coordinates.length; i++) {
    if (!Number.isFinite(coordinates[i])) {
      throw new InputError(
        `Point ${Math.floor(i / points.domain.size.length) + 1} has the coordinate ${coordinates[i]}.`,
      );
    }
  }
}

/** For a file of bare columns. One that names none may end in Barrett's spacings: falling multiples of 1/256. */
export function pointsFromColumns(values: Float64Array, columns: number, lastIsSpacing?: boolean): DecodedPoints {
  const count = values.length / columns;
  const isSpacing = (index: number): boolean => {
    const value = values[index * columns + 2];
    return value >= 1 && value < 256 && Number.isInteger(256 * value) && !(value > values[index * columns - 1]);
  };
  if (lastIsSpacing === undefined) {
    lastIsSpacing = columns === 3 && values[2] > values[values.length - 1];
    for (let index = 0; index < count && lastIsSpacing; index++) lastIsSpacing = isSpacing(index);
  }
  const dimensions = lastIsSpacing ? columns - 1 : columns;
  const coordinates = lastIsSpacing ? values.filter((_, i) => i % columns < dimensions) : values;
  const bare: PointSet = { kind: "points", domain: createDomain({ size: new Array(dimensions).fill(1) }), coordinates };
  checkPointSet(bare);
  const spacing = lastIsSpacing ? { spacing: values.filter((_, i) => i % columns === dimensions) } : {};
  return { ...bare, domain: assumedDomain(coordinates, dimensions), ...spacing, isDomainAssumed: true };
}

/** Evenly spread points come close to each wall, so the wall is taken to be the roundest number just beyond them. */
function assumedDomain(coordinates: Float64Array, dimensions: number): Domain {
  const count = coordinates.length / dimensions;
  const lows = new Array<number>(dimensions).fill(Infinity);
  const highs = new Array<number>(dimensions).fill(-Infinity);
  coordinates.forEach((x, i) => {
    lows[i % dimensions] = Math.min(lows[i % dimensions], x);
    highs[i % dimensions] = Math.max(highs[i % dimensions], x);
  });
  const isUnit = lows.every((low) => low >= 0) && highs.every((high) => high <= 1);
  if (isUnit && (count < 16 || highs.every((high, axis) => high - lows[axis] > 0.75))) {
    return createDomain({ size: new Array(dimensions).fill(1) });
  }
  const walls = lows.map((low, axis) => {
    const high = highs[axis];
    const slack = (high - low || Math.abs(high) || 1) * Math.min(1, Math.max(12 / count, 0.5 / Math.sqrt(count)));
    const start = -roundestFrom(-low, slack, true) + 0;
    const length = roundestFrom(high, slack, false) - start;
    // The difference of two round numbers has rounding noise in its last digits.
    const tidy = Number(length.toPrecision(12));
    return [start, start + tidy > high ? tidy : length];
  });
  return createDomain({ origin: walls.map(([start]) => start), size: walls.map(([, length]) => length) });
}

/** A power of two, as the sizes of images are, or else the number with the fewest digits. */
function roundestFrom(value: number, slack: number, mayEqual: boolean): number {
  const fits = (wall: number): boolean => (mayEqual ? wall >= value : wall > value) && wall <= value + slack;
  if (fits(0)) return 0;
  const candidates: number[] = [];
  const exponent = Number(value.toExponential().split("e")[1]);
  for (let digits = 0; digits < 16; digits++) {
    const steps = Math.floor(value / Number(`1e${exponent - digits}`));
    candidates.push(Number(`${steps}e${exponent - digits}`), Number(`${steps + 1}e${exponent - digits}`));
  }
  const powersOfTwo = Array.from({ length: 12 }, (_, power) => 16 << power);
  // The nearer of the two kinds, when both are round.
  const round = [...candidates.slice(0, 2), ...powersOfTwo].filter(fits);
  return round.length > 0 ? Math.min(...round) : (candidates.find(fits) ?? value + slack);
}
