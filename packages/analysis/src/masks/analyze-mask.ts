// The measures of a dither mask: its histogram, the spectrum of its ranks, and the figures of the patterns that it gives
// when thresholded (threshold-test.ts). Christoph Peters judges masks by the same pictures in "Free blue noise
// textures" (2016).

import {
  getPlane,
  InputError,
  texelCount,
  type Image,
  type Plane,
  type RunOptions,
  type Texture,
} from "@bluenoise/core";
import { optionsOf, withProgress } from "@bluenoise/core/kit";
import { partOfRun } from "@bluenoise/internal/part-of-run";
import {
  mean,
  meanAnisotropy,
  spectrumPicture,
  type Curve,
  type Spectrum,
  type SpectrumCurves,
} from "../spectra/spectrum.js";
import { LEVELS, MaskSpectra, PICTURED_LEVELS, type ThresholdFigures } from "./threshold-test.js";
import { bandsOf, ringsOf, type Band } from "../spectra/rings.js";
import { curvesOf } from "../spectra/curves.js";
import { checkedByBands, CLUSTERED_LOW, verdictInWords, verdictOf, type Verdict } from "../verdict.js";
import { colourOf, type MaskColour } from "./colour.js";
import { byRank, histogramOf } from "./histogram.js";

/** So many slices of a volume are measured and shown, since each costs as much as a 2D mask. */
const MOST_SLICES = 8;
/** Noise has about 0 dB. Stripes and streaks have more than this, and are given no colour. */
const MOST_COLOURED_ANISOTROPY = 5;

/** docs/analysis.md defines each. One that does not apply is NaN. */
export interface MaskFigures extends ThresholdFigures {
  /** Height and width, as NumPy has it, with the depth first. */
  shape: number[];
  channels: number;
  layers: number;
  distinct: number;
  histogram_spread: number;
  levels: number[];
  anisotropy_db: number;
  /** Between each two channels. */
  correlation: number[][];
  /** The mean over up to 8 slices of a volume, each taken as a 2D mask. */
  slices?: Pick<ThresholdFigures, "low_mean" | "low_worst" | "error">;
}

/** A mask's verdict, figures, curves and spectra, as `analyzeMask` gives them. */
export interface MaskAnalysis {
  kind: "mask";
  verdict: Verdict;
  /** The bands that decided the verdict, where the mean power of the low frequencies would mislead. */
  bands?: Band[];
  /** It looks like a photo or a drawing, or is mostly of one value, and so is no mask at all. */
  isPicture?: true;
  /** It is green, pink or red noise. The `verdict`, which measures it against blue noise, is then no fault. */
  colour?: MaskColour;
  /** Which plane was measured, if there are several, and the verdict in words on each channel of its layer. */
  judged?: Plane & { channelVerdicts: string[] };
  figures: MaskFigures;
  /** Of the ranks. Frequencies are in cycles for each pixel. */
  spectrum: Spectrum;
  curves: SpectrumCurves & { histogram: Curve };
  pictures: {
    mask: Image;
    tiled: Image;
    spectrum: Image;
    thresholds: { level: number; pattern: Image; spectrum: Image }[];
    slices: Image[];
  };
}

/** Which plane of a texture `analyzeMask` measures. */
export interface MaskOptions extends Partial<Plane> {
  /** The values as the file stores them, in the order of the ranks, for the histogram. Default: the ranks. */
  values?: ArrayLike<number>;
}

/** Measures one channel of one layer; the first, unless the options say otherwise. The layer's other channels get a verdict. */
export function analyzeMask(texture: Texture, options: MaskOptions = {}, run: RunOptions = {}): MaskAnalysis {
  const { layer = 0, channel = 0, values = texture?.ranks } = optionsOf(options, ["layer", "channel", "values"]);
  const part = (turn: number): RunOptions => partOfRun(run, turn / texture?.channels, (turn + 1) / texture?.channels);
  const analysis = analyzePlane(texture, { layer, channel, values }, part(0));
  let turn = 0;
  const channelVerdicts = Array.from({ length: texture.channels }, (_, own) =>
    verdictInWords(own === channel ? analysis : analyzePlane(texture, { layer, channel: own, values }, part(++turn))),
  );
  return texture.channels * texture.layers > 1
    ? { ...analysis, judged: { layer, channel, channelVerdicts } }
    : analysis;
}

