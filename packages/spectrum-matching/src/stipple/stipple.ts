import {
  createDomain,
  createRandom,
  InputError,
  parseOptions,
  type OptionsInput,
  type ParsedOptions,
  type PointSet,
  type Report,
  type RunOptions,
} from "@bluenoise/core";
import { checkImage, startProgress, type ImageInput } from "@bluenoise/core/kit";
import { meansAround } from "../density.js";
import type { Raster } from "../field.js";
import { frameOf, MAX_COUNT } from "../frame.js";
import { options } from "../options.js";
import { problemOf, type Problem } from "../problem.js";
import { followDensity, ontoInk } from "../relax/follow.js";
import { solve, solveAsync } from "../solve.js";
import { spreadEvenly } from "../start.js";
import { inkOf } from "./ink.js";
import { stippleOptions } from "./options.js";
import { loadOfTarget, relaxedLoad } from "./tone.js";

export { stippleOptions };
export type StippleOptions = OptionsInput<typeof stippleOptions>;

export interface Stippling extends PointSet {
  /** A diameter at which the dots give about the image's tone. */
  dotSize: number;
  /** With `varySize`: each dot's diameter over `dotSize`. */
  dotScales?: Float32Array;
}

type Parsed = ParsedOptions<typeof stippleOptions>;
type Dots = Pick<PointSet, "domain" | "coordinates">;

const OF_TARGET = ["target", "cutoff", "centre", "peakWidth", "peakHeight"] as const;
const EVALUATIONS = 100;
/** Changes of tone that are smaller than one in this many are lost in a table. */
const TONES = 4096;

/**
 * Draws an image in exactly `count` dots, in its own pixels with y down. None lies on white or on a transparent pixel.
 *
 * - `method`: "relax" gives the sharpest picture. The default, "spectrum", takes a `target`: "green" gives clustered dots.
 * - `count`: 20000, or what follows from `pen`, a dot's diameter.
 * - `tone`: "drawn" or "density". `grain` and `varySize`: from 0 to 1.
 * - `invert`: false. `linear`: true. `seed`: 0.
 *
 * @example
 * const { coordinates, dotSize } = stipple(context.getImageData(0, 0, 512, 512), { method: "relax", count: 10000 });
 */
export function stipple(image: ImageInput, input: StippleOptions = {}, run: RunOptions = {}): Stippling {
  const { problem, backend, relax, complete } = prepare(image, input, run);
  const { report, finish } = startProgress(run);
  return finish(complete(problem ? solve(problem, backend, report) : relax(report)));
}

/** `stipple`, with the use of a GPU. */
export async function stippleAsync(
  image: ImageInput,
  input: StippleOptions = {},
  run: RunOptions = {},
): Promise<Stippling> {
  const { problem, backend, relax, complete } = prepare(image, input, run);
  const { report, finish } = startProgress(run);
  return finish(
    complete(problem ? await solveAsync(problem, backend, report, run.onMessage ?? (() => {})) : relax(report)),
  );
}

interface Prepared {
  /** For the method "spectrum". */
  problem?: Problem;
  backend: Parsed["backend"];
  relax(report: Report): Dots;
  complete(dots: Dots): Stippling;
}

