import { badOption } from "../../errors.js";
import { pointCount } from "../../points/point-set.js";
import type { PointSet } from "../../results.js";
import { checkPointSet } from "./columns.js";

export interface DotOptions {
  /** The diameter of a dot, in the domain's units. Default: 0.4 of the mean spacing. */
  dotSize?: number;
  /** White dots on black. */
  invert?: boolean;
}

/** Okabe and Ito's colours, which people with any colour vision tell apart. */
const CLASS_COLOURS = [0x000000, 0xd55e00, 0x009e73, 0x0072b2, 0xe69f00, 0xcc79a7, 0x56b4e9, 0xf0e442];

/** What the pictures of a point set share. They show the first two axes, with y down, and a line as a strip. */
export interface Dots {
  count: number;
  left: number;
  top: number;
  width: number;
  height: number;
  paper: number;
  /** For each class, or one for all points. The rarer a class is, the larger are its dots. */
  styles: { colour: number; diameter: number; name?: string }[];
  styleOf(index: number): number;
  x(index: number): number;
  y(index: number): number;
}

export function dotsOf(points: PointSet, { dotSize, invert = false }: DotOptions): Dots {
  checkPointSet(points);
  if (dotSize !== undefined && !(dotSize > 0 && dotSize < Infinity))
    throw badOption("dotSize", "a number above 0", dotSize);
  const { coordinates, classes, domain } = points;
  const dimensions = domain.size.length;
  const count = pointCount(points);
  const [width, height = width / 32] = domain.size;
  const [left, top = 0] = domain.origin;
  const spacingOf = (number: number): number =>
    Math.min(dimensions === 1 ? height : width, height, Math.sqrt(width / number) * Math.sqrt(height));
  const diameter = dotSize ?? 0.4 * spacingOf(Math.max(count, 16));
  const counts = classes?.names.map(() => 0) ?? [count];
  classes?.indices.forEach((index) => counts[index]++);
  const styles = counts.map((own, index) => ({
    colour: CLASS_COLOURS[index % CLASS_COLOURS.length] || (invert ? 0xffffff : 0),
    diameter: diameter * Math.min(2.5, Math.sqrt(Math.sqrt(Math.max(...counts, 1) / Math.max(own, 1)))),
    name: classes?.names[index],
  }));
  return {
    count,
    left,
    top,
    width,
    height,
    paper: invert ? 0 : 0xffffff,
    styles,
    styleOf: (index) => classes?.indices[index] ?? 0,
    x: (index) => coordinates[index * dimensions],
    y: (index) => (dimensions > 1 ? coordinates[index * dimensions + 1] : height / 2),
  };
}

/** The size of the picture: 1024 pixels on the long side, or more where the dots would be specks. */
export function pictureSize({ width, height, styles }: Dots): [number, number] {
  const long = Math.max(width, height);
  const pixels = Math.max(1024, Math.min(4096, (2.5 * long) / Math.min(...styles.map(({ diameter }) => diameter))));
  const along = (length: number): number => Math.max(1, Math.round((length / long) * pixels));
  return [along(width), along(height)];
}
