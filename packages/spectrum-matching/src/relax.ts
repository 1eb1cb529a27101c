import {
  createDomain,
  createRandom,
  defineSampler,
  InputError,
  option,
  withHints,
  type OptionsInput,
  type ParsedOptions,
  type PointSet,
  type Report,
  type RunOptions,
} from "@bluenoise/core";
import { densityOption } from "@bluenoise/core/kit";
import { flatPixels, mayStandOn, ontoDensity, rasterOf } from "./density.js";
import { frameOf, MAX_COUNT } from "./frame.js";
import { relaxEvenly, type OnStep } from "./relax/even.js";
import { followDensity, ontoInk } from "./relax/follow.js";
import { isUneven, spreadEvenly } from "./start.js";

const EFFORTS = {
  draft: { evaluations: 40, enough: 1e-4 },
  good: { evaluations: 400, enough: 1e-6 },
  best: { evaluations: 800, enough: 1e-10 },
};
const EVALUATIONS_WITH_DENSITY = { draft: 30, good: 100, best: 500 };

const options = withHints(
  {
    count: option.number("How many points (default: 4096, or as many as the start has)", {
      integer: true,
      min: 1,
      max: MAX_COUNT,
      default: undefined,
    }),
    size: option.size("The width and height of the area to fill (default: 1, or that of the start)", {
      maxAxes: 2,
      default: undefined,
    }),
    origin: option.origin(),
    wrap: option.wrap(),
    density: densityOption(),
    start: option.points("Points to improve, which keep their order"),
    quality: option.choice("More even points take longer", ["draft", "good", "best"], { default: "good" }),
    seed: option.seed(),
  },
  {
    count: { label: "Points", range: [100, 50_000] },
    origin: { advanced: true },
    wrap: { label: "Tiles" },
    start: { label: "Starting points", advanced: true },
  },
);

export type RelaxOptions = OptionsInput<typeof options>;

export const relaxPlugin = defineSampler({
  name: "relax",
  summary: "The most even points, for integration and simulation, or your own points made even",
  options,
  examples: [
    { about: "4,096 points that tile", output: "even.csv" },
    {
      about: "The best there is, in a wide box",
      options: { count: "1000", size: "16x9", quality: "best" },
      output: "even.svg",
    },
  ],
  sample,
});

/**
 * Makes the most even 2D points: under any blur they match the wanted density almost exactly, and no two are close.
 *
 * - `count`: 4096. `size`: the unit square. `wrap`: true. `seed`: 0.
 * - `density`: an image or a function. `start`: points to improve.
 * - `quality`: "good"; or "draft" or "best".
 *
 * @example
 * const { coordinates } = relax({ count: 1024, seed: 1 });
 */
export function relax(input: RelaxOptions = {}, run?: RunOptions): PointSet {
  return relaxPlugin.generate(input, run);
}

function sample(
  parsed: ParsedOptions<typeof options>,
  report: Report,
  tell: (message: string) => void,
): Pick<PointSet, "domain" | "coordinates"> {
  const own = parsed.size ? undefined : (parsed.start as Partial<PointSet> | undefined)?.domain;
  const domain = createDomain(
    own ? { ...own, wrap: parsed.wrap === true ? own.wrap : parsed.wrap } : { ...parsed, size: parsed.size ?? 1 },
  );
  if (domain.size.length !== 2) throw new InputError("`size` must have a width and a height.", "size");
  const { frame, count, given } = frameOf(domain, parsed.start, parsed.count, 4096);
  const { size } = frame;
  const random = createRandom(parsed.seed);
  const density = parsed.density ? rasterOf(parsed.density, domain, size) : flatPixels(size);
  if (!density.values.some((value) => value > 0))
    throw new InputError("`density` is 0 everywhere; an image needs some area that is not white.", "density");

  const isKept = given && !isUneven(given, size, density);
  if (given && !isKept && count > 64)
    tell("The `start` is too far from the wanted density to be improved, so new points were made.");
  // The nudge parts points that coincide, and frees a lattice, in which all forces cancel.
  const start = isKept
    ? given.map((x) => x + 0.02 * (random.float() - 0.5))
    : spreadEvenly(count, size, density, random);
  // Evenly spread points keep a trace of the grid that they were dealt on, until they are shaken.
  const points =
    isKept || parsed.density ? start.slice() : start.map((x) => x + 1.5 * (random.float() + random.float() - 1));
  // Any part of a pattern that tiles is as even as the whole, so only a density needs walls.
  const box = { size, wrap: parsed.density ? domain.wrap : [true, true] };
  const spare = isKept && parsed.density ? spreadEvenly(count, size, density, random) : start;
  const result = (): Pick<PointSet, "domain" | "coordinates"> => {
    const inside = ontoDensity(
      ontoInk(points, spare, box, density),
      size,
      density,
      mayStandOn(density, frame, parsed.density),
    );
    return { domain, coordinates: frame.toDomainCoordinates(inside, new Float64Array(0)) };
  };
  const onStep: OnStep = (fraction, error) =>
    report(fraction, { error, points: () => ({ kind: "points", ...result() }) });
  if (parsed.density)
    followDensity(
      points,
      box,
      density,
      { evaluations: EVALUATIONS_WITH_DENSITY[parsed.quality], grain: 0, random },
      onStep,
    );
  else relaxEvenly(points, size, EFFORTS[parsed.quality], random, onStep);
  return result();
}
