// `mixing: "near"`, which makes greys of the palette's greys, even where those are a little tinted. An exact mix would
// cancel the tint with dots of strong colours, which look noisy. The method is ours.
//
// 1. Pick out the palette's greys.
// 2. Make the mixer join each grey straight to the next.
// 3. Pull the picture's near-greys onto the path through those greys, so that their mixes need no other colour.
//
// The numbers here were found by trial, and the pixels of this mixing depend on them.

import { channelsOf, clampToUnit, luminance, type Light } from "../samples.js";
import { Mixer } from "./mixer.js";

/** A palette's colour counts as a grey if its channels differ by at most this, of 255. */
const GREY_SPREAD = 28;
/** A dark colour may differ by only this plus half its highest channel, or navy and maroon would count as greys. */
const DARK_GREY_SPREAD = 8;

// Distances from grey, on about the scale of sRGB from 0 to 1. Larger ones give calmer greys and less true colours.
/** A colour this near is moved right onto the path. That takes in the colour noise of a JPEG. */
const WHOLLY_GREY = 0.012;
/** From here on a colour keeps its own tint, and is only shifted by the tint of the path. */
const NO_LONGER_GREY = 0.05;
/** From here on a colour is not moved at all. */
const UNTOUCHED = 0.15;
/** Keeps the distance finite at black. */
const BLACK_OFFSET = 0.02;

/** The stretches of hue that are tried: the first, the factor to the next, and the one beyond which we give up. */
const STRETCH = { first: 4, factor: 1.5, most: 100 };
/** A mix counts as grey if each colour that is not grey has less than this share. */
export const NEGLIGIBLE_SHARE = 1e-3;

/** Each stop of the path is red, green, blue and luminance. */
const enum Stop {
  Luminance = 3,
  Length = 4,
}

/** Tells which colours are greys. A tinted grey does not count where a truer one is about as light. */
export function greysAmong(colours: number[]): boolean[] {
  const highest = (colour: number): number => Math.max(...channelsOf(colour));
  const spread = (colour: number): number => highest(colour) - Math.min(...channelsOf(colour));
  const isGreyish = (colour: number): boolean =>
    spread(colour) <= Math.min(GREY_SPREAD, DARK_GREY_SPREAD + highest(colour) / 2);
  const isDominated = (own: number, other: number): boolean =>
    spread(other) < spread(own) &&
    Math.abs(luminance(...channelsOf(own)) - luminance(...channelsOf(other))) < 2 * (spread(own) - spread(other));
  return colours.map((own) => isGreyish(own) && !colours.some((other) => isDominated(own, other)));
}

/** The mixer with the least stretch of hue that mixes the colour halfway between neighbouring greys from greys alone. */
export function greyJoiningMixer(lights: Light[], greys: number[]): Mixer {
  for (let stretch = STRETCH.first; ; stretch *= STRETCH.factor) {
    const mixer = new Mixer(lights, stretch);
    const isJoined = (low: number, high: number): boolean => {
      mixer.mix(...(lights[low].map((value, axis) => (value + lights[high][axis]) / 2) as Light));
      return mixer.members
        .subarray(0, mixer.count)
        .every((member, at) => greys.includes(member) || mixer.shares[at] < NEGLIGIBLE_SHARE);
    };
    if (stretch > STRETCH.most || greys.slice(1).every((high, at) => isJoined(greys[at], high))) return mixer;
  }
}

/** Pulls colours that are nearly grey onto the path through the palette's greys. The palette's own colours stay. */
export class GreyPath {
  /** The greys, from dark to light. */
  private readonly stops: Float64Array;
  /** Set by `distanceOf`: the point of the path that is as light as the colour. */
  private readonly onPath = new Float64Array(3);
  /** Set by `distanceOf`: the point between `onPath` and the neutral grey that is nearest to the colour. */
  private readonly nearestGrey = new Float64Array(3);
  private untouched = UNTOUCHED;

  constructor(lights: Light[], greys: number[]) {
    this.stops = Float64Array.from(greys.flatMap((index) => [...lights[index], luminance(...lights[index])]));
    const distances = lights
      .filter((_, index) => !greys.includes(index))
      .map((light) => this.distanceOf(Float64Array.from(light), 0));
    this.untouched = Math.max(2 * WHOLLY_GREY, Math.min(UNTOUCHED, ...distances));
  }

  /** Changes a row of red, green and blue values in place. */
  pull(colours: Float64Array): void {
    const { onPath, nearestGrey, untouched } = this;
    const noLongerGrey = Math.min(NO_LONGER_GREY, untouched);
    for (let at = 0; at < colours.length; at += 3) {
      const distance = this.distanceOf(colours, at);
      if (distance >= untouched) continue;
      const beyond = Math.max(0, distance - WHOLLY_GREY);
      const shift = 1 - beyond / (untouched - WHOLLY_GREY);
      const fade = Math.max(0, 1 - beyond / (noLongerGrey - WHOLLY_GREY));
      for (let axis = 0; axis < 3; axis++) {
        const value =
          colours[at + axis] +
          shift * (onPath[axis] - nearestGrey[axis]) -
          fade * (colours[at + axis] - nearestGrey[axis]);
        colours[at + axis] = clampToUnit(value);
      }
    }
  }

  private distanceOf(colours: Float64Array, at: number): number {
    const { stops, onPath, nearestGrey } = this;
    const light = luminance(colours[at], colours[at + 1], colours[at + 2]);
    let low = 0;
    while (low + 2 * Stop.Length < stops.length && stops[low + Stop.Length + Stop.Luminance] < light)
      low += Stop.Length;
    const part =
      (light - stops[low + Stop.Luminance]) / (stops[low + Stop.Length + Stop.Luminance] - stops[low + Stop.Luminance]);
    const along = clampToUnit(part);
    let [reach, length, squared] = [0, 1e-30, 0];
    for (let axis = 0; axis < 3; axis++) {
      onPath[axis] = stops[low + axis] + along * (stops[low + Stop.Length + axis] - stops[low + axis]);
      const tint = onPath[axis] - light;
      reach += (colours[at + axis] - light) * tint;
      length += tint * tint;
    }
    const share = clampToUnit(reach / length);
    for (let axis = 0; axis < 3; axis++) {
      nearestGrey[axis] = light + share * (onPath[axis] - light);
      const off = colours[at + axis] - nearestGrey[axis];
      squared += off * off;
    }
    // sRGB is about the square root of light, so dividing by the slope of the square gives a distance on its scale.
    return Math.sqrt(squared) / (2 * Math.sqrt(light) + BLACK_OFFSET);
  }
}
