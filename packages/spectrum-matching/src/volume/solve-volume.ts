// Spectrum matching in 3D, by descent on the spectrum itself. Frequencies are in ∛N, and lengths in mean spacings.

import { createDomain, createRandom, InputError, type PointSet, type Report } from "@bluenoise/core";
import { direction, isImage } from "@bluenoise/core/kit";
import { ClosePairs } from "../close-pairs.js";
import { wrapped } from "../field.js";
import { frameOf } from "../frame.js";
import { minimise } from "../lbfgs.js";
import { isRows, type Options } from "../options.js";
import { interpolated } from "../spectra/spectrum.js";
import { profileOf, stepWarning, targetOf } from "../spectra/target.js";
import { ShellError } from "./shell-error.js";

const MAX_COUNT = 200_000;
/** Random spheres jam at about 1.07. */
const LARGEST_DISTANCE = 1;
const OVERLAP_COST = 10;
/** At every 0.1 ∛N: the radial mean of our own maximal Poisson disk sets in 3D, whose least distance is 0.84. */
// prettier-ignore
const BLUE = [
  0.08, 0.08, 0.08, 0.08, 0.09, 0.11, 0.15, 0.22, 0.4, 0.77, 1.05, 1.32, 1.38, 1.34, 1.22, 1.03, 0.91, 0.82, 0.82, 0.85, 1,
];

export function isVolume({ size }: Options): boolean {
  return Array.isArray(size) && size.length === 3;
}

export function solveVolume(
  options: Options,
  report: Report,
  tell: (message: string) => void,
): Pick<PointSet, "domain" | "coordinates"> {
  checkOptions(options);
  const warning = stepWarning(options, 3);
  if (warning) tell(warning);
  const domain = createDomain(options);
  const { frame, count, given } = frameOf(
    domain,
    typeof options.start === "string" ? undefined : options.start,
    options.count,
    4000,
  );
  const { size } = frame;
  if (count > MAX_COUNT) throw new InputError(`In 3D, \`count\` may be at most ${MAX_COUNT}, not ${count}.`, "count");
  if (Math.max(...size) > 1000 * Math.min(...size))
    throw new InputError("In 3D, `size` may be at most 1000 times as long as wide.", "size");
  const radius = (options.radius ?? 0) / frame.unit;
  if (radius > LARGEST_DISTANCE && count > 1)
    throw new InputError(
      `\`radius\` must be under ${frame.unit.toPrecision(3)} for ${count} points, not ${options.radius}.`,
      "radius",
    );

  const { power, core } = profileIn3d(options);
  const random = createRandom(options.seed);
  const points =
    given?.map((x) => x + 0.02 * (random.float() - 0.5)) ??
    new Float64Array(3 * count).map((_, at) => size[at % 3] * random.float());
  const result = (): Pick<PointSet, "domain" | "coordinates"> => ({
    domain,
    coordinates: frame.toDomainCoordinates(
      points.map((x, at) => wrapped(x, size[at % 3])),
      new Float64Array(0),
    ),
  });
  const pairsAt = (distance: number): ClosePairs => new ClosePairs(size, new Float64Array(count).fill(distance));
  const shells = new ShellError(power, size, count);
  const pairs = core || radius ? pairsAt(Math.max(core, 1.01 * radius)) : undefined;
  const evaluations = options.iterations ?? 80;
  const objective = (at: Float64Array, gradient: Float64Array): number =>
    shells.evaluate(at, gradient) + (pairs?.add(at, gradient, OVERLAP_COST) ?? 0);
  minimise(points, objective, evaluations, options.step, (used, value) => {
    report((0.95 * used) / evaluations, { error: value / count, points: () => ({ kind: "points", ...result() }) });
    return value < 1e-5 * count;
  });

  if (radius) {
    const [roomy, exact] = [pairsAt(1.01 * radius), pairsAt(1.000001 * radius)];
    const isApart = (): boolean => exact.add(points, new Float64Array(points.length), 1) === 0;
    minimise(
      points,
      (at, gradient) => roomy.add(at, gradient.fill(0), 1),
      2000,
      0.002,
      () => (report(0.95), isApart()),
    );
    if (!isApart()) throw new InputError("The points do not fit at this `radius`; lower it, or `count`.", "radius");
  }
  return result();
}

function checkOptions({ target, differential, like, density, stretch, method, backend, start }: Options): void {
  const only2d = {
    target: isImage(target) || target === "ccvt",
    differential: isImage(differential) || isRows(differential),
    like,
    density,
    stretch: stretch !== 1,
    method: method === "paper",
    backend: backend === "gpu",
    start: start === "grid" || start === "cluster",
  };
  const [name] = Object.entries(only2d).find(([, isGiven]) => isGiven) ?? [];
  if (name) throw new InputError(`This \`${name}\` works only in 2D, and \`size\` has three axes.`, name);
}

function profileIn3d(options: Options): { power: (frequency: number) => number; core: number } {
  const { target = "blue", differential, cutoff = 0.85 } = options;
  const { power, core = 0 } = targetOf(options);
  if (differential) {
    // Equation 12 of the paper, for a radial function in 3D.
    const density = profileOf("differential", differential as never);
    const shells = Array.from({ length: 400 }, (_, step) => [(step + 0.5) / 50, density((step + 0.5) / 50) - 1]);
    const transform = (f: number): number =>
      1 + shells.reduce((sum, [r, excess]) => sum + (2 * excess * r * direction((f * r) % 1)[1]) / f / 50, 0);
    return {
      power: interpolated(Array.from({ length: 200 }, (_, step) => [(step + 1) / 100, transform((step + 1) / 100)])),
      core,
    };
  }
  if (target !== "blue") return { power: (frequency) => power(frequency, 0), core: 0 };
  const scale = cutoff / 0.85;
  return { power: interpolated(BLUE.map((value, step) => [0.1 * step * scale, value])), core: scale > 0.95 ? 0.83 : 0 };
}
