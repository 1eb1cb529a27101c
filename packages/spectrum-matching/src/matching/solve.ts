// Spectrum matching in 2D, after Zhou, Huang, Wei and Wang, "Point Sampling with General Noise Spectrum" (2012).
// Equations and sections that comments in this folder name are that paper's.
//
// 1. Turn the target spectrum into a differential distribution: how often two points lie at each offset (spectra/).
// 2. Find the pairs of neighbours (pairs/, or gpu/cells.ts), and count their offsets in a histogram.
// 3. Move each point down the gradient of the histogram's squared error, and go back to 2 (descent/, or gpu/).
//    With a density, offsets are measured in the local spacing (distance-field.ts).
//
// Where we differ from the paper, and why:
// - A start that leaves regions empty is first spread out, since neighbours cannot carry points across the domain.
// - Pairs that are closer than the target allows pay a penalty, and a wall acts as a mirror.
// - The method "fast" has momentum and a fixed number of steps. It ends by matching the periodogram itself (finish/),
//   since neighbours cannot tell how even the set is at large scales.
// - A `radius` is enforced at the very end (finish/separate.ts).

import { InputError, type Helper, type Report } from "@bluenoise/core";
import { orAlone } from "@bluenoise/internal/shared-module";
import { wrapAll, type Box } from "../shared/box.js";
import { placeInDomain, reportSteps, type OnStep, type Placed } from "../shared/frame.js";
import type { Backend } from "./descent/backend.js";
import { CpuBackend } from "./descent/cpu-backend.js";
import { descend, type Work } from "./descent/descent.js";
import { matchPeriodogram } from "./finish/match-periodogram.js";
import { separate } from "./finish/separate.js";
import { isWorthAGpu, unlessSlow } from "./gpu/auto.js";
import { Device } from "./gpu/device.js";
import { GpuBackend } from "./gpu/gpu-backend.js";
import { matchPeriodogramOn } from "./gpu/match-periodogram.js";
import { openAnyGpu, openFastGpu } from "./gpu/open-gpu.js";
import type { Options } from "./options.js";
import type { Problem } from "./problem.js";
import type { TargetSpectrum } from "./spectra/spectrum.js";

/** The descent's share of the progress, when the last stage follows it. */
const DESCENDED = 0.45;
/** The rest of the progress is kept for enforcing a radius. */
const MATCHED = 0.99;
/** The side of the tiles by which points are sorted, in mean spacings. It is the width of a default neighbourhood. */
const TILE = 8;

const madeOnGpu = new WeakSet<Placed>();

type LastStage = (points: Float64Array, box: Box, target: TargetSpectrum, core: number, onStep: OnStep) => unknown;

function* match(problem: Problem, backend: Backend, lastStage: LastStage, report: Report): Work<Placed> {
  const { domain, frame, context, spectrum, radius, isAllowed, random } = problem;
  const { size } = context;
  const start = sortedByTile(problem.start, size);
  const points = start.slice();
  const result = (): Placed => placeInDomain(wrapAll(points, size), frame, domain);
  const onStep = reportSteps(report, result);
  const between =
    (from: number, to: number): OnStep =>
    (fraction, error) =>
      onStep(from + (to - from) * fraction, error);

  yield* descend(points, context, backend, problem.descent, between(0, spectrum ? DESCENDED : MATCHED));
  if (spectrum) yield lastStage(points, context, spectrum, problem.core, between(DESCENDED, MATCHED));
  // The backends know only roughly where the density is 0, so a point that has strayed there goes back to its start.
  for (let at = 0; at < points.length; at += 2)
    if (!isAllowed(points[at], points[at + 1])) points.set(start.subarray(at, at + 2), at);
  if (radius)
    separate(points, { size, wrap: domain.wrap }, { least: radius, isAllowed, random }, () => report(MATCHED));
  return result();
}

export function solve(
  problem: Problem,
  backend: Options["backend"],
  report: Report,
  helpers?: readonly Helper[],
): Placed {
  if (backend === "gpu")
    throw new InputError("`backend` gpu has to be waited for; call the async form of this function.", "backend");
  return orAlone(helpers, (helping) => {
    const onCpu = new CpuBackend(problem.context, problem.start.length / 2, helping);
    const lastStage: LastStage = (...settings) => {
      // A helper serves one module at a time.
      onCpu.wasm.dismissHelpers();
      matchPeriodogram(...settings, helping);
    };
    try {
      const work = match(problem, onCpu, lastStage, report);
      let state = work.next();
      while (!state.done) state = work.next(state.value as number);
      return state.value;
    } finally {
      onCpu.wasm.dismissHelpers();
    }
  });
}

export async function solveAsync(
  problem: Problem,
  backend: Options["backend"],
  report: Report,
  warn: (message: string) => void,
  helpers?: readonly Helper[],
): Promise<Placed> {
  const mayChoose = backend === "auto" && isWorthAGpu(problem);
  const opened = backend === "gpu" ? await openAnyGpu() : mayChoose && (await openFastGpu());
  if (!opened) return solve(problem, "cpu", report, helpers);
  const device = new Device(opened);
  try {
    warn(opened.message);
    const onGpu = new GpuBackend(device, problem.context, problem.start.length / 2);
    const lastStage: LastStage = (...settings) => matchPeriodogramOn(device, ...settings);
    const work = match(problem, mayChoose ? unlessSlow(onGpu, problem) : onGpu, lastStage, report);
    let state = work.next();
    while (!state.done) state = work.next((await state.value) as number);
    madeOnGpu.add(state.value);
    return state.value;
  } catch (error) {
    if (backend === "gpu" || !(error instanceof InputError && error.option === "backend")) throw error;
    warn(`The GPU ${error.cause}, so this starts again on the CPU.`);
  } finally {
    await device.close();
  }
  return solve(problem, "cpu", report, helpers);
}

/** What a result's source records in place of auto, since other points come of the same seed on the CPU. */
export function backendUsed(points: Placed): { backend?: "gpu" } {
  return madeOnGpu.has(points) ? { backend: "gpu" } : {};
}

/** Neighbours that lie together in memory make every step faster. */
function sortedByTile(points: Float64Array, [width]: readonly number[]): Float64Array {
  const count = points.length / 2;
  const columns = Math.ceil(width / TILE);
  // A key holds both the tile and the point's index, so a plain numeric sort is enough.
  const keys = new Float64Array(count).map((_, index) => {
    const tile = Math.floor(points[2 * index + 1] / TILE) * columns + Math.floor(points[2 * index] / TILE);
    return tile * count + index;
  });
  keys.sort();
  return points.map((_, at) => points[2 * (keys[at >> 1] % count) + (at & 1)]);
}
