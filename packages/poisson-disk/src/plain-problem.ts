import { InputError, type Domain } from "@bluenoise/core";
import type { ImageInput, LocalFrame } from "@bluenoise/core/kit";
import type { RadiusFunction } from "./options.js";
import type { Region } from "./regions/region.js";
import type { Space } from "./spaces/store.js";

/** A radius that depends only on the pixel of an image which lies over the domain. */
export type MappedRadius = RadiusFunction & { image?: ImageInput };

/** The options, checked against each other. */
export interface Problem {
  domain: Domain;
  method: "maximal" | "bridson" | "dense";
  tries: number;
  initial: Float64Array;
  // These two are handed in, so that a bundle without regions or a varying radius lacks their code.
  regionIn?(frame: LocalFrame): Region | undefined;
  spaceIn?(frame: LocalFrame, expected: number, radius: number | RadiusFunction): Space | undefined;
}

/** A whole domain that is empty at first. */
export function plainProblem(domain: Domain, options: { method?: Problem["method"]; tries: number }): Problem {
  const dimensions = domain.size.length;
  const { method = dimensions === 2 ? "maximal" : "bridson", tries } = options;
  if (dimensions !== 2 && method !== "bridson") {
    throw new InputError(`\`method\` ${method} needs 2 axes, and \`size\` has ${dimensions}; use bridson.`, "method");
  }
  return { domain, method, tries, initial: new Float64Array(0) };
}
