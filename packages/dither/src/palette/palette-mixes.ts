import { lightTable, luminance, type Samples } from "../samples.js";
import { ONE, type Thresholds } from "../thresholds.js";
import { Cells } from "./cells.js";
import { Mixer, MOST, type Light } from "./mixer.js";
import { calmMixer, GreyPath, isGreyish } from "./near.js";

type Visit = (x: number, count: number, colours: Int32Array, shares: Float64Array) => void;

/** The mix of palette colours that stands for each pixel of an image. */
export class PaletteMixes {
  /** As 0xrrggbb, the lightest last, so that a high threshold picks a light colour as it picks a high level. */
  readonly colours: number[];
  readonly lights: Light[];
  readonly isGrey: boolean[];
  private readonly mixer: Mixer;
  private readonly cells: Cells;
  private readonly greyPath?: GreyPath;
  private readonly light: Float64Array;
  private readonly row: Float64Array;
  private readonly cellsOfRow: Int32Array;
  /** For a large picture of 8 bits: one more than the cell of each colour that has been met. */
  private readonly cellByColour?: Uint16Array;

  constructor(
    palette: readonly number[],
    private readonly samples: Samples,
    private readonly width: number,
    linear: boolean,
    readonly isNear: boolean,
  ) {
    const table = lightTable(255, linear);
    const lightOf = (colour: number): Light => [table[colour >> 16], table[(colour >> 8) & 255], table[colour & 255]];
    this.colours = fromDarkToLight(palette, linear);
    this.lights = this.colours.map(lightOf);
    this.isGrey = greysAmong(this.colours);
    const greys = [...this.colours.keys()].filter((index) => this.isGrey[index]);
    this.mixer = isNear ? calmMixer(this.lights, greys) : new Mixer(this.lights);
    this.greyPath = isNear && greys.length > 1 ? new GreyPath(this.lights, greys) : undefined;
    // Keeping the mixer's picks keeps the pixels that a mask has always given, but is too slow for a large job.
    const isLarge = samples.data.length / samples.stride > 2 ** 21 && palette.length > 32;
    this.cells = new Cells(this.lights, this.mixer, isNear || isLarge ? 0 : 100_000);
    this.light = lightTable(samples.white, linear);
    this.row = new Float64Array(3 * width);
    this.cellsOfRow = new Int32Array(width);
    if (samples.white === 255 && samples.data.length > 2 ** 14) this.cellByColour = new Uint16Array(2 ** 24);
  }

  /** Lets each pixel's threshold pick from its mix. */
  ditherRow(y: number, mask: Thresholds, indices: Uint8Array): void {
    const { cells, width, cellsOfRow } = this;
    const row = this.readRow(y);
    this.findCells(y);
    const { members, shares } = cells;
    const { values, width: period } = mask;
    const maskRow = (y % mask.height) * period;
    for (let x = 0, column = 0; x < width; x++, column = column + 1 < period ? column + 1 : 0) {
      const threshold = (values[maskRow + column] + 0.5) / ONE;
      const cell = cellsOfRow[x];
      const red = row[3 * x];
      const green = row[3 * x + 1];
      const blue = row[3 * x + 2];
      if (cell < 0) {
        this.mixer.mix(red, green, blue);
        indices[y * width + x] = this.pickFromMixer(threshold);
        continue;
      }
      // The shares rise, so counting those under the threshold finds the place, with no branch to mispredict.
      const at = 16 * cell;
      const place =
        +(shares[at] * red + shares[at + 1] * green + shares[at + 2] * blue + shares[at + 3] < threshold) +
        +(shares[at + 4] * red + shares[at + 5] * green + shares[at + 6] * blue + shares[at + 7] < threshold) +
        +(shares[at + 8] * red + shares[at + 9] * green + shares[at + 10] * blue + shares[at + 11] < threshold);
      indices[y * width + x] = members[8 * cell + 1 + place];
    }
  }

