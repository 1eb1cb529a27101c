// AVIF, and PNG's cICP chunk, name a colour space by two numbers from the tables of ITU-T H.273: its primaries, and its
// transfer function, which is the curve from stored values to light.

import type { Warn } from "../codecs/stored.js";
import { D65, type ColourDescription } from "./described.js";

export const UNSPECIFIED = 2;

const ILLUMINANT_C = [0.31, 0.316];
const DCI_WHITE = [0.314, 0.351];
const P3 = [0.68, 0.32, 0.265, 0.69, 0.15, 0.06];
const SMPTE_C = [...D65, 0.63, 0.34, 0.31, 0.595, 0.155, 0.07];

/** Any other number is taken as sRGB's. */
const PRIMARIES: Partial<Record<number, number[]>> = {
  4: [...ILLUMINANT_C, 0.67, 0.33, 0.21, 0.71, 0.14, 0.08], // NTSC of 1953
  5: [...D65, 0.64, 0.33, 0.29, 0.6, 0.15, 0.06], // PAL
  6: SMPTE_C,
  7: SMPTE_C,
  8: [...ILLUMINANT_C, 0.681, 0.319, 0.243, 0.692, 0.145, 0.049], // Film
  9: [...D65, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046], // Rec. 2020
  10: [1 / 3, 1 / 3, 1, 0, 0, 1, 0, 0], // CIE XYZ
  11: [...DCI_WHITE, ...P3], // The P3 of cinemas
  12: [...D65, ...P3], // Display P3
  22: [...D65, 0.63, 0.34, 0.295, 0.605, 0.155, 0.077], // EBU Tech. 3213
};

/** Any other curve is taken as sRGB's. That includes those of television, since screens show them so. */
const CURVES: Partial<Record<number, ColourDescription>> = {
  5: { exponent: 2.8 },
  8: { exponent: 1 },
  17: { exponent: 2.6, peak: 52.37 / 48 }, // SMPTE ST 428-1, of cinemas
};
/** PQ and hybrid log-gamma. */
const HDR_CURVES = [16, 18];
const LOGARITHMIC_CURVES = [9, 10];

export function describeCodePoints(primaries: number, transfer: number, warn: Warn): ColourDescription {
  if (HDR_CURVES.includes(transfer))
    warn("The picture is HDR, which is not converted and will look flat; save it as SDR.");
  if (LOGARITHMIC_CURVES.includes(transfer))
    warn("The picture's tones are logarithmic, which is not converted and will look flat; save it as sRGB.");
  return { primaries: PRIMARIES[primaries], ...CURVES[transfer] };
}
