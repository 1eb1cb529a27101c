// Keeps the light of very dark greys in one bit. A lone white dot on black costs the search more than the light that
// is missing without it, so the search leaves each shadow about 0.2% of white too dark. That is all the light that
// grey 6 has. The mask gives such greys the right number of dots, so the search is not allowed to move those.

import { channelsOf, luminance } from "../samples.js";
import { ONE, type Thresholds } from "../thresholds.js";

/** Dots are locked where white has less than this share, up to grey 29. Lighter greys lose under a quarter. */
const SHADOW_SHARE = 0.0126;
/** At most this share of the pixels is locked. It is about what the search leaves of grey 30, so a ramp has no step there. */
const MOST_LOCKED = 0.0105;
/** A colour counts as black if no channel is above this, of 255. */
const BLACK_LEVEL = 3;

/** A colour is dark below this luminance, and an ink is rare in it below this share. Both were found by trial. */
const DARK = 0.04;
const RARE_SHARE = 0.25;

/** Tells whether the dot at a pixel is locked, given its colour's share of that pixel's mix, and the mix's light. */
export type ShadowDots = (x: number, y: number, share: number, red: number, green: number, blue: number) => boolean;

/** For `keepHue`. The search would also remove the few red dots that make navy of a blue ink, and so change its hue. */
export const rareInkDots: ShadowDots = (_x, _y, share, red, green, blue) =>
  share < RARE_SHARE &&
  luminance(red, green, blue) < DARK &&
  Math.max(red, green, blue) > 2 * Math.min(red, green, blue);

/** Whether there are two colours, of which the first is black or stands for it. They run from dark to light. */
export function isOneBit(colours: number[], isPanel: boolean): boolean {
  return colours.length === 2 && (isPanel || Math.max(...channelsOf(colours[0])) <= BLACK_LEVEL);
}

export function shadowDotsOf({ width, height, values }: Thresholds): ShadowDots {
  // The highest thresholds are the first to turn light.
  return (x, y, share) => share < SHADOW_SHARE && values[(y % height) * width + (x % width)] > (1 - MOST_LOCKED) * ONE;
}
