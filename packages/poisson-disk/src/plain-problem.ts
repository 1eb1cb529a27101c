import { InputError, type Domain } from "@bluenoise/core";
import type { ImageInput, LocalFrame } from "@bluenoise/core/kit";
import type { PointStore } from "./grid/stores/point-store.js";
import type { RadiusFunction } from "./options.js";
import type { Region } from "./regions/region.js";

/** A radius that depends only on the pixel of an image which lies over the domain. */
export type MappedRadius = RadiusFunction & { image?: ImageInput };

/** The options, checked against each other. */
export interface Problem {
  domain: Domain;
  method: "maximal" | "bridson" | "dense";
  tries: number;
  initial: Float64Array;
  /** Limits on the search for a count. */
  leastRadius?: number;
  mostSpareRuns?: number;
  // These two are handed in, so that a bundle without regions or a varying radius lacks their code.
  regionIn?(frame: LocalFrame): Region | undefined;
  specialStore?(frame: LocalFrame, capacity: number, radius: number | RadiusFunction): PointStore | undefined;
}

/** Flat coordinates in the frame's units, the initial points first. */
export interface LocalPoints {
  frame: LocalFrame;
  points: Float64Array;
}

/** The problem of filling a whole domain, with no region and no initial points. */
export function plainProblem(domain: Domain, options: { method?: Problem["method"]; tries: number }): Problem {
  const dimensions = domain.size.length;
  const { method = dimensions === 2 ? "maximal" : "bridson", tries } = options;
  if (dimensions !== 2 && method !== "bridson") {
    throw new InputError(`\`method\` ${method} needs 2 axes, and \`size\` has ${dimensions}; use bridson.`, "method");
  }
  return { domain, method, tries, initial: new Float64Array(0) };
}