  /** Of the row that was last read. */
  private findCells(y: number): void {
    const { cells, cellsOfRow, cellByColour, row, width } = this;
    const { data, stride, colourStep } = this.samples;
    // In small cubes, so that like colours lie together in memory.
    const keyAt = (at: number): number => {
      const red = data[at];
      const green = data[at + colourStep];
      const blue = data[at + 2 * colourStep];
      return (
        ((red >> 2) << 18) |
        ((green >> 2) << 12) |
        ((blue >> 2) << 6) |
        ((red & 3) << 4) |
        ((green & 3) << 2) |
        (blue & 3)
      );
    };
    const first = y * width * stride;
    if (!cellByColour) cellsOfRow.fill(-1);
    // A loop of its own, so that the waits for memory overlap.
    else for (let x = 0; x < width; x++) cellsOfRow[x] = cellByColour[keyAt(first + x * stride)] - 1;
    for (let x = 0; x < width; x++) {
      if (cellsOfRow[x] >= 0) continue;
      const cell = (cellsOfRow[x] = cells.find(row, 3 * x));
      if (cellByColour && cell < 65535) cellByColour[keyAt(first + x * stride)] = cell + 1;
    }
  }

  forEachInRow(y: number, visit: Visit): void {
    const { cells, mixer } = this;
    const row = this.readRow(y);
    this.findCells(y);
    const [colours, own] = [new Int32Array(MOST), new Float64Array(MOST)];
    for (let x = 0; x < this.width; x++) {
      const cell = this.cellsOfRow[x];
      if (cell < 0) {
        mixer.mix(row[3 * x], row[3 * x + 1], row[3 * x + 2]);
        visit(x, mixer.count, mixer.members, mixer.shares);
        continue;
      }
      const { members, shares } = cells;
      for (let member = 0, at = 16 * cell, before = 0; member < members[8 * cell]; member++, at += 4) {
        const upTo =
          shares[at] * row[3 * x] + shares[at + 1] * row[3 * x + 1] + shares[at + 2] * row[3 * x + 2] + shares[at + 3];
        colours[member] = members[8 * cell + 1 + member];
        own[member] = upTo - before;
        before = upTo;
      }
      visit(x, members[8 * cell], colours, own);
    }
  }

  private readRow(y: number): Float64Array {
    const { row, light } = this;
    const { data, stride, colourStep } = this.samples;
    for (let at = 0, from = y * this.width * stride; at < row.length; at += 3, from += stride) {
      row[at] = light[data[from]];
      row[at + 1] = light[data[from + colourStep]];
      row[at + 2] = light[data[from + 2 * colourStep]];
    }
    this.greyPath?.draw(row);
    return row;
  }

  private pickFromMixer(threshold: number): number {
    const { members, shares, count } = this.mixer;
    let [picked, lightest] = [Infinity, 0];
    for (let member = 0; member < count; member++) {
      let upTo = 0;
      for (let other = 0; other < count; other++) if (members[other] <= members[member]) upTo += shares[other];
      if (upTo >= threshold) picked = Math.min(picked, members[member]);
      lightest = Math.max(lightest, members[member]);
    }
    return Math.min(picked, lightest);
  }
}

/** Without repeats, and in an order that does not depend on the one given. */
export function fromDarkToLight(palette: readonly number[], linear: boolean): number[] {
  const table = lightTable(255, linear);
  const lightOf = (colour: number): number =>
    luminance(table[colour >> 16], table[(colour >> 8) & 255], table[colour & 255]);
  return [...new Set(palette)].sort((a, b) => lightOf(a) - lightOf(b) || a - b);
}

/** A tinted grey does not count where a truer one is about as light. */
function greysAmong(colours: number[]): boolean[] {
  const channelsOf = (colour: number): Light => [colour >> 16, (colour >> 8) & 255, colour & 255];
  const spread = (colour: number): number => Math.max(...channelsOf(colour)) - Math.min(...channelsOf(colour));
  const isOutdone = (own: number, other: number): boolean =>
    spread(other) < spread(own) &&
    Math.abs(luminance(...channelsOf(own)) - luminance(...channelsOf(other))) < 2 * (spread(own) - spread(other));
  return colours.map((own) => isGreyish(own) && !colours.some((other) => isOutdone(own, other)));
}
