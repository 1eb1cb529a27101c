import { InputError, option, withHints, type ParsedOptions } from "@bluenoise/core";
import { densityOption, isImage, type ImageInput } from "@bluenoise/core/kit";
import { MAX_COUNT } from "../shared/frame.js";
import { PRESETS, type Preset } from "./spectra/presets.js";

/** Pairs of x and y, or a function of x. */
export type Profile = readonly (readonly [number, number])[] | ((x: number) => number);

/** Whether this may stand in a target's table, or be returned by its function. */
export const isTargetValue = (x: unknown): boolean => typeof x === "number" && x >= 0 && x <= 1e6;

function isProfile(value: unknown): value is Profile {
  const isPair = (pair: unknown): boolean => Array.isArray(pair) && pair.length === 2 && pair.every(isTargetValue);
  return typeof value === "function" || (Array.isArray(value) && value.length >= 2 && value.every(isPair));
}

/** A 2D array, row by row. */
export type Rows = readonly (readonly number[])[];

export function isRows(value: unknown): value is Rows {
  const isRow = (row: unknown): boolean =>
    Array.isArray(row) && row.length > 2 && row.length === (value as Rows)[0].length && row.every(isTargetValue);
  return Array.isArray(value) && value.length > 2 && value.every(isRow);
}

export const DEFAULT_COUNT = 4000;

const presets = Object.keys(PRESETS);
const PROFILE = "a function, or two or more pairs of numbers from 0 to 1000000";

export const options = withHints(
  {
    size: option.size("The width and height of the area to fill, and in 3D its depth", { maxAxes: 3, default: 1 }),
    origin: option.origin(),
    wrap: option.wrap(),
    count: option.number("How many points (default: 4000, or as many as the start has)", {
      integer: true,
      min: 1,
      max: MAX_COUNT,
      default: undefined,
    }),
    target: option.checked(
      `The spectrum to match: ${presets.join(", ")}. The first three spread the points evenly, and the rest make clumps. It can also be a table of frequency and power, or an image (default: blue)`,
      {
        isValid: (value): value is Preset | Profile | ImageInput =>
          presets.includes(value as string) || isProfile(value) || isImage(value),
        form: "spectrum",
        choices: presets,
        expected: `${presets.join(", ")}, an image, ${PROFILE}`,
      },
    ),
    cutoff: option.number("The frequency below which blue, ccvt and step have no clumps, or at an image's edge", {
      min: 0.01,
      max: 3,
      default: undefined,
    }),
    centre: option.number("The strongest frequency, which is lower for larger clumps", {
      min: 0.01,
      max: 3,
      default: undefined,
    }),
    width: option.number("The width of the spectrum's peak, which is narrower where the clumps are alike", {
      min: 0.01,
      max: 1,
      default: undefined,
    }),
    height: option.number(
      "How strong the clumps are, where plain random noise has 0 (default: 3 for green, 6 for pink, 20 for red)",
      {
        min: 0,
        max: 1000,
        default: undefined,
      },
    ),
    differential: option.checked(
      "In place of a spectrum, how often two points lie at each distance: a table by distance in mean spacings, or an image or array by offset",
      {
        isValid: (value): value is Profile | ImageInput | Rows => isProfile(value) || isImage(value) || isRows(value),
        form: "curve",
        expected: `an image, rows of equal length, ${PROFILE}`,
      },
    ),
    like: option.points("A file of points. The result has the same character"),
    stretch: option.number("Makes the pattern this many times longer along the angle", {
      min: 0.1,
      max: 10,
      default: 1,
    }),
    angle: option.number("The angle of the stretch from the x axis", { default: 0 }),
    radius: option.number("The least distance between two points", { above: 0, default: undefined }),
    density: densityOption(),
    start: option.points(
      "Where the points begin: white (at random), grid, cluster, or a file of points (default: white)",
      ["white", "grid", "cluster"],
    ),
    method: option.choice(
      "fast is quicker and closer to the target. paper is the method as Zhou et al. published it",
      ["fast", "paper"],
      {
        default: "fast",
      },
    ),
    iterations: option.number("At most this many steps (default: 60 for fast, 10000 for paper)", {
      integer: true,
      min: 0,
      max: 1_000_000,
      default: undefined,
    }),
    neighbourhood: option.number(
      "How far apart two points can be and still move each other (default: 4, or 2.5 with a density)",
      {
        min: 1,
        max: 32,
        default: undefined,
      },
    ),
    resolution: option.number(
      "How finely the offsets between points are counted, in bins along each axis; the paper has 128",
      {
        integer: true,
        min: 16,
        max: 256,
        default: 64,
      },
    ),
    sigma: option.number("How much those counts are blurred, in bins; the paper has 2", {
      min: 0.25,
      max: 8,
      default: 1,
    }),
    step: option.number("The largest move in one step", { above: 0, max: 1, default: 0.1 }),
    backend: option.choice(
      "Where the work is done. gpu uses WebGPU, which in Node needs the package webgpu. auto uses it only in a page, and only where it is faster",
      ["auto", "cpu", "gpu"],
      {
        default: "auto",
      },
    ),
    seed: option.seed(),
  },
  {
    origin: { advanced: true },
    wrap: { label: "Tiles" },
    count: { label: "Points", range: [500, 50_000] },
    target: { label: "Spectrum", replaces: ["differential", "like"] },
    cutoff: {
      label: "Cut-off",
      unit: "waves per spacing",
      advanced: true,
      range: [0.2, 0.9],
      unless: { target: ["green", "magenta", "pink", "red"], differential: true, like: true },
    },
    centre: {
      label: "Ring frequency",
      unit: "waves per spacing",
      advanced: true,
      range: [0.1, 1.2],
      when: { target: ["green", "magenta"] },
    },
    width: {
      label: "Peak width",
      unit: "waves per spacing",
      advanced: true,
      range: [0.05, 0.5],
      when: { target: ["green", "magenta", "pink", "red"] },
    },
    height: { label: "Peak height", advanced: true, range: [1, 50], when: { target: ["green", "pink", "red"] } },
    differential: { label: "Pair distances", advanced: true, replaces: ["target", "like"] },
    like: { label: "Example to imitate", advanced: true, replaces: ["target", "differential"] },
    stretch: { advanced: true, range: [1, 4] },
    angle: { unit: "degrees", advanced: true, range: [0, 180], when: { stretch: true } },
    radius: { label: "Least distance", advanced: true },
    start: { label: "Starting points", advanced: true },
    method: { advanced: true },
    iterations: { label: "Steps", advanced: true },
    neighbourhood: { unit: "mean spacings", advanced: true, range: [2, 8] },
    resolution: { label: "Histogram bins", advanced: true },
    sigma: { label: "Kernel width", advanced: true },
    step: { label: "Largest move", unit: "mean spacings", advanced: true },
    backend: { label: "Runs on", advanced: true },
  },
);

export type Options = ParsedOptions<typeof options>;

/** `radius` and `largest` are in mean spacings, and `unit` is the length of one. */
export function checkRadius(
  options: Options,
  count: number,
  { radius, largest, unit }: { radius: number; largest: number; unit: number },
): void {
  if (radius <= largest) return;
  const most = (largest * unit).toPrecision(3);
  throw new InputError(`\`radius\` must be under ${most} for ${count} points, not ${options.radius}.`, "radius");
}
