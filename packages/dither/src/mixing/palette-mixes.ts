import type { PanelMapping } from "../panel/panel-mapping.js";
import { lightOf, lightTable, luminance, type Light, type Samples } from "../samples.js";
import { ONE, type Thresholds } from "../thresholds.js";
import { Cells, Stride } from "./cells.js";
import { Mixer, MAX_MEMBERS } from "./mixer.js";
import { greyJoiningMixer, GreyPath, greysAmong } from "./near.js";

/**
 * The mixer breaks ties between cells for this many colours, which keeps the pixels that released versions give. That
 * is slow, so a job with more pixels and more colours than `LARGE_JOB` does without it.
 */
const TIES_TO_KEEP = 100_000;
const LARGE_JOB = { pixels: 2 ** 21, colours: 32 };
/** An 8-bit picture with more samples than this gets a table of all 2^24 colours. A small one would not repay it. */
const SAMPLES_FOR_TABLE = 2 ** 14;
/** That table has 16 bits for one more than a cell's index. */
const CELLS_IN_TABLE = 65535;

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
  /** For each 8-bit colour, its cell's index plus 1, or 0 if the colour has not been met yet. */
  private readonly cellByColour?: Uint16Array;

  constructor(
    palette: readonly number[],
    private readonly samples: Samples,
    private readonly width: number,
    linear: boolean,
    readonly isNear: boolean,
    private readonly panel?: Pick<PanelMapping, "map">,
  ) {
    this.colours = fromDarkToLight(palette, linear);
    this.lights = this.colours.map((colour) => lightOf(colour, linear));
    this.isGrey = greysAmong(this.colours);
    const greys = [...this.colours.keys()].filter((index) => this.isGrey[index]);
    this.mixer = isNear ? greyJoiningMixer(this.lights, greys) : new Mixer(this.lights);
    this.greyPath = isNear && greys.length > 1 ? new GreyPath(this.lights, greys) : undefined;
    const isLarge = samples.data.length / samples.stride > LARGE_JOB.pixels && palette.length > LARGE_JOB.colours;
    this.cells = new Cells(this.lights, this.mixer, isNear || isLarge ? 0 : TIES_TO_KEEP);
    this.light = lightTable(samples.white, linear);
    this.row = new Float64Array(3 * width);
    this.cellsOfRow = new Int32Array(width);
    if (samples.white === 255 && samples.data.length > SAMPLES_FOR_TABLE) this.cellByColour = new Uint16Array(2 ** 24);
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
      const at = Stride.Shares * cell;
      const place =
        +(shares[at] * red + shares[at + 1] * green + shares[at + 2] * blue + shares[at + 3] < threshold) +
        +(shares[at + 4] * red + shares[at + 5] * green + shares[at + 6] * blue + shares[at + 7] < threshold) +
        +(shares[at + 8] * red + shares[at + 9] * green + shares[at + 10] * blue + shares[at + 11] < threshold);
      indices[y * width + x] = members[Stride.Members * cell + 1 + place];
    }
  }

  /** Fills `cellsOfRow` for the row that `readRow` read last. */
  private findCells(y: number): void {
    const { cells, cellsOfRow, cellByColour, row, width } = this;
    const { data, stride, colourStep } = this.samples;
    // The table is laid out in cubes of 4×4×4 colours, so that similar colours share cache lines.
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
    // The look-ups have a loop of their own, so that the processor can overlap their cache misses.
    else for (let x = 0; x < width; x++) cellsOfRow[x] = cellByColour[keyAt(first + x * stride)] - 1;
    for (let x = 0; x < width; x++) {
      if (cellsOfRow[x] >= 0) continue;
      const cell = (cellsOfRow[x] = cells.find(row, 3 * x));
      if (cellByColour && cell < CELLS_IN_TABLE) cellByColour[keyAt(first + x * stride)] = cell + 1;
    }
  }

  /** Calls `visit` with the mix of each pixel in a row. Its arrays are reused. */
  forEachInRow(y: number, visit: Visit): void {
    const { cells, mixer } = this;
    const row = this.readRow(y);
    this.findCells(y);
    const [colours, own] = [new Int32Array(MAX_MEMBERS), new Float64Array(MAX_MEMBERS)];
    for (let x = 0; x < this.width; x++) {
      const cell = this.cellsOfRow[x];
      if (cell < 0) {
        mixer.mix(row[3 * x], row[3 * x + 1], row[3 * x + 2]);
        visit(x, mixer.count, mixer.members, mixer.shares);
        continue;
      }
      const { members, shares } = cells;
      for (
        let member = 0, at = Stride.Shares * cell, before = 0;
        member < members[Stride.Members * cell];
        member++, at += 4
      ) {
        const upTo =
          shares[at] * row[3 * x] + shares[at + 1] * row[3 * x + 1] + shares[at + 2] * row[3 * x + 2] + shares[at + 3];
        colours[member] = members[Stride.Members * cell + 1 + member];
        own[member] = upTo - before;
        before = upTo;
      }
      visit(x, members[Stride.Members * cell], colours, own);
    }
  }

  private readRow(y: number): Float64Array {
    const { row, light, panel } = this;
    const { data, stride, colourStep, white } = this.samples;
    for (let at = 0, from = y * this.width * stride; at < row.length; at += 3, from += stride) {
      const red = data[from];
      const green = data[from + colourStep];
      const blue = data[from + 2 * colourStep];
      row[at] = light[red];
      row[at + 1] = light[green];
      row[at + 2] = light[blue];
      panel?.map(row, at, red, green, blue, white);
    }
    this.greyPath?.pull(row);
    return row;
  }

  /** Picks the darkest member of the mixer's last mix whose running share reaches the threshold. */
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

/** Sorts by luminance and drops repeats, so that the order in which a palette is given does not change the picture. */
export function fromDarkToLight(palette: readonly number[], linear: boolean): number[] {
  const luminances = new Map(palette.map((colour) => [colour, luminance(...lightOf(colour, linear))]));
  return [...luminances].sort(([a, ofA], [b, ofB]) => ofA - ofB || a - b).map(([colour]) => colour);
}
