import { createDomain, createRandom, InputError, type Domain, type Random } from "@bluenoise/core";
import { brightnessMap, checkedDensity, coordinatesWithin, LocalFrame, type Density } from "@bluenoise/core/kit";
import type { Scene } from "./descent/backend.js";
import type { DescentSettings } from "./descent/descent.js";
import { fieldOf, pixelAt, type Raster } from "./field.js";
import { histogramModel } from "./descent/histogram-model.js";
import { MAX_COUNT, type Options } from "./options.js";
import { checkPairCount } from "./pairs.js";
import { isUneven, spreadEvenly, startPattern } from "./start.js";
import type { TargetSpectrum } from "./spectra/spectrum.js";
import { targetOf } from "./spectra/target.js";

/** The options, checked against each other and turned into mean spacings. */
export interface Problem {
  domain: Domain;
  frame: LocalFrame;
  scene: Scene;
  descent: DescentSettings;
  /** Given where the solver finishes on the spectrum itself. */
  spectrum?: TargetSpectrum;
  core: number;
  radius?: number;
  start: Float64Array;
  mayStand(x: number, y: number): boolean;
  random: Random;
}

/** Random packings jam at about this many mean spacings. */
const LARGEST_DISTANCE = 0.95;

/** `raster` stands in for the option `density`. */
export function problemOf(options: Options, tell: (message: string) => void, raster?: Raster): Problem {
  const domain = createDomain(options);
  if (domain.size.length !== 2) throw new InputError("`size` must have a width and a height.", "size");
  const { start = "white", method, resolution, sigma, step } = options;
  const given = typeof start === "string" ? undefined : coordinatesWithin("start", start, domain);
  const count = options.count ?? (given ? given.length / 2 : 4000);
  if (given && (given.length !== 2 * count || count < 1 || count > MAX_COUNT)) {
    throw new InputError(
      `\`start\` has ${given.length / 2} points; it needs 1 to ${MAX_COUNT}, and as many as \`count\` says.`,
      "start",
    );
  }
  if (Math.max(...domain.size) > 1e5 * Math.min(...domain.size))
    throw new InputError("`size` may be at most 100000 times as long as wide.", "size");
  const frame = new LocalFrame(domain, Math.sqrt(domain.size[0] / count) * Math.sqrt(domain.size[1]));
  const { size } = frame;
  const radius = options.radius && (options.radius / frame.unit) * (1 + 1e-6);
  if (radius && radius > LARGEST_DISTANCE && count > 1) {
    const most = (LARGEST_DISTANCE * frame.unit).toPrecision(3);
    throw new InputError(`\`radius\` must be under ${most} for ${count} points, not ${options.radius}.`, "radius");
  }

  const density = raster ?? (options.density && rasterOf(options.density, domain, size));
  // Any part of a pattern that tiles is as even as the whole, so only a density needs walls.
  const wrap = density ? domain.wrap : [true, true];
  const field = density && fieldOf(density, size, wrap);
  const target = targetOf(options);
  const core = Math.max(target.core ?? 0, density ? 0 : (radius ?? 0));
  const reach = Math.min(options.neighbourhood ?? (density ? 2.5 : 4), Math.max(1, Math.min(...size)));
  checkPairCount((count * Math.min(count, Math.PI * reach * reach)) / 2);
  const { model, contrast } = histogramModel(target, {
    reach,
    resolution,
    sigma,
    core,
    normalises: method === "paper",
  });
  if (contrast < 1) {
    tell(
      `No points can have this target, whose differential distribution is negative in places. It was shifted, which leaves ${Math.round(100 * contrast)}% of its contrast.`,
    );
  }

  const random = createRandom(options.seed);

  const { density: asGiven } = options;
  const mayStand = (x: number, y: number): boolean =>
    !density ||
    (pixelAt(density, size, x, y) > 0 &&
      (typeof asGiven !== "function" || asGiven(frame.position(Float64Array.of(x, y))) > 0));
  let points = given ? frame.toLocalCoordinates(given) : startPattern(start as "white", count, size, random);
  const standsBadly = (): boolean => points.some((x, at) => at % 2 === 0 && !mayStand(x, points[at + 1]));
  if (
    density
      ? !given || standsBadly() || isUneven(points, size, density)
      : start !== "white" && isUneven(points, size, flatPixels(size))
  ) {
    points = spreadEvenly(count, size, density ?? flatPixels(size), random);
  }
  const iterations = options.iterations ?? (method === "fast" ? 60 : 10000);
  const spectrum = { ...target, power: (fx: number, fy: number) => 1 + contrast * (target.power(fx, fy) - 1) };
  return {
    domain,
    frame,
    scene: { size, wrap, model, field },
    descent: { method, iterations, step, hasCore: core > 0.05 },
    spectrum: method === "fast" && !density && iterations > 0 ? spectrum : undefined,
    core,
    radius,
    start: density ? ontoDensity(points, size, density, mayStand) : points,
    mayStand,
    random,
  };
}

function flatPixels(size: readonly number[]): Raster {
  const [width, height] = size.map((length) => Math.ceil(2 * length));
  return { width, height, values: new Float32Array(width * height).fill(1) };
}

/** A function can be 0 in part of a pixel, but is known not to be at its centre. */
function ontoDensity(
  points: Float64Array,
  size: readonly number[],
  { width, height }: Raster,
  mayStand: Problem["mayStand"],
): Float64Array {
  return points.map((x, at) => {
    const pixel = size[at & 1] / (at & 1 ? height : width);
    return mayStand(points[at & ~1], points[at | 1]) ? x : (Math.floor(x / pixel) + 0.5) * pixel;
  });
}

function rasterOf(density: Density, domain: Domain, size: readonly number[]): Raster {
  const longest = Math.max(...size);
  const [width, height] =
    typeof density === "function"
      ? size.map((length) => Math.ceil(length * Math.max(2, 512 / longest)))
      : [density.width, density.height];
  const brightness = typeof density === "function" ? undefined : brightnessMap("density", density, domain);
  const exact = new Float64Array(width * height).map((_, pixel) => {
    const position = [((pixel % width) + 0.5) / width, (Math.floor(pixel / width) + 0.5) / height].map(
      (share, axis) => domain.origin[axis] + share * domain.size[axis],
    );
    const value = brightness ? 1 - brightness(position) : (density as (position: number[]) => number)(position);
    return checkedDensity(value, position);
  });
  const largest = exact.reduce((a, b) => Math.max(a, b)) || 1;
  return { width, height, values: Float32Array.from(exact, (value) => value / largest) };
}