function analyzePlane(
  texture: Texture,
  { layer, channel, values }: Required<MaskOptions>,
  run: RunOptions,
): MaskAnalysis {
  const ranks = planeOf(texture, { layer, channel });
  const { channels, layers } = texture;
  if (values?.length !== texture.ranks.length)
    throw new InputError(`\`values\` must hold one for each of the ${texture.ranks.length} ranks.`, "values");
  if (ranks.length < 2) throw new InputError("A mask of one texel has nothing to measure.");
  const shape = texture.shape.filter((length) => length > 1);
  const { curve: histogram, ...counts } = histogramOf(
    byRank(values, ranks, layer * ranks.length * channels + channel, channels),
  );

  return withProgress(run, (report) => {
    const spectra = new MaskSpectra(shape);
    const levelSpectra: Image[] = [];
    const figures = spectra.thresholdTest(ranks, (fraction) => report(0.9 * fraction), levelSpectra);
    const spectrum = spectra.spectrum(ranks);
    const curves = curvesOf(spectrum);
    const slices = shape.length > 2 ? slicesOf(ranks, shape) : [];
    const grey = (texel: number): number => Math.floor((256 * ranks[texel]) / ranks.length);
    const view = (side: number, valueOf: (texel: number) => number, tiles = 1): Image =>
      pictureOf(shape, side, tiles, valueOf);
    // Even a mask of large clusters has a flat histogram, and little of its variance in the broadest waves.
    const isUneven = counts.histogram_spread > ranks.length / counts.distinct / 2;
    const hasLargeAreas = figures.low_mean > CLUSTERED_LOW && (isUneven || broadShare(spectrum) > 0.5);
    const verdict = verdictOf(figures.low_mean, figures.low_worst, figures.peak);
    const anisotropy = meanAnisotropy(curves.anisotropy);
    // Where the texels do not divide evenly among the values, even the flattest histogram has a spread of 1.
    const isFlat = !isUneven || counts.histogram_spread <= 1;
    const isNoise = isFlat && verdict !== "regular pattern" && anisotropy < MOST_COLOURED_ANISOTROPY;
    const colour = isNoise ? colourOf(ranks, spectrum) : undefined;
    // Equal values are ranked at random, so the ranks of a flat picture are white noise of our own making.
    const isMostlyOneValue = counts.distinct < Math.min(3, ranks.length) || counts.histogram_spread > ranks.length / 2;
    const isPicture = !colour && (hasLargeAreas || (isMostlyOneValue && verdict !== "regular pattern"));
    return {
      kind: "mask",
      ...(isPicture ? { verdict: "clustered", isPicture } : checkedByBands(verdict, bandsOf(spectrum))),
      ...(colour && { colour }),
      figures: {
        shape: texture.shape.toReversed(),
        channels,
        layers,
        ...counts,
        levels: LEVELS,
        ...figures,
        anisotropy_db: anisotropy,
        correlation: correlations(texture, layer),
        ...(slices.length > 0 && { slices: sliceFigures(ranks, shape, slices) }),
      },
      spectrum,
      curves: { ...curves, histogram },
      pictures: {
        mask: view(128, grey),
        tiled: view(256, grey, 4),
        spectrum: spectrumPicture(spectrum),
        thresholds: PICTURED_LEVELS.map((level, index) => ({
          level,
          pattern: view(128, (texel) => (ranks[texel] < level * ranks.length ? 255 : 0)),
          spectrum: levelSpectra[index],
        })),
        slices: slices.map((start) => view(128, (texel) => grey(start + texel))),
      },
    };
  });
}

/** How much of the variance lies in waves of over 32 pixels. */
function broadShare(spectrum: Spectrum): number {
  const { means, sizes } = ringsOf({ ...spectrum, reach: 1 / 32 });
  return means.reduce((sum, mean, ring) => sum + (mean * sizes[ring] || 0), 0) / spectrum.power.length;
}

/** The ranks of one plane. If the texture has no other, they are not copied. */
function planeOf(texture: Texture, plane: Plane): Uint32Array {
  const isOnly = texture?.channels === 1 && texture.layers === 1 && plane.layer === 0 && plane.channel === 0;
  return isOnly &&
    texture.ranks instanceof Uint32Array &&
    texture.shape?.length <= 4 &&
    texture.ranks.length === texelCount(texture.shape)
    ? texture.ranks
    : getPlane(texture, plane);
}

/** Up to `side` pixels of the first slice. With several tiles it is centred on a corner where four of them meet. */
function pictureOf(
  [columns, rows = 1]: number[],
  side: number,
  tiles: number,
  valueOf: (texel: number) => number,
): Image {
  const [width, height] = [columns, rows].map((length) => Math.min(side, tiles * length));
  const [left, top] = tiles > 1 ? [tiles * columns - (width >> 1), tiles * rows - (height >> 1)] : [0, 0];
  const data = new Uint8Array(width * height).map((_, i) =>
    valueOf(((top + Math.floor(i / width)) % rows) * columns + ((left + (i % width)) % columns)),
  );
  return { width, height, channels: 1, data };
}

/** Spearman's rank correlation between each two channels of a layer. */
function correlations({ shape, channels, ranks }: Texture, layer: number): number[][] {
  const texels = texelCount(shape);
  const middle = (texels - 1) / 2;
  const between = (a: number, b: number): number => {
    let sum = 0;
    for (let at = layer * texels * channels; at < (layer + 1) * texels * channels; at += channels) {
      sum += (ranks[at + a] - middle) * (ranks[at + b] - middle);
    }
    return sum / texels / ((texels * texels - 1) / 12);
  };
  const indices = [...Array(channels).keys()];
  return indices.map((a) => indices.map((b) => (a === b ? 1 : between(a, b))));
}

/** The first texel of each of a few evenly spaced slices. */
function slicesOf(ranks: Uint32Array, [width, height]: number[]): number[] {
  const count = ranks.length / (width * height);
  return Array.from(
    { length: Math.min(MOST_SLICES, count) },
    (_, index) => Math.floor((index * count) / Math.min(MOST_SLICES, count)) * width * height,
  );
}

/** Ranks each slice's texels among themselves, and measures it as a 2D mask. */
function sliceFigures(ranks: Uint32Array, [width, height]: number[], starts: number[]): MaskFigures["slices"] {
  const spectra = new MaskSpectra([width, height]);
  const each = starts.map((start) => {
    const slice = ranks.subarray(start, start + width * height);
    const own = new Uint32Array(slice.length);
    own
      .map((_, texel) => texel)
      .sort((a, b) => slice[a] - slice[b])
      .forEach((texel, rank) => (own[texel] = rank));
    return spectra.thresholdTest(own, () => {});
  });
  return {
    low_mean: mean(each.map(({ low_mean }) => low_mean)),
    low_worst: mean(each.map(({ low_worst }) => low_worst)),
    error: Object.fromEntries(
      Object.keys(each[0].error).map((sigma) => [sigma, mean(each.map(({ error }) => error[sigma]))]),
    ),
  };
}
