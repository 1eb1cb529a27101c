// Turns the options into a problem: the domain, where in it points may go, and the radius.

import { createDomain, InputError, type Domain } from "@bluenoise/core";
import {
  brightnessMap,
  coordinatesWithin,
  crsNamedIn,
  isLongitudeLatitude,
  LocalFrame,
  LONGITUDE_LATITUDE,
} from "@bluenoise/core/kit";
import { metresOf } from "@bluenoise/internal/lengths";
import { specialStoreFor } from "./grid/stores/special-store.js";
import { paddingFor } from "./limits.js";
import { isLength, type Options, type RadiusFunction } from "./options.js";
import { plainProblem, type Problem } from "./plain-problem.js";
import { clearRegion, type IsNear } from "./regions/clearance.js";
import { boundsOf, polygonsIn, type Polygon } from "./regions/geojson.js";
import { checkFlatRings, checkOnEarth, withoutJumps } from "./regions/globe.js";
import { blanksOf } from "./regions/mask.js";
import { Outline } from "./regions/outline.js";
import { polygonRegions } from "./regions/polygon-region.js";
import { bothRegions, predicateRegion, type Region } from "./regions/region.js";
import type { Area } from "./sparse/area.js";
import { earth } from "./sparse/earth.js";
import { plane } from "./sparse/geometry.js";

export interface FullProblem extends Problem {
  isOnEarth: boolean;
  /** What the sparse space would fill. It is there only with polygons, or on the Earth. */
  area?: Area;
  crs?: string;
  /** The walls, the polygons' edges, and what a mask leaves blank. */
  isNearEdge: IsNear;
}

/** A run in a narrowed region has a fixed cost, so a small count takes only this many in the hope of a larger radius. */
const SPARE_RUNS_IF_NARROWED = 8;

export function problemOf(options: Options, warn: (message: string) => void): FullProblem {
  const isOnEarth = options.geographic === true || typeof options.radius === "string";
  const named = crsNamedIn(options.polygon);
  const given = options.polygon && polygonsIn(options.polygon);
  if (given && !isOnEarth && (named === undefined || isLongitudeLatitude(named))) checkFlatRings(given, warn);
  const { domain, polygons } = isOnEarth
    ? onEarth(options, given, named, warn)
    : { domain: domainOf(options, given), polygons: given };
  const dimensions = domain.size.length;
  const plain = plainProblem(domain, options);
  const flatOnly = (["polygon", "mask"] as const).find((name) => options[name]);
  if (dimensions !== 2 && flatOnly)
    throw new InputError(`\`${flatOnly}\` needs 2 axes, and \`size\` has ${dimensions}.`, flatOnly);
  const { region: predicate, mask, inset = 0, disks } = options;
  if (isOnEarth && inset)
    throw new InputError("`inset` needs flat coordinates; project the map, and give `radius` no unit.", "inset");
  const crs = named ?? (isOnEarth ? LONGITUDE_LATITUDE : undefined);
  const outline = polygons && new Outline(polygons, domain.origin);
  const isNearBlank = mask && blanksOf(mask, domain, crs !== undefined);
  const geometry = isOnEarth
    ? earth(domain)
    : outline && plane(new LocalFrame(domain, Math.max(...domain.size)), paddingFor(plain));
  // A domain that wraps all round, as it does by default, has no walls. An inset can then only be meant for its edges.
  const walls = [...domain.size.keys()].filter((axis) => !domain.wrap[axis] || (inset && !domain.wrap.includes(false)));
  let problem: FullProblem = {
    ...plain,
    isOnEarth,
    area: geometry && { geometry, outline },
    crs,
    initial: coordinatesWithin("initial", options.initial, domain),
    mostSpareRuns: mask || inset || disks ? SPARE_RUNS_IF_NARROWED : undefined,
    specialStore: (frame, capacity, radius) => specialStoreFor(problem, frame, capacity, radius),
    regionIn: outline && polygonRegions(outline, domain.size),
    isNearEdge: (position, distance) =>
      walls.some((axis) => position[axis] < distance || position[axis] > domain.size[axis] - distance) ||
      Boolean(outline?.isNear(position[0], position[1], distance) || isNearBlank?.(position, distance)),
  };
  if (predicate) problem = narrowed(problem, (frame) => predicateRegion(predicate, frame));
  if (isNearBlank && !inset && !disks) return narrowed(problem, (frame) => clearRegion(isNearBlank, 0, frame));
  return inset && !disks ? clearOf(problem, problem.isNearEdge, inset) : problem;
}

