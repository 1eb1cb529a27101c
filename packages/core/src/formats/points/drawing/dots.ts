import { badOption, InputError } from "@bluenoise/internal/errors";
import { checkDpi } from "@bluenoise/internal/images/resolution";
import { optionsOf } from "../../../arguments.js";
import { pointCount } from "../../../points/point-set.js";
import type { PointSet } from "../../../results.js";
import { sheetFor, type PaperOptions, type Sheet } from "./paper.js";
import { pictureFrame, type PictureFrame } from "./picture-frame.js";

/** How points are drawn in SVG and PNG. */
export interface DotOptions extends PaperOptions {
  /** The diameter of a dot, in the domain's units. Default: 0.4 of the mean spacing. */
  dotSize?: number;
  /** With `paper`, in place of `dotSize`: the diameter in millimetres. */
  pen?: number;
  /** With `paper`: draw each dot in SVG as a very short stroke, since a plotter would trace round a circle. */
  strokes?: boolean;
  /** For each point, what its diameter is multiplied by. */
  dotScales?: ArrayLike<number>;
  /** White dots on black. */
  invert?: boolean;
  /** y rises up the picture. Default: true for points with a `crs`, so that north is up. */
  yUp?: boolean;
  /** Pixels to the inch, which a PNG then has and stores. Without `paper`, each of the domain's units is one pixel. */
  dpi?: number;
}

/** Okabe and Ito's colours, which people with any colour vision tell apart. */
const CLASS_COLOURS = [0x000000, 0xd55e00, 0x009e73, 0x0072b2, 0xe69f00, 0xcc79a7, 0x56b4e9, 0xf0e442];

/** What the pictures of a point set share. They show the first two axes, and a line as a strip. */
export interface Dots extends PictureFrame {
  count: number;
  paper: number;
  /** For each class, or one for all points. The rarer a class is, the larger are its dots. */
  styles: { colour: number; diameter: number; name?: string }[];
  styleOf(index: number): number;
  diameterOf(index: number): number;
  /** Rounding the diameters could make the dots overlap. */
  isExact: boolean;
  sheet?: Sheet;
  strokes?: boolean;
  dpi?: number;
}

const NAMES = ["dotSize", "invert", "yUp", "paper", "margin", "pen", "strokes", "dotScales", "dpi"];

/** Checks the options. `others` are those that the caller reads itself, which get no warning. */
export function dotOptionsOf(given: DotOptions | undefined, others: string[] = []): DotOptions {
  const known = [...NAMES, ...others] as (keyof DotOptions)[];
  const { dotSize, invert, yUp, paper, margin, pen, strokes, dotScales, dpi } = optionsOf(given, known);
  if (dpi !== undefined) checkDpi(dpi);
  if (pen !== undefined && !(pen > 0 && pen < Infinity)) throw badOption("pen", "a number above 0", pen);
  if (paper !== undefined) sheetFor(1, 1, { paper, margin });
  else if ((pen ?? margin) !== undefined)
    throw new InputError("A `margin`, or a dot's size in millimetres, needs a `paper`.", "paper");
  if (dotSize !== undefined && !(dotSize > 0 && dotSize < Infinity))
    throw badOption("dotSize", "a number above 0", dotSize);
  for (const [name, flag] of Object.entries({ invert, yUp, strokes }))
    if (typeof flag === "string") throw badOption(name, "true or false", flag);
  if (strokes && paper === undefined) throw new InputError("`strokes` needs a `paper`, such as a4.", "paper");
  if (strokes && dotScales)
    throw new InputError("`strokes` are as wide as the pen, so their size cannot vary.", "strokes");
  return { dotSize: dotSize && Number(dotSize), invert, yUp, paper, margin, pen, strokes, dotScales, dpi };
}

export function dotsOf(points: PointSet, options?: DotOptions): Dots {
  const { yUp = points.crs !== undefined, ...look } = dotOptionsOf(options);
  const { dotSize, invert, paper, margin, pen, strokes, dotScales, dpi } = look;
  const { classes, domain } = points;
  const dimensions = domain.size.length;
  const count = pointCount(points);
  const frame = pictureFrame(points, yUp);
  const { width, height } = frame;
  const sheet = paper === undefined ? undefined : sheetFor(width, height, { paper, margin });
  if (dotScales !== undefined && dotScales?.length !== count)
    throw new InputError(`\`dotScales\` must have a number for each of the ${count} points.`, "dotScales");
  const spacingOf = (number: number): number =>
    Math.min(dimensions === 1 ? height : width, height, Math.sqrt(width / number) * Math.sqrt(height));
  // Only disks are drawn at their own size, since a `radius` in a user's table may mean anything. The smallest comes last.
  const hasDisks = points.source?.options?.disks !== undefined && (pen ?? dotSize) === undefined;
  const radii = points.attributes?.find(({ name }) => hasDisks && name === "radius")?.values as
    Float64Array | undefined;
  if (radii && strokes) throw new InputError("`strokes` are as wide as the pen; give its `dotSize`.", "strokes");
  const diameter =
    (sheet && pen && pen / sheet.scale) ??
    dotSize ??
    (radii && 2 * radii[count - 1]) ??
    0.4 * Math.min(spacingOf(Math.max(count, 16)), points.crs ? usualSpacing(count, frame) : Infinity);
  const counts = classes?.names.map(() => 0) ?? [count];
  classes?.indices.forEach((index) => counts[index]++);
  const mostEnlarged = strokes ? 1 : 2.5;
  const styles = counts.map((own, index) => ({
    colour: CLASS_COLOURS[index % CLASS_COLOURS.length] || (invert ? 0xffffff : 0),
    diameter: diameter * Math.min(mostEnlarged, Math.sqrt(Math.sqrt(Math.max(...counts, 1) / Math.max(own, 1)))),
    name: classes?.names[index],
  }));
  return {
    count,
    ...frame,
    paper: invert ? 0 : 0xffffff,
    styles,
    styleOf: (index) => classes?.indices[index] ?? 0,
    diameterOf: (index) =>
      radii ? 2 * radii[index] : styles[classes?.indices[index] ?? 0].diameter * (dotScales?.[index] ?? 1),
    isExact: radii !== undefined,
    sheet,
    strokes,
    dpi,
  };
}

/** The points of a map may cover only a small part of its box, so their spacing is measured round a few of them. */
function usualSpacing(count: number, { x, y }: PictureFrame): number {
  const nearest = Array.from({ length: Math.min(count, 15) }, (_, probe) => {
    const own = Math.floor((probe * count) / Math.min(count, 15));
    const [ownX, ownY] = [x(own), y(own)];
    let least = Infinity;
    for (let other = 0; other < count; other++) {
      const [dx, dy] = [x(other) - ownX, y(other) - ownY];
      least = Math.min(least, dx * dx + dy * dy || Infinity);
    }
    return least;
  }).sort((a, b) => a - b);
  return 1.2 * Math.sqrt(nearest[nearest.length >> 1] ?? Infinity);
}

/** The size of the picture: 1024 pixels on the long side, or more where the dots would be specks. */
export function pictureSize({ width, height, styles }: Dots): [number, number] {
  const long = Math.max(width, height);
  const pixels = Math.max(1024, Math.min(4096, (2.5 * long) / Math.min(...styles.map(({ diameter }) => diameter))));
  const along = (length: number): number => Math.max(1, Math.round((length / long) * pixels));
  return [along(width), along(height)];
}
