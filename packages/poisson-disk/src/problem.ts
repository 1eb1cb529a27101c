import { createDomain, InputError, type Domain } from "@bluenoise/core";
import { brightnessMap, coordinatesWithin } from "@bluenoise/core/kit";
import { boundsOf, polygonsIn, type Polygon } from "./regions/geojson.js";
import { isLength, type Options, type RadiusFunction } from "./options.js";
import { plainProblem, type Problem } from "./plain-problem.js";
import { bothRegions, polygonRegion, predicateRegion } from "./regions/region.js";
import { VaryingSpace } from "./spaces/varying-space.js";

export function problemOf(options: Options): Problem {
  const polygons = options.polygon && polygonsIn(options.polygon);
  const domain = domainOf(options, polygons);
  const dimensions = domain.size.length;
  const plain = plainProblem(domain, options);
  const predicate = options.region;
  if (dimensions !== 2 && polygons)
    throw new InputError(`\`polygon\` needs 2 axes, and \`size\` has ${dimensions}.`, "polygon");
  return {
    ...plain,
    initial: coordinatesWithin("initial", options.initial, domain),
    varyingSpace: (...given) => new VaryingSpace(...given),
    regionIn(frame) {
      const inside = polygons && polygonRegion(polygons, frame);
      const allowed = predicate && predicateRegion(predicate, frame);
      return inside && allowed ? bothRegions(inside, allowed) : (inside ?? allowed);
    },
  };
}

function domainOf({ size, origin, wrap }: Options, polygons?: Polygon[]): Domain {
  const fitsPolygons = polygons && size === undefined && origin === 0;
  return createDomain(fitsPolygons ? { ...boundsOf(polygons), wrap: false } : { size: size ?? 1, origin, wrap });
}

/** A radius, or nothing where `count` decides it. */
export function radiusOf({ radius, radiusMap, count }: Options, domain: Domain): number | RadiusFunction | undefined {
  if (radius === undefined && count === undefined) {
    throw new InputError("Give `radius`, the least distance between points, or `count`, how many there are.", "radius");
  }
  if (radius !== undefined && count !== undefined) throw new InputError("Give `radius` or `count`, not both.", "count");
  if (typeof radius === "object") {
    if (!radiusMap)
      throw new InputError(`\`radius\` ${radius.join("..")} is a range, which needs \`radiusMap\`.`, "radius");
    const brightness = brightnessMap("radiusMap", radiusMap, domain);
    return (position) => radius[0] + (radius[1] - radius[0]) * brightness(position);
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
