// `mixing: "near"`: greys are made of the palette's greys, even where those are a little tinted.

import { luminance } from "../samples.js";
import { Mixer, type Light } from "./mixer.js";

/** A palette's colour counts as a grey if its channels differ by at most this, of 255. */
const GREY_SPREAD = 28;
// Distances from grey, in about the steps of sRGB from 0 to 1. The first takes in a JPEG's noise.
const [WHOLLY_GREY, NO_LONGER_GREY, UNTOUCHED] = [0.012, 0.05, 0.15];

export function isGreyish(colour: number): boolean {
  const channels = [colour >> 16, (colour >> 8) & 255, colour & 255];
  const high = Math.max(...channels);
  // A navy or a maroon is dark enough to pass the first test.
  return high - Math.min(...channels) <= Math.min(GREY_SPREAD, 8 + high / 2);
}

/** A mixer that takes differences of hue for so large that it joins each of these greys straight to the next. */
export function calmMixer(lights: Light[], greys: number[]): Mixer {
  for (let stretch = 4; ; stretch *= 1.5) {
    const mixer = new Mixer(lights, stretch);
    const isJoined = (low: number, high: number): boolean => {
      mixer.mix(...(lights[low].map((value, axis) => (value + lights[high][axis]) / 2) as Light));
      return mixer.members
        .subarray(0, mixer.count)
        .every((member, at) => greys.includes(member) || mixer.shares[at] < 1e-3);
    };
    if (stretch > 100 || greys.slice(1).every((high, at) => isJoined(greys[at], high))) return mixer;
  }
}

/** Draws colours that are nearly grey onto the path through the palette's greys. The palette's own colours stay. */
export class GreyPath {
  /** Red, green, blue and luminance of each, from dark to light. */
  private readonly stops: Float64Array;
  /** The point of the path that is as light as a colour, and the nearest point between that and the true grey. */
  private readonly found = new Float64Array(6);
  private untouched = UNTOUCHED;

  constructor(lights: Light[], greys: number[]) {
    this.stops = Float64Array.from(greys.flatMap((index) => [...lights[index], luminance(...lights[index])]));
    const distances = lights
      .filter((_, index) => !greys.includes(index))
      .map((light) => this.distanceOf(Float64Array.from(light), 0));
    this.untouched = Math.max(2 * WHOLLY_GREY, Math.min(UNTOUCHED, ...distances));
  }

  /** Changes flat red, green and blue in place. */
  draw(colours: Float64Array): void {
    const { found, untouched } = this;
    const noLongerGrey = Math.min(NO_LONGER_GREY, untouched);
    for (let at = 0; at < colours.length; at += 3) {
      const distance = this.distanceOf(colours, at);
      if (distance >= untouched) continue;
      const beyond = Math.max(0, distance - WHOLLY_GREY);
      const shift = 1 - beyond / (untouched - WHOLLY_GREY);
      const fade = Math.max(0, 1 - beyond / (noLongerGrey - WHOLLY_GREY));
      for (let axis = 0; axis < 3; axis++) {
        const value =
          colours[at + axis] + shift * (found[axis] - found[3 + axis]) - fade * (colours[at + axis] - found[3 + axis]);
        colours[at + axis] = value < 0 ? 0 : value > 1 ? 1 : value;
      }
    }
  }

  private distanceOf(colours: Float64Array, at: number): number {
    const { stops, found } = this;
    const light = luminance(colours[at], colours[at + 1], colours[at + 2]);
    let low = 0;
    while (low + 8 < stops.length && stops[low + 7] < light) low += 4;
    const part = (light - stops[low + 3]) / (stops[low + 7] - stops[low + 3]);
    const along = part > 0 ? (part < 1 ? part : 1) : 0;
    let [reach, length, squared] = [0, 1e-30, 0];
    for (let axis = 0; axis < 3; axis++) {
      const tint = (found[axis] = stops[low + axis] + along * (stops[low + 4 + axis] - stops[low + axis])) - light;
      reach += (colours[at + axis] - light) * tint;
      length += tint * tint;
    }
    const share = reach > 0 ? (reach < length ? reach / length : 1) : 0;
    for (let axis = 0; axis < 3; axis++) {
      const off = colours[at + axis] - (found[3 + axis] = light + share * (found[axis] - light));
      squared += off * off;
    }
    return Math.sqrt(squared) / (2 * Math.sqrt(light) + 0.02);
  }
}
