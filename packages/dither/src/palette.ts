import { Mixer, MOST } from "./mixer.js";
import { lightTable, luminance, OPAQUE, type Samples, type Target } from "./samples.js";
import { ONE, type Thresholds } from "./thresholds.js";

const CACHE_BITS = 18;

/** Dithers to a palette: each colour becomes a mix, from dark to light, in which the threshold picks. */
export class PaletteDither {
  private readonly colours: number[];
  private readonly mixer: Mixer;
  private readonly light: Float64Array;
  private readonly cachedColours = new Float64Array(1 << CACHE_BITS).fill(-1);
  /** For each cached colour: the threshold at which each of its mix ends, times 256, plus that one's index. */
  private readonly mixes = new Int32Array(MOST << CACHE_BITS);

  constructor(
    palette: number[],
    private readonly samples: Samples,
    linear: boolean,
  ) {
    const lightsOf = (colour: number): [number, number, number] => {
      const table = lightTable(255, linear);
      return [table[colour >> 16], table[(colour >> 8) & 255], table[colour & 255]];
    };
    // The lightest last, so that a high threshold picks a light colour, as it picks a high level.
    this.colours = palette.toSorted((a, b) => luminance(...lightsOf(a)) - luminance(...lightsOf(b)) || a - b);
    this.mixer = new Mixer(this.colours.map(lightsOf));
    this.light = lightTable(samples.white, linear);
  }

  ditherRows(mask: Thresholds, { width, pixels }: Target, top: number, bottom: number): void {
    const { data, stride, colourStep } = this.samples;
    const { mixes, colours } = this;
    for (let y = top; y < bottom; y++) {
      const maskRow = (y % mask.height) * mask.width;
      for (let x = 0, from = y * width * stride, to = y * width; x < width; x++, from += stride) {
        let at = this.mixOf(data[from], data[from + colourStep], data[from + 2 * colourStep]);
        const threshold = mask.values[maskRow + (x % mask.width)];
        while (mixes[at] >> 8 <= threshold) at++;
        const colour = colours[mixes[at] & 255];
        pixels[to++] = (colour >> 16) | (colour & 0xff00) | ((colour & 255) << 16) | OPAQUE;
      }
    }
  }

  private mixOf(red: number, green: number, blue: number): number {
    const key = (red * 65536 + green) * 65536 + blue;
    const slot = Math.imul(Math.imul((red << 16) | green, 0x85ebca6b) + blue, 0x9e3779b1) >>> (32 - CACHE_BITS);
    if (this.cachedColours[slot] === key) return MOST * slot;
    this.cachedColours[slot] = key;
    const { mixer, light, mixes } = this;
    mixer.mix(light[red], light[green], light[blue]);
    const { members, shares, count } = mixer;
    for (let i = 0; i < count; i++) {
      let [place, end] = [0, 0];
      for (let other = 0; other < count; other++) {
        if (members[other] < members[i]) place++;
        if (members[other] <= members[i]) end += shares[other];
      }
      mixes[MOST * slot + place] = ((place === count - 1 ? ONE : Math.round(end * ONE)) << 8) | members[i];
    }
    return MOST * slot;
  }
}
