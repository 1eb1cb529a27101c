// Tells which of a panel's inks stands for white, for black, and for each pure hue. Colours are compared in OKLab,
// from Björn Ottosson, "A perceptual color space for image processing" (2020), where a dull ink keeps its hue.

import { nthRoot } from "@bluenoise/core/kit";
import { lightOf } from "../samples.js";

/** The hues that an ink may stand for, as 0xrrggbb. Orange is the seventh ink of some panels. */
export const HUES = {
  red: 0xff0000,
  orange: 0xff8000,
  yellow: 0xffff00,
  green: 0x00ff00,
  cyan: 0x00ffff,
  blue: 0x0000ff,
  magenta: 0xff00ff,
};
export type Hue = keyof typeof HUES;

/** The hues that panels commonly have choose first, so that a bluish green ink stands for green and not for cyan. */
const CHOOSING_ORDER: Hue[][] = [
  ["red", "yellow", "green", "blue"],
  ["orange", "cyan", "magenta"],
];
/** How far an ink's hue may be from the one that it stands for, in about radians. A golden yellow is 0.45 off. */
const HUE_TOLERANCE = 0.6;
/** An ink with less chroma is a grey. The dull green of Spectra 6 has 0.06. */
const LEAST_CHROMA = 0.03;
/** Chroma counts this many times in the search for white and black, since a yellow ink can be lighter than the paper. */
const CHROMA_WEIGHT = 2;

/** Colours of the palette, as 0xrrggbb. */
export interface Inks {
  paper: number;
  black: number;
  byHue: Map<Hue, number>;
}

export function inksOf(palette: readonly number[]): Inks {
  const paper = nearestToGrey(palette, 1);
  const others = palette.filter((ink) => ink !== paper);
  const black = others.length > 0 ? nearestToGrey(others, 0) : paper;
  const unused = new Set(others.filter((ink) => ink !== black));
  const byHue = new Map<Hue, number>();
  for (const hues of CHOOSING_ORDER) {
    const pairs = hues.flatMap((hue) => [...unused].map((ink) => ({ hue, ink, fit: fitOf(ink, HUES[hue]) })));
    for (const { hue, ink, fit } of pairs.sort((a, b) => b.fit - a.fit || a.ink - b.ink)) {
      if (fit <= 0 || byHue.has(hue) || !unused.has(ink)) continue;
      byHue.set(hue, ink);
      unused.delete(ink);
    }
  }
  return { paper, black, byHue };
}

/** Warns where an ink would be written as another hue, which happens when the two lists are in different orders. */
export function warnOfOrder(measured: number[], written: number[], warn: (message: string) => void): void {
  const [own, device] = [inksOf(measured).byHue, inksOf(written).byHue];
  for (const [hue, ink] of own) {
    const [place, devicePlace] = [measured.indexOf(ink), written.indexOf(device.get(hue) ?? -1)];
    if (devicePlace < 0 || devicePlace === place) continue;
    warn(
      `The ${hue} ink is number ${place + 1} of the palette, and number ${devicePlace + 1} of the device's. List both in the same order.`,
    );
    return;
  }
}

function nearestToGrey(inks: readonly number[], greyLightness: number): number {
  const squaredDistanceOf = (ink: number): number => {
    const { lightness, chroma } = oklabOf(ink);
    const [along, across] = [lightness - greyLightness, CHROMA_WEIGHT * chroma];
    return along * along + across * across;
  };
  return [...inks].sort((a, b) => squaredDistanceOf(a) - squaredDistanceOf(b) || a - b)[0];
}

/** How well an ink stands for a pure colour: its chroma if the hues agree, falling to 0 at `HUE_TOLERANCE`. */
function fitOf(ink: number, pure: number): number {
  const [own, wanted] = [oklabOf(ink), oklabOf(pure)];
  if (own.chroma < LEAST_CHROMA) return 0;
  const cosine = (own.a * wanted.a + own.b * wanted.b) / (own.chroma * wanted.chroma);
  // The chord stands in for the angle, since engines round the arc cosine differently.
  const chord = Math.sqrt(Math.max(0, 2 - 2 * cosine));
  return own.chroma * (1 - chord / HUE_TOLERANCE);
}

function oklabOf(colour: number): { lightness: number; a: number; b: number; chroma: number } {
  const [red, green, blue] = lightOf(colour, true);
  const long = nthRoot(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue, 3);
  const medium = nthRoot(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue, 3);
  const short = nthRoot(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue, 3);
  const lightness = 0.2104542553 * long + 0.793617785 * medium - 0.0040720468 * short;
  const a = 1.9779984951 * long - 2.428592205 * medium + 0.4505937099 * short;
  const b = 0.0259040371 * long + 0.7827717662 * medium - 0.808675766 * short;
  return { lightness, a, b, chroma: Math.sqrt(a * a + b * b) };
}
