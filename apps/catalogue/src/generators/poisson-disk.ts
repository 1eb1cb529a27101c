import { crsNamedIn, isLongitudeLatitude, LONGITUDE_LATITUDE } from "@bluenoise/core/kit";
import { poissonDiskPlugin } from "@bluenoise/poisson-disk";
import type { Entry } from "../entry.js";
import type { Suit, Texts } from "../page.js";
import { suitDensity, suitInitial } from "../suits.js";

/** The rings in a piece of GeoJSON. Points and lines have none. */
function ringsIn(node: unknown): number[][][] {
  if (Array.isArray(node)) return typeof node[0]?.[0] === "number" ? [node] : node.flatMap(ringsIn);
  const { type, coordinates, geometry, geometries, features } = Object(node);
  const inner = /Polygon/.test(type) ? coordinates : (geometry ?? geometries ?? features);
  return inner ? ringsIn(inner) : [];
}

/**
 * The area becomes the box round the outline. A plain distance was meant for the old area, so a count replaces it.
 * A count goes on the Earth if the outline can be degrees, unless it has a corner at 0, 0 as a drawing does.
 */
const suitOutline: Suit = async ({ texts: { size, radius, count, inset }, hasFile, read }): Promise<Texts> => {
  const keepsRadius = !size || hasFile("radiusMap") || !Number(radius);
  const polygon = await read();
  const places = ringsIn(polygon).flat();
  const isDegrees = places.every(([x, y]) => Math.abs(x) <= 360.01 && Math.abs(y) <= 90.01 && (x || y));
  const isOnEarth = isDegrees && !inset && isLongitudeLatitude(crsNamedIn(polygon) ?? LONGITUDE_LATITUDE);
  const geographic = isOnEarth && (count || !keepsRadius || /\d\s*[a-z]+$/i.test(radius)) ? "true" : "";
  return { size: "", origin: "", geographic, ...(!keepsRadius && { radius: "", count: "1500" }) };
};

/** A map of distances needs a range of them. */
const suitRadiusMap: Suit = async (file): Promise<Texts> => {
  const radius = file.texts.radius || String(Number.parseFloat(file.texts.size) / 50);
  const [, length, unit] = /^([\d.]+)([a-z]*)$/i.exec(radius) ?? [];
  return {
    ...(await suitDensity(file)),
    ...(Number(length) > 0 && { radius: `${Number(length) / 4}..${length}${unit}` }),
  };
};

export const entry: Entry = {
  ...poissonDiskPlugin,
  outlineOf: ({ polygon }) => ringsIn(polygon),
  page: {
    card: {
      title: "Scatter points",
      short: "Points",
      blurb: "Random places that keep their distance, in a box or on a map.",
      picture: "points.svg",
    },
    label: "Apart",
    about: "Random points, of which no two are closer than a distance that you choose. This is Poisson disk sampling.",
    example: "size=300x200&radius=6",
    groups: { Spacing: ["radius", "count", "disks", "seed"], Area: ["size", "wrap", "polygon", "geographic", "inset"] },
    starters: [
      ["Natural", "method=", "Random, with no room left for another point", "radius=14"],
      ["Loose", "method=bridson", "Bridson's method, which leaves a few gaps", "radius=14"],
      ["Dense", "method=dense", "As many as fit, in patches like a honeycomb", "radius=14"],
    ],
    takes: { polygon: ["map"], radiusMap: ["photo"], initial: ["table"] },
    ranks: { map: 1 },
    suits: { polygon: suitOutline, radiusMap: suitRadiusMap, mask: suitDensity, initial: suitInitial },
  },
};
