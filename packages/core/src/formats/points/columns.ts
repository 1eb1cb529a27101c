import { InputError, quote } from "@bluenoise/internal/errors";
import { utf8 } from "@bluenoise/internal/bytes";
import { createDomain, type Domain } from "../../domain.js";
import { flatCoordinates, MAX_POINTS, pointCount } from "../../points/point-set.js";
import type { RunOptions } from "../../progress.js";
import type { PointSet } from "../../results.js";
import { columnsOf } from "./surface-columns.js";

/** Points that were read from a file. */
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

/** A line for each point, with what `coordinateText` gives. JSON has the same digits, and makes no string for each. */
export function* coordinateLines({ coordinates, domain }: PointSet, separator: "," | " "): Generator<Uint8Array> {
  const dimensions = domain.size.length;
  const [comma, between, lineEnd] = utf8(`,${separator}\n`);
  const numbers: number[] = [];
  for (let start = 0; start < coordinates.length; start += numbers.length) {
    const length = Math.min(coordinates.length - start, 2048 * dimensions);
    for (let at = 0; at < length; at++) numbers[at] = coordinates[start + at];
    numbers.length = length;
    const bytes = utf8(JSON.stringify(numbers)).subarray(1);
    for (let at = bytes.indexOf(comma), count = 1; at >= 0; at = bytes.indexOf(comma, at + 1), count++)
      bytes[at] = count % dimensions ? between : lineEnd;
    yield bytes.fill(lineEnd, -1);
  }
}

/** A point's coordinates, each in the fewest digits that read back as the same number. */
export function coordinateText({ coordinates, domain }: PointSet, index: number, separator: string): string {
  const dimensions = domain.size.length;
  let text = String(coordinates[index * dimensions]);
  for (let axis = 1; axis < dimensions; axis++) text += separator + coordinates[index * dimensions + axis];
  return text;
}

/** A point set, or a list of points such as `[[x, y], ...]`. */
export type PointsInput = (Omit<PointSet, "kind"> & { kind?: "points" }) | readonly ArrayLike<number>[];

/** Checks a point set. A list of points gets the domain that a file without one would, and `run` hears which. */
export function asPointSet(points: PointsInput, run?: RunOptions): DecodedPoints {
  if (Array.isArray(points)) {
    const dimensions = points.length > 0 ? points[0]?.length : 2;
    if (!(dimensions >= 1) || typeof points[0] === "string")
      throw new InputError(`Points must be a point set or a list of [x, y], not ${quote(points)}.`);
    const set = pointsFromColumns(flatCoordinates("points", points, dimensions), dimensions, false);
    const { size, origin } = set.domain;
    run?.onMessage?.(`The list has no domain; assuming a tile of ${size.join("x")} from ${origin.join(",")}.`);
    return set;
  }
  const given = points as PointSet;
  checkPointSet(given);
  const { domain, coordinates } = given;
  return {
    ...given,
    domain: domain.origin && domain.wrap ? domain : createDomain(domain),
    coordinates: coordinates instanceof Float64Array ? coordinates : Float64Array.from(coordinates),
  };
}

export function checkPointSet(points: PointSet): void {
  const count = pointCount(points);
  const columns = [points.spacing, points.classes?.indices, ...(points.attributes ?? []).map(({ values }) => values)];
  const isShort = columnsOf(points.surface).some(({ names, values }) => values.length !== count * names.length);
  if (!Number.isInteger(count) || isShort || columns.some((column) => column && column.length !== count)) {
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

/** Of rows that are `width` numbers long, only these columns. */
export function pickColumns(values: Float64Array, width: number, columns: readonly number[]): Float64Array {
  const picked = new Float64Array((values.length / width) * columns.length);
  for (let start = 0, at = 0; start < values.length; start += width) {
    for (const column of columns) picked[at++] = values[start + column];
  }
  return picked;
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

/** The axes, from 0, that are given by number from 1, or as x, y, z and w. */
export function axesCalled(wanted: string[], dimensions: number): number[] {
  const names = axisNames(dimensions);
  const axes = wanted.map((text) => (/^\d+$/.test(text) ? Number(text) - 1 : names.indexOf(text.toLowerCase())));
  const missing = wanted.find((_, at) => !(axes[at] in names));
  if (missing !== undefined) {
    throw new InputError(
      `\`columns\` names ${quote(missing)}, but the points have ${dimensions} coordinates.`,
      "columns",
    );
  }
  return axes;
}

/** The points with only the `wanted` axes. */
export function withAxes(points: DecodedPoints, wanted: string[] | undefined): DecodedPoints {
  if (!wanted) return points;
  const { size, origin, wrap } = points.domain;
  const axes = axesCalled(wanted, size.length);
  const coordinates = pickColumns(points.coordinates, size.length, axes);
  const pick = <Value>(values: Value[]): Value[] => axes.map((axis) => values[axis]);
  const domain = points.isDomainAssumed
    ? assumedDomain(coordinates, axes.length)
    : { size: pick(size), origin: pick(origin), wrap: pick(wrap) };
  return { ...points, domain, coordinates };
}

/** Evenly spread points come close to each wall, so the wall is taken to be the roundest number just beyond them. */
function assumedDomain(coordinates: Float64Array, dimensions: number): Domain {
  const count = coordinates.length / dimensions;
  const lows = new Array<number>(dimensions).fill(Infinity);
  const highs = new Array<number>(dimensions).fill(-Infinity);
  for (let start = 0; start < coordinates.length; start += dimensions) {
    for (let axis = 0; axis < dimensions; axis++) {
      lows[axis] = Math.min(lows[axis], coordinates[start + axis]);
      highs[axis] = Math.max(highs[axis], coordinates[start + axis]);
    }
  }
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
