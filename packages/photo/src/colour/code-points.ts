// How AVIF, and PNG's cICP chunk, name colour spaces (ITU-T H.273).

import type { Stored, Tell } from "../codecs/stored.js";

const D65 = [0.3127, 0.329];
export const SRGB_PRIMARIES = [...D65, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06];
/** Rec. 2020 and Display P3. The older ones of television differ little from sRGB's. */
const PRIMARIES: Partial<Record<number, number[]>> = {
  9: [...D65, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046],
  12: [...D65, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06],
};
const EXPONENTS: Partial<Record<number, number>> = { 5: 2.8, 8: 1 };
const HIGH_DYNAMIC_RANGE = [16, 18];

export function codePoints(primaries: number, curve: number, tell: Tell): Pick<Stored, "primaries" | "exponent"> {
  if (HIGH_DYNAMIC_RANGE.includes(curve))
    tell("The picture is HDR, which is not converted and will look flat; save it as SDR.");
  return { primaries: PRIMARIES[primaries], exponent: EXPONENTS[curve] };
}
