// The last stage of the method "fast" on a GPU. It lessens the same error as finish/match-periodogram.ts, but by steps
// with momentum that shrink by a fixed plan. L-BFGS would have to wait for the device after every step. The numbers were
// found by trial.

import { wrapAll, type Box } from "../../shared/box.js";
import type { OnStep } from "../../shared/frame.js";
import type { Move } from "../descent/backend.js";
import type { TargetSpectrum } from "../spectra/spectrum.js";
import { DevicePoints } from "./device-points.js";
import type { Device } from "./device.js";
import { GpuSpectralError } from "./gpu-spectral-error.js";

const STEPS = 80;
const MOMENTUM = 0.8;
/** How far points must go grows with the root of the first error. Longer steps than needed undo the descent's pattern. */
const FIRST_STEP = { perRootError: 0.009, least: 0.005, most: 0.06 };
/** The limit of a move is this many first steps to begin with, and shrinks by `COOLING` over the run. */
const LIMIT_IN_STEPS = 5;
const COOLING = 0.97;
/** The cells are filled again before a point can have moved this many mean spacings, or after so many steps. */
const MOST_DRIFT = 0.25;
const MOST_STEPS_PER_SORT = 15;

/** Moves points on a torus in place, while a penalty keeps them `core` apart. */
export async function matchPeriodogramOn(
  device: Device,
  points: Float64Array,
  box: Box,
  target: TargetSpectrum,
  core: number,
  onStep: OnStep,
): Promise<void> {
  const count = points.length / 2;
  const spectralError = new GpuSpectralError(device, target, box.size, count, core);
  await spectralError.upload();
  const devicePoints = new DevicePoints(device, box, count, spectralError.searchRadius + 2 * MOST_DRIFT);
  let firstStep = 0;
  for (let done = 0, steps = 1; done < STEPS; done += steps) {
    if (done > 0)
      steps = Math.min(STEPS - done, MOST_STEPS_PER_SORT, 1 + Math.floor(MOST_DRIFT / moveAt(done, firstStep).limit));
    await devicePoints.run(points, steps, async (step) => {
      await spectralError.findGradient();
      firstStep ||= firstStepFor(await spectralError.error());
      return moveAt(done + step, firstStep);
    });
    onStep((done + steps) / STEPS, await spectralError.error());
  }
  wrapAll(points, box.size, points);
}

function firstStepFor(error: number): number {
  return Math.max(FIRST_STEP.least, Math.min(FIRST_STEP.most, FIRST_STEP.perRootError * Math.sqrt(error)));
}

function moveAt(step: number, firstStep: number): Move {
  const left = 1 - (COOLING * step) / STEPS;
  const limit = Math.min(MOST_DRIFT, LIMIT_IN_STEPS * firstStep) * left;
  return { momentum: MOMENTUM, size: firstStep * left * left * left, isByLargest: false, limit };
}
