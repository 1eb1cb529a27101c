// `keepHue`, which brings a colour within reach of a panel's inks by giving up saturation and not hue. It is gamut
// clipping along a line of constant hue, as colour management does it. The details are ours.
//
// 1. The gamut, which is all that the inks can mix, is their convex hull in light. Find the planes of its faces.
// 2. Move a colour that lies outside towards a grey until it is inside, by bisection. The path is straight in stored
//    values, so the hue of HSV stays as it is. The grey is darker than the colour, because dull inks are dark, and a
//    bright colour would otherwise be nearly all paper.
// 3. A pure colour should be its own ink, whose hue is a little different. So blend to that ink close to the pure colour.

import { dot } from "@bluenoise/internal/dot";
import { channelsOf, lightOf, lightTable, luminance, type Light } from "../samples.js";
import { HUES, inksOf } from "./inks.js";

/** Fewer inks enclose no volume of colours, and with more the search for the hull's faces would be slow. */
export const FEWEST_INKS = 4;
export const MOST_INKS = 16;
/** The stored value of the grey that a colour moves towards, over the colour's own. It was chosen by eye. */
const GREY_SHARE = 0.75;
/**
 * Yellow inks are golden, and the only inks as light as the paper. A lemon yellow would need dark green dots, and turn
 * grey. So yellows lose up to this share of their chroma in green, which is 6° of hue.
 */
const YELLOW_LEAN = 0.1;
/** The blend to an ink starts this far from its pure colour in every channel, in stored values from 0 to 1. */
const PURE_REACH = 0.16;
const BISECTIONS = 9;
/** Stored values are turned into light by a table of this many steps. */
const STEPS = 4095;
/** Rounding must not put a grey outside the faces that meet at the paper or the black. */
const TOLERANCE = 1e-9;

/** The points p with normal · p ≤ offset. */
interface HalfSpace {
  normal: Light;
  offset: number;
}

export class HueKeeper {
  private readonly black: Light;
  private readonly paper: Light;
  private readonly faces: HalfSpace[];
  private readonly pures: { stored: number[]; ink: Light }[];
  private readonly light: Float64Array;
  private readonly trial: Light = [0, 0, 0];

  constructor(palette: readonly number[], linear: boolean) {
    const { paper, black, byHue } = inksOf(palette);
    this.paper = lightOf(paper, linear);
    this.black = lightOf(black, linear);
    this.faces = facesOfHull(palette.map((ink) => lightOf(ink, linear)));
    this.pures = [...byHue].map(([hue, ink]) => ({
      stored: channelsOf(HUES[hue]).map((value) => value / 255),
      ink: lightOf(ink, linear),
    }));
    this.light = lightTable(STEPS, linear);
  }

  /** Writes the light for a pixel at `colours[at]`. Its stored values, `r`, `g` and `b`, run up to `white`. */
  map(colours: Float64Array, at: number, r: number, g: number, b: number, white: number): void {
    const red = r / white;
    const blue = b / white;
    const yellowness = Math.max(0, Math.min(r, g) - b - 2 * Math.abs(r - g));
    const green = (g - YELLOW_LEAN * yellowness) / white;
    if (!this.isInGamut(red, green, blue, 1)) {
      let kept = 0;
      for (let turn = 0, step = 0.5; turn < BISECTIONS; turn++, step /= 2)
        if (this.isInGamut(red, green, blue, kept + step)) kept += step;
      this.isInGamut(red, green, blue, kept);
    }
    const { trial } = this;
    for (const { stored, ink } of this.pures) {
      const distance = Math.max(Math.abs(red - stored[0]), Math.abs(g / white - stored[1]), Math.abs(blue - stored[2]));
      const own = (distance * distance) / (PURE_REACH * PURE_REACH);
      for (let axis = 0; axis < 3 && own < 1; axis++) trial[axis] = own * trial[axis] + (1 - own) * ink[axis];
    }
    for (let axis = 0; axis < 3; axis++) colours[at + axis] = trial[axis];
  }

  /** Tries the colour with only this share of its distance from grey, and leaves its light on the panel in `trial`. */
  private isInGamut(red: number, green: number, blue: number, kept: number): boolean {
    const { trial } = this;
    const grey = (1 - kept) * GREY_SHARE * luminance(red, green, blue);
    trial[0] = this.onPanel(kept * red + grey, 0);
    trial[1] = this.onPanel(kept * green + grey, 1);
    trial[2] = this.onPanel(kept * blue + grey, 2);
    for (const { normal, offset } of this.faces) if (dot(normal, trial) > offset + TOLERANCE) return false;
    return true;
  }

  private onPanel(stored: number, axis: number): number {
    const light = this.light[(stored * STEPS + 0.5) | 0];
    return (1 - light) * this.black[axis] + light * this.paper[axis];
  }
}

/** Each plane through three of the points that has all the others on one side. A panel has few inks, so all are tried. */
function facesOfHull(points: Light[]): HalfSpace[] {
  const faces: HalfSpace[] = [];
  points.forEach((corner, first) => {
    const edges = points.slice(first + 1).map((point) => point.map((value, axis) => value - corner[axis]));
    // Both orders of two edges are tried, so the normal points outwards in one of them.
    for (const u of edges) {
      for (const v of edges) {
        const normal: Light = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
        const offset = dot(normal, corner);
        if (u !== v && points.every((point) => dot(normal, point) <= offset + TOLERANCE))
          faces.push({ normal, offset });
      }
    }
  });
  return faces;
}
