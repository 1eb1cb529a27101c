import { option, withHints, type ParsedOptions } from "@bluenoise/core";
import { isImage, MAX_POINTS } from "@bluenoise/core/kit";
import { metresOf, UNITS } from "@bluenoise/internal/lengths";
import { isPolygonInput } from "./regions/geojson.js";
import { sharedOptions } from "./shared-options.js";

/** A distance on the Earth, such as "100m" or "20km"; or with a radius map two of them, as in "100m..2km". */
export type Length = `${number}${string}`;
export type RadiusFunction = (position: number[]) => number;
export type Radius = number | readonly [number, number] | RadiusFunction;
/** Named, since the declarations would list its members in an order that varies from build to build. */
export type RadiusOrLength = Radius | Length;

export const isLength = (value: unknown): boolean => typeof value === "number" && value > 0 && value < Infinity;

function isRadius(value: unknown): value is RadiusOrLength {
  if (typeof value === "string") return metresOf(value) !== undefined;
  if (Array.isArray(value)) return value.length === 2 && value.every(isLength) && value[0] <= value[1];
  return typeof value === "function" || isLength(value);
}

/** Without a count, disks of this radius fill the room that is left. */
export type DiskSize = { radius: number; count?: number };
/** As text, each is a radius or radius:count, as in "4:12,2,1". */
export type Disks = string | readonly (number | DiskSize)[];
const MOST_DISK_SIZES = 256;

export function diskSizesOf(disks: Disks = []): DiskSize[] {
  if (typeof disks !== "string") return disks.map((size) => (typeof size === "number" ? { radius: size } : size));
  const texts = disks.trim().split(/\s*,\s*|\s+/);
  return texts.map((text) => text.split(/:(.*)/, 2).map(Number)).map(([radius, count]) => ({ radius, count }));
}

function isDisks(value: unknown): value is Disks {
  const sizes = typeof value === "string" || Array.isArray(value) ? diskSizesOf(value) : [];
  const isCount = (count = 1): boolean => Number.isInteger(count) && count > 0 && count <= MAX_POINTS;
  const isSize = (size?: DiskSize): boolean => isLength(size?.radius) && isCount(size?.count);
  return sizes.length > 0 && sizes.length <= MOST_DISK_SIZES && [...sizes].every(isSize);
}

const image = { isValid: isImage, form: "image", expected: "an image with width, height and data" } as const;
const { origin, wrap, method, tries, seed } = sharedOptions;

export const options = withHints(
  {
    size: option.size("The width and height of the area to fill (default: 1, or the box round the polygon)", {
      maxAxes: 6,
      default: undefined,
    }),
    origin,
    wrap,
    radius: option.checked("The least distance between points. Write 50km on a map, or 2..8 with a radius map", {
      isValid: isRadius,
      form: "range",
      expected: `a finite number above 0, alone or with a unit (${UNITS.join(", ")}), or a rising pair of them`,
    }),
    count: option.number("Exactly this many points", {
      integer: true,
      min: 1,
      max: MAX_POINTS,
      default: undefined,
    }),
    disks: option.checked("Disks that do not overlap. Write 4:12,1 for 12 of radius 4, and then as many of 1 as fit", {
      isValid: isDisks,
      form: "text",
      expected: `up to ${MOST_DISK_SIZES} radii as plain numbers above 0, each with an optional count, as in 4:12,2,1`,
    }),
    method,
    tries,
    radiusMap: option.checked(
      "An image stretched over the area: black gets the least radius, and white the largest",
      image,
    ),
    polygon: option.checked("GeoJSON polygons, with holes, that the points stay inside", {
      isValid: isPolygonInput,
      form: "json",
      expected: "GeoJSON, or rings of [x, y]",
    }),
    mask: option.checked("An image stretched over the area: points keep off its white and transparent parts", image),
    inset: option.number("How far points and disks stay from the outline and the walls", {
      min: 0,
      default: undefined,
    }),
    geographic: option.checked(
      "Take coordinates as longitude and latitude, and spread the count evenly over the Earth",
      {
        isValid: (value): value is boolean => typeof value === "boolean",
        form: "flag",
        expected: "true or false",
      },
    ),
    region: option.checked("Whether a point may go at a position", {
      isValid: (value): value is (position: number[]) => boolean => typeof value === "function",
      form: "code",
      expected: "a function",
    }),
    initial: option.points("Points to keep, and to keep away from"),
    seed,
  },
  {
    size: { examples: ["200", "800x600"] },
    origin: { advanced: true },
    wrap: { label: "Tiles" },
    radius: { label: "Distance", replaces: ["count", "disks"], examples: ["2", "100m"] },
    count: { label: "Points", range: [100, 100_000], replaces: ["radius", "radiusMap", "disks"] },
    disks: { placeholder: "radius[:count],...", replaces: ["radius", "count", "radiusMap"], examples: ["4:12,2,1"] },
    method: { advanced: true },
    tries: { advanced: true, range: [4, 60], unless: { method: ["maximal"] } },
    radiusMap: { label: "Distance map", advanced: true, unless: { count: true } },
    polygon: { label: "Outline" },
    geographic: { label: "On the Earth", when: { count: true } },
    initial: { label: "Points to keep", advanced: true },
  },
);

export type Options = ParsedOptions<typeof options>;
