// Object placement from a progressive tile, after Sean Barrett, "Progressive Tiling 2D Blue Noise Point Sets Encoded as
// Images" (2021).
//
// 1. Repeat the tile over the world, and visit its points within the rectangle (tiling.ts).
// 2. Give each point to the first class whose spacing it meets, and which does not suppress it.
// 3. Drop each object that is within the clearance of a larger one (clearance.ts). This step is ours.
// 4. Give each object its species and its random numbers (variety.ts). So is this one.

import type { PointSet } from "@bluenoise/core";
import { brightnessMap, type ImageInput } from "@bluenoise/core/kit";
import { applyClearances, DROPPED } from "./clearance.js";
import { ensure, ensureNumbers, ensureRectangle, tiling, type Rectangle, type Rgba } from "./tiling.js";
import { withVariety, type Objects, type Variety } from "./variety.js";

export type { Rectangle, Rgba };

/** In world units: a constant, or a function of the position, which gives Infinity where there are to be no points. */
export type Spacing = number | ((x: number, y: number) => number);

/** One kind of object to place, such as trees. */
export interface ObjectClass {
  name: string;
  spacing: Spacing;
  /** Where this is true the class is passed over, and the point goes to the next class that takes it. */
  suppress?: (x: number, y: number) => boolean;
  /** No object of a later class comes nearer than this to one of this class. */
  clearance?: number;
}

/** The options of `createScatter`. */
export interface ScatterOptions {
  /** World units for each pixel. Default: 1. */
  scale?: number;
  /** 0 to 3 quarter turns of the tile, clockwise with y down; 4 to 7 are those, mirrored left to right. Default: 0. */
  orientation?: number;
  /** Hears what a user should know, such as that a spacing is out of the tile's range. Default: `console.warn`. */
  onWarning?: (message: string) => void;
}

/** The options of `place`. */
export interface PlaceOptions extends Variety {
  /** Where this is true no object of any class stands, as on a road. */
  suppress?: (x: number, y: number) => boolean;
}

/** An endless world of points, from `createScatter`. */
export interface Scatter {
  /** The points in a rectangle, without its far edges. Rectangles that adjoin give the points of their union. */
  points(rectangle: Rectangle, spacing: Spacing): PointSet;
  /** Gives each point to the first class that takes it. List the classes by falling spacing. */
  place(rectangle: Rectangle, classes: readonly ObjectClass[], options?: PlaceOptions): Objects;
  /** The nearest point that is less than `radius` from a position, if there is one. */
  pointNear(x: number, y: number, radius: number, spacing: Spacing): [number, number] | undefined;
}

const MAX_OBJECTS = 30_000_000;
/** A tile has no more than about this many points in each square of a spacing. */
const POINTS_PER_SQUARE = 0.65;
/** The margin round a rectangle is made this much wider, so that rounding cannot lose an object at its edge. */
const MARGIN_SLACK = 1.01;

/**
 * Places objects in an endless world, from a progressive point set image. It holds no state, so any area can be asked
 * for at any time, and always agrees with the rest.
 *
 * @example
 * const world = createScatter({ width, height, data: rgba }, { scale: 0.5 });
 * const trees = world.points({ x: -64, y: 0, width: 64, height: 64 }, 4).coordinates;
 */
