// Points that lie on or in a mesh or were picked from a file, and so do not fill the box round them.

import type { PointSet } from "@bluenoise/core";
import { isNumeric, withUsualNames } from "@bluenoise/internal/attributes";

/** What may stand for full brightness in a column of colours: a fraction, a byte, or 16 bits. */
const WHITES = [1, 255, 65535];

/** Picked points have the `indices` of their rows in the file. */
export function isCloud(points: PointSet): boolean {
  return points.surface !== undefined || "indices" in points || isInsideMesh(points);
}

export function isInsideMesh({ source, domain }: PointSet): boolean {
  return source?.options.inside === true && domain.size.length === 3;
}

/** Whether they are shown in a 3D view that turns. Points on a map are not, even if they have altitudes. */
export function isCloudInSpace(points: PointSet): boolean {
  return isCloud(points) && points.domain.size.length === 3 && !points.crs;
}

/** Red, green and blue for each point, from 0 to 1, if the points have them. */
export function coloursOf({ surface, attributes = [] }: PointSet): Float32Array | undefined {
  if (surface?.colours) return surface.colours;
  const numeric = attributes.filter(isNumeric);
  const names = withUsualNames(numeric.map(({ name }) => name));
  const channels = ["red", "green", "blue"].flatMap((name) => numeric[names.indexOf(name)] ?? []);
  if (channels.length < 3) return undefined;
  const colours = new Float32Array(3 * channels[0].values.length).map((_, at) =>
    Number(channels[at % 3].values[Math.floor(at / 3)]),
  );
  const white = WHITES.find((each) => !colours.some((value) => value > each));
  return white === undefined ? undefined : colours.map((value) => value / white);
}
