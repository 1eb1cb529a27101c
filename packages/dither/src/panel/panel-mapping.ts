// `mapping: "panel"`, which fits a picture to dull inks as a print does. Step 2 is what colour management calls relative
// colorimetric rendering with black point compensation. Step 3 is ours.
//
// 1. Find the paper, the black, and the ink of each pure hue (inks.ts).
// 2. Scale each channel's light so that black lands on the black ink, and white on the paper.
// 3. Pure red is then still redder than the red ink, and its nearest mix would have stray dots. So shift each pure hue
//    onto its ink. Other colours move by a part of the shifts of the two hues beside them, which is tetrahedral
//    interpolation in the RGB cube. That part is also multiplied by the cube of the colour's saturation, so that the
//    muted colours of a photo stay true while vivid graphics reach the inks.

import { clampToUnit, lightOf, type Light } from "../samples.js";
import { HUES, inksOf, type Hue } from "./inks.js";

/** The coloured corners of the RGB cube, in their order round the hue circle. */
const CORNERS: Hue[] = ["red", "yellow", "green", "cyan", "blue", "magenta"];
/** A corner with no ink is mixed from its neighbours' inks and this share of paper, without which cyan is a murky teal. */
const PAPER_SHARE = 0.2;

/** A pure hue's place on the hue circle, and the shift in light that takes it to its ink. */
interface Knot {
  place: number;
  shift: Light;
}

export class PanelMapping {
  private readonly black: Light;
  private readonly paper: Light;
  /** In rising order of place, with red at both ends. */
  private readonly knots: Knot[] = [];

  constructor(palette: readonly number[], linear: boolean) {
    const { paper, black, byHue } = inksOf(palette);
    this.paper = lightOf(paper, linear);
    this.black = lightOf(black, linear);
    const inks = new Map([...byHue].map(([hue, ink]) => [hue, lightOf(ink, linear)]));
    for (const hue of Object.keys(HUES) as Hue[]) {
      if (!inks.has(hue) && !CORNERS.includes(hue)) continue;
      const pure = lightOf(HUES[hue], linear);
      const scaled = pure.map((light, axis) => this.scale(light, axis));
      // With neither an ink nor neighbours the hue is not shifted, and gets the nearest mix that there is.
      const target = inks.get(hue) ?? this.mixOfNeighbours(hue, inks) ?? scaled;
      const shift = target.map((light, axis) => light - scaled[axis]) as Light;
      this.knots.push({ place: placeOnHueCircle(...pure), shift });
    }
    this.knots.push({ place: CORNERS.length, shift: this.knots[0].shift });
  }

  /** Maps the light at `colours[at]` in place. The pixel's stored values, `r`, `g` and `b`, run up to `white`. */
  map(colours: Float64Array, at: number, r: number, g: number, b: number, white: number): void {
    const { knots } = this;
    const saturation = (Math.max(r, g, b) - Math.min(r, g, b)) / white;
    const red = colours[at];
    const green = colours[at + 1];
    const blue = colours[at + 2];
    const chroma = Math.max(red, green, blue) - Math.min(red, green, blue);
    const strength = saturation * saturation * saturation * chroma;
    const place = chroma > 0 ? placeOnHueCircle(red, green, blue) : 0;
    let next = 1;
    while (knots[next].place < place) next++;
    const before = knots[next - 1];
    const after = knots[next];
    const along = (place - before.place) / (after.place - before.place);
    for (let axis = 0; axis < 3; axis++) {
      const shift = (1 - along) * before.shift[axis] + along * after.shift[axis];
      colours[at + axis] = clampToUnit(this.scale(colours[at + axis], axis) + strength * shift);
    }
  }

  private scale(light: number, axis: number): number {
    return (1 - light) * this.black[axis] + light * this.paper[axis];
  }

  private mixOfNeighbours(corner: Hue, inks: Map<Hue, Light>): number[] | undefined {
    const index = CORNERS.indexOf(corner);
    const before = inks.get(CORNERS[(index + CORNERS.length - 1) % CORNERS.length]);
    const after = inks.get(CORNERS[(index + 1) % CORNERS.length]);
    if (!before || !after) return undefined;
    return this.paper.map(
      (paper, axis) => PAPER_SHARE * paper + ((1 - PAPER_SHARE) * (before[axis] + after[axis])) / 2,
    );
  }
}

/** The hue of HSV, of a colour that is not grey: 0 at red, 1 at yellow, and so on up to 6 at red again. */
function placeOnHueCircle(red: number, green: number, blue: number): number {
  const largest = Math.max(red, green, blue);
  const chroma = largest - Math.min(red, green, blue);
  if (largest === green) return 2 + (blue - red) / chroma;
  if (largest === blue) return 4 + (red - green) / chroma;
  return (green < blue ? 6 : 0) + (green - blue) / chroma;
}