function prepare(image: ImageInput, input: StippleOptions, run: RunOptions): Prepared {
  const tell = typeof run?.onMessage === "function" ? run.onMessage : (): void => {};
  const parsed = parseOptions(stippleOptions, input);
  const { method, invert, linear, grain, varySize, pen, target, cutoff, centre, stretch, angle, seed, backend } =
    parsed;
  const { tone = method === "relax" ? "drawn" : "density" } = parsed;
  checkImage(image);
  checkMethod(parsed);
  const spectrum = { target, cutoff, centre, width: parsed.peakWidth, height: parsed.peakHeight, stretch, angle };
  if (!parsed.tone && ["green", "pink", "red"].includes(target as string))
    tell("Clustered dots overlap, so dark areas come out pale; `tone` drawn corrects that.");

  const ink = inkOf(image, invert, linear);
  const load = tone === "density" ? ink : mapped(ink, method === "relax" ? relaxedLoad(grain) : loadOfTarget(spectrum));
  const total = sumOf(load);
  if (total === 0)
    throw new InputError(
      `The image has nothing ${invert ? "light" : "dark"} to put dots on; try ${invert ? "without " : ""}\`invert\`.`,
    );
  // At the most, the number of dots and their area each follow the root of the load.
  const density = varySize ? mapped(load, (value) => value / (1 - varySize + varySize * Math.sqrt(value))) : load;
  // Under "density", dots that covered all the ink would run together in the middle tones.
  const fullness = tone === "density" ? 0.9 : Math.sqrt(4 / Math.PI);
  const count = pen && input.count === undefined ? countFor((fullness * fullness * total) / (pen * pen)) : parsed.count;
  const dotSize = pen ?? fullness * Math.sqrt(total / count);

  const size = [image.width, image.height];
  const news = Object.entries({
    method,
    tone: parsed.tone,
    grain,
    varySize,
    pen,
    cutoff,
    centre,
    peakWidth: spectrum.width,
    peakHeight: spectrum.height,
    stretch,
    angle,
  });
  const usual: Record<string, unknown> = parseOptions(stippleOptions, {});
  const named = method === "relax" ? {} : { target: typeof target === "string" ? target : target ? "given" : "blue" };
  const recorded = {
    count,
    ...named,
    invert,
    linear,
    seed,
    ...Object.fromEntries(news.filter(([name, value]) => value !== usual[name])),
  };
  return {
    problem:
      method === "relax"
        ? undefined
        : problemOf(parseOptions(options, { ...spectrum, count, seed, size, wrap: false }), tell, density),
    backend,
    relax: (report) => relaxed(density, count, parsed, report),
    complete: (dots) => ({
      ...dots,
      kind: "points",
      source: { generator: "stipple", options: recorded },
      dotSize,
      ...(varySize > 0 && { dotScales: scalesOf(dots.coordinates, load, density, dotSize) }),
    }),
  };
}

function checkMethod(parsed: Parsed): void {
  const others =
    parsed.method === "relax" ? OF_TARGET.filter((name) => parsed[name] !== undefined) : parsed.grain ? ["grain"] : [];
  const [stray] = [...others, ...(parsed.method === "relax" && parsed.stretch !== 1 ? ["stretch"] : [])];
  if (stray)
    throw new InputError(`\`${stray}\` needs \`method\` ${parsed.method === "relax" ? "spectrum" : "relax"}.`, stray);
}

function countFor(exact: number): number {
  if (exact <= MAX_COUNT) return Math.max(1, Math.round(exact));
  throw new InputError(
    `Dots of this size would number ${Math.round(exact)}, and the limit is ${MAX_COUNT}; make them larger.`,
    "pen",
  );
}

function relaxed(density: Raster, count: number, { grain, seed }: Parsed, report: Report): Dots {
  const domain = createDomain({ size: [density.width, density.height], wrap: false });
  const { frame } = frameOf(domain, undefined, count, count);
  const random = createRandom(seed);
  const start = spreadEvenly(count, frame.size, density, random);
  const points = start.slice();
  const result = (): Dots => ({
    domain,
    coordinates: frame.toDomainCoordinates(ontoInk(points, start, frame, density), new Float64Array(0)),
  });
  followDensity(points, frame, density, { evaluations: EVALUATIONS, grain, random }, (fraction, error) =>
    report(fraction, { error, points: () => ({ kind: "points", ...result() }) }),
  );
  return result();
}

/** Each dot carries the ink that is wanted round it, shared among the dots that are there. */
function scalesOf(coordinates: Float64Array, load: Raster, density: Raster, dotSize: number): Float32Array {
  const [loadAt, densityAt] = [load, density].map((raster) =>
    meansAround(raster, [raster.width, raster.height], dotSize),
  );
  const ratio = sumOf(density) / sumOf(load);
  return new Float32Array(coordinates.length / 2).map((_, index) => {
    const [x, y] = coordinates.subarray(2 * index, 2 * index + 2);
    return Math.sqrt((ratio * loadAt(x, y)) / (densityAt(x, y) || 1));
  });
}

function sumOf({ values }: Raster): number {
  let sum = 0;
  for (let pixel = 0; pixel < values.length; pixel++) sum += values[pixel];
  return sum;
}

/** By a table, linear between its entries. 0 stays 0. */
function mapped(raster: Raster, curve: (value: number) => number): Raster {
  const most = raster.values.reduce((a, b) => Math.max(a, b), 1);
  const table = Float64Array.from(
    { length: TONES + 2 },
    (_, step) => step && curve((most * Math.min(step, TONES)) / TONES),
  );
  const values = raster.values.map((value) => {
    const place = (value / most) * TONES;
    return table[place | 0] + (place - (place | 0)) * (table[(place | 0) + 1] - table[place | 0]);
  });
  return { ...raster, values };
}