export function createScatter(image: Rgba, options: ScatterOptions = {}): Scatter {
  ensure(typeof options === "object" && options !== null, "Options must be an object.");
  const { scale = 1, orientation = 0, onWarning = console.warn } = options;
  ensure(typeof onWarning === "function", "`onWarning` must be a function.");
  // A game asks for the same classes in every chunk, so each warning is given once.
  const warned = new Set<string>();
  const warn = (message: string, key = message): unknown => warned.has(key) || (warned.add(key) && onWarning(message));
  const warnOfUnknown = (given: string[], names: string[]): void => {
    const name = given.find((key) => !names.includes(key));
    if (name) warn(`There is no option "${name}", so it has no effect. The options are ${names.join(", ")}.`);
  };
  warnOfUnknown(Object.keys(options), ["scale", "orientation", "onWarning"]);
  ensure(scale > 0 && Number.isFinite(scale), `\`scale\` must be a finite number above 0, not ${scale}.`);
  ensure((orientation & 7) === orientation, `\`orientation\` must be a whole number from 0 to 7, not ${orientation}.`);
  const scan = tiling(image, scale, orientation);

  function inPixels(spacing: number): number {
    // This runs for every point, so the message is built only when it is needed.
    if (!(typeof spacing === "number" && spacing > 0))
      ensure(false, `\`spacing\` must be a number above 0, not ${spacing}.`);
    if (spacing / scale < Math.SQRT2 && !warned.has("√2"))
      warn(`A spacing of ${spacing} is under √2 pixels, where the image lacks some points; lower \`scale\`.`, "√2");
    return spacing / scale;
  }

  const reaches = (own: number, spacing: Spacing, x: number, y: number): boolean =>
    own >= inPixels(typeof spacing === "function" ? spacing(x, y) : spacing);

  const place: Scatter["place"] = (rectangle, classes, options) => {
    const { suppress, ...variety } = options ?? {};
    warnOfUnknown(Object.keys(variety), ["mix", "random", "seed", "suppress"]);
    ensureRectangle(rectangle);
    ensure(Array.isArray(classes) && classes.every(Boolean), "The classes must be a list.");
    ensure(classes.length > 0 && classes.length <= 256, `There must be 1 to 256 classes, not ${classes.length}.`);
    for (const each of [{ suppress }, ...classes])
      ensure(["function", "undefined"].includes(typeof (each.suppress ?? undefined)), "`suppress` must be a function.");
    classes.forEach(({ name, spacing }, index) => {
      const taker = classes.slice(0, index).find((earlier) => !earlier.suppress && takesAll(earlier.spacing, spacing));
      const remedy = taker?.spacing === spacing ? "make them species of one class, with `mix`" : "list it first";
      if (taker) warn(`The class "${name}" gets no objects, since "${taker.name}" takes all its points; ${remedy}.`);
    });
    // A caller's classes may carry other fields, such as a colour, so only a likely misspelling is warned of.
    warnOfUnknown(
      classes.flatMap(Object.keys).filter((key) => /^(clear|sup+res)/i.test(key)),
      ["suppress", "clearance"],
    );
    const clearances = classes.map(({ clearance = 0 }) => clearance);
    ensure(
      clearances.every((value) => value >= 0 && Number.isFinite(value)),
      `\`clearance\` must be at least 0, not ${clearances}.`,
    );
    const least = Math.min(...classes.map(({ spacing }) => (typeof spacing === "function" ? 0 : inPixels(spacing))));
    // An object can be dropped by a larger one outside the rectangle, and that by one further out, so margins add up.
    const margin = MARGIN_SLACK * clearances.slice(0, -1).reduce((a, b) => a + b, 0);
    const { x: left, y: top, width, height } = rectangle;
    const around = { x: left - margin, y: top - margin, width: width + 2 * margin, height: height + 2 * margin };
    const estimate = least && (POINTS_PER_SQUARE * around.width * around.height) / (scale * Math.max(1, least)) ** 2;
    const tooMany = `That is over ${MAX_OBJECTS} points, the limit; ask for the rectangle in parts.`;
    ensure(!(estimate > MAX_OBJECTS), `${tooMany} It has about ${estimate.toPrecision(2)}.`);

    const [xs, ys, indices]: number[][] = [[], [], []];
    scan(width >= 0 && height >= 0 ? around : rectangle, least, (x, y, own) => {
      const index = classes.findIndex(
        (each) => reaches(own, each.spacing, x, y) && !isSuppressed(each.suppress?.(x, y)),
      );
      if (index < 0 || isSuppressed(suppress?.(x, y))) return;
      xs.push(x);
      ys.push(y);
      ensure(indices.push(index) <= MAX_OBJECTS, tooMany);
    });
    applyClearances(xs, ys, indices, clearances.slice(0, -1));
    const coordinates = new Float64Array(2 * indices.length);
    let count = 0;
    indices.forEach((index, at) => {
      if (index === DROPPED || xs[at] < left || ys[at] < top || xs[at] >= left + width || ys[at] >= top + height)
        return;
      coordinates[2 * count] = xs[at];
      coordinates[2 * count + 1] = ys[at];
      indices[count++] = index;
    });
    const objects: Objects = {
      kind: "points",
      domain: { origin: [left, top], size: [width, height], wrap: [false, false] },
      coordinates: coordinates.slice(0, 2 * count),
      classes: { names: classes.map(({ name }) => name), indices: new Uint8Array(indices).slice(0, count) },
    };
    return withVariety(objects, variety);
  };

  const points: Scatter["points"] = (rectangle, spacing) => {
    const { kind, domain, coordinates } = place(rectangle, [{ name: "", spacing }]);
    return { kind, domain, coordinates };
  };

  return {
    place,
    points,
    pointNear(x, y, radius, spacing) {
      ensureNumbers({ x, y, radius });
      let nearest: [number, number] | undefined;
      let least = radius * radius;
      scan({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }, 0, (pointX, pointY, own) => {
        const distance = (pointX - x) * (pointX - x) + (pointY - y) * (pointY - y);
        if (distance >= least || !reaches(own, spacing, pointX, pointY)) return;
        least = distance;
        nearest = [pointX, pointY];
      });
      return nearest;
    },
  };
}

/** Whether every point that reaches the later spacing also reaches the earlier one. */
function takesAll(earlier: Spacing, later: Spacing): boolean {
  return earlier === later || (typeof earlier === "number" && typeof later === "number" && earlier < later);
}

function isSuppressed(answer: unknown): boolean {
  ensure(!(answer instanceof Promise), "`suppress` must return true or false at once, not a promise.");
  return Boolean(answer);
}

/**
 * A spacing from an image that lies over a rectangle of the world: `least` on black, and `most` on white. Beyond the
 * rectangle its edge pixels go on. The pixels are read at each call, so the image may be painted on.
 */
export function spacingMap(image: ImageInput, covered: Rectangle, least: number, most: number): Spacing {
  ensureRectangle(covered);
  ensureNumbers({ least, most });
  const { x, y, width, height } = covered;
  const brightness = brightnessMap("spacingMap", image, { origin: [x, y], size: [width, height], wrap: [] });
  return (pointX, pointY) => least + (most - least) * brightness([pointX, pointY]);
}
