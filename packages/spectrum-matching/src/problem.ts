import { createDomain, createRandom, InputError, type Domain, type Random } from "@bluenoise/core";
import type { LocalFrame } from "@bluenoise/core/kit";
import { flatPixels, mayStandOn, ontoDensity, rasterOf } from "./density.js";
import type { Scene } from "./descent/backend.js";
import type { DescentSettings } from "./descent/descent.js";
import { fieldOf, type Raster } from "./field.js";
import { histogramModel } from "./descent/histogram-model.js";
import { frameOf } from "./frame.js";
import type { Options } from "./options.js";
import { checkPairCount } from "./pairs.js";
import { isUneven, spreadEvenly, startPattern } from "./start.js";
import type { TargetSpectrum } from "./spectra/spectrum.js";
import { stepWarning, targetOf } from "./spectra/target.js";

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
  if (domain.size.length !== 2)
    throw new InputError("`size` must have a width and a height, and may have a depth.", "size");
  const { start = "white", method, resolution, sigma, step } = options;
  const { frame, count, given } = frameOf(domain, typeof start === "string" ? undefined : start, options.count, 4000);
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
  const shifted = `No points can have this target, whose differential distribution is negative in places. It was shifted, which leaves ${Math.round(100 * contrast)}% of its contrast.`;
  const warning = [contrast < 1 && shifted, stepWarning(options, 2)].filter(Boolean).join(" ");
  if (warning) tell(warning);

  const random = createRandom(options.seed);

  const mayStand = density ? mayStandOn(density, frame, options.density) : (): boolean => true;
  let points = given ?? startPattern(start as "white", count, size, random);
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