function narrowed(problem: FullProblem, regionIn: (frame: LocalFrame) => Region): FullProblem {
  const { area } = problem;
  return {
    ...problem,
    area: area && { ...area, predicate: bothRegions(area.predicate, regionIn(area.geometry.frame)) },
    regionIn: (frame) => bothRegions(problem.regionIn?.(frame), regionIn(frame)),
  };
}

/** The same problem, where points also keep a distance from obstacles. */
export function clearOf(problem: FullProblem, isNear: IsNear, clearance: number): FullProblem {
  const padded = paddingFor(problem)(clearance);
  return narrowed(problem, (frame) => clearRegion(isNear, padded, frame));
}

function domainOf({ size, origin, wrap }: Options, polygons?: Polygon[]): Domain {
  if (!polygons || size !== undefined || origin !== 0) return createDomain({ size: size ?? 1, origin, wrap });
  const bounds = boundsOf(polygons);
  if (!bounds.size.every((length) => length > 0)) throw new InputError("`polygon` has no area.", "polygon");
  return createDomain({ ...bounds, wrap: false });
}

/** The domain in degrees, and the polygons as they lie in it. Without polygons or a size, it is all of the Earth. */
function onEarth(
  options: Options,
  given: Polygon[] | undefined,
  crs: string | undefined,
  warn: (message: string) => void,
): { domain: Domain; polygons?: Polygon[] } {
  if (crs !== undefined && !isLongitudeLatitude(crs)) {
    throw new InputError(
      `\`polygon\` is in ${JSON.stringify(crs.slice(0, 60))}, not in longitude and latitude; ` +
        "give `radius` as a plain number in its units, and no `geographic`.",
      "polygon",
    );
  }
  if (given) checkOnEarth(boundsOf(given), "polygon");
  const asked = options.size !== undefined || options.origin !== 0 ? domainOf(options) : undefined;
  if (asked) checkOnEarth(asked, "size");
  const longitudes = asked ? [asked.origin[0], asked.origin[0] + asked.size[0]] : [-180, 180];
  const joined = given && withoutJumps(given, longitudes, warn);
  const polygons = joined ?? given;
  const box = asked ?? (polygons ? domainOf(options, polygons) : { origin: [-180, -90], size: [360, 180] });
  const [west, width] = joined && !asked ? [-180, 360] : [box.origin[0], Math.min(box.size[0], 360)];
  const south = Math.max(-90, box.origin[1]);
  const height = Math.min(box.size[1], 90 - south);
  return {
    domain: createDomain({ origin: [west, south], size: [width, height], wrap: [width === 360, false] }),
    polygons,
  };
}

/** A radius, in metres on the Earth; or nothing where `count` decides it. */
export function radiusOf(options: Options, domain: Domain): number | RadiusFunction | undefined {
  const { radiusMap, count, geographic } = options;
  if (options.radius === undefined && count === undefined) {
    throw new InputError("Give `radius`, the least distance between points, or `count`, how many there are.", "radius");
  }
  if (options.radius !== undefined && count !== undefined)
    throw new InputError("Give `radius` or `count`, not both.", "count");
  if (geographic && typeof options.radius !== "string" && typeof options.radius !== "function" && options.radius) {
    throw new InputError(
      `With \`geographic\`, \`radius\` needs a unit, as in ${[options.radius].flat().join("..")}km.`,
      "radius",
    );
  }
  const radius = typeof options.radius === "string" ? metresOf(options.radius) : options.radius;
  if (typeof radius === "object") {
    if (!radiusMap)
      throw new InputError(`\`radius\` ${radius.join("..")} is a range, which needs \`radiusMap\`.`, "radius");
    const brightness = brightnessMap("radiusMap", radiusMap, domain);
    // On the Earth the image is a map, with north up.
    const mirror = typeof options.radius === "string" ? 2 * domain.origin[1] + domain.size[1] : undefined;
    const mapped: RadiusFunction = (at) =>
      radius[0] + (radius[1] - radius[0]) * brightness(mirror === undefined ? at : [at[0], mirror - at[1]]);
    return Object.assign(mapped, mirror === undefined && { image: radiusMap });
  }
  if (radiusMap) throw new InputError("`radiusMap` needs `radius` as a range, such as 2..10.", "radiusMap");
  if (typeof radius !== "function") return radius;
  return (position) => {
    const value = radius(position);
    if (isLength(value)) return value;
    throw new InputError(
      `\`radius\` must return a finite number above 0, not ${value} at (${position.join(", ")}).`,
      "radius",
    );
  };
}
