import { InputError, type PointSet, type Report } from "@bluenoise/core";
import type { Backend } from "./descent/backend.js";
import { CpuBackend } from "./descent/cpu-backend.js";
import { descend, type Work } from "./descent/descent.js";
import { wrapped } from "./field.js";
import { finishOnSpectrum, separate } from "./finish/finish.js";
import { openGpu } from "./gpu/device.js";
import { GpuBackend } from "./gpu/gpu-backend.js";
import { MAX_PAIRS } from "./gpu/pair-lists.js";
import type { Options } from "./options.js";
import type { Problem } from "./problem.js";

type Solved = Pick<PointSet, "domain" | "coordinates">;

export function solve(problem: Problem, backend: Options["backend"], report: Report): Solved {
  if (backend === "gpu")
    throw new InputError("`backend` gpu has to be waited for; call the async form of this function.", "backend");
  const work = steps(problem, new CpuBackend(problem.scene, problem.start.length / 2), report);
  for (let state = work.next(); ; state = work.next(state.value as number)) if (state.done) return state.value;
}

export async function solveAsync(
  problem: Problem,
  backend: Options["backend"],
  report: Report,
  tell: (message: string) => void,
): Promise<Solved> {
  const { reach } = problem.scene.model;
  const pairs = (problem.start.length / 4) * Math.PI * (reach + 0.4) * (reach + 0.4);
  const device =
    backend === "cpu" || (backend === "auto" && pairs > MAX_PAIRS) ? undefined : await openGpu(backend === "auto");
  if (!device) return solve(problem, "cpu", report);
  tell(`Running the gpu.js kernels on ${device.description}.`);
  try {
    const work = steps(problem, new GpuBackend(device.gpu, problem.scene, problem.start.length / 2), report);
    for (let state = work.next(); ; state = work.next(await state.value)) if (state.done) return state.value;
  } catch (error) {
    // Clusters have more pairs than could be foreseen.
    if (backend !== "auto" || !(error instanceof InputError && error.option === "backend")) throw error;
    tell("There are too many pairs for the GPU, so this starts again on the CPU.");
    return solve(problem, "cpu", report);
  } finally {
    await device.gpu.destroy();
  }
}

function* steps(problem: Problem, backend: Backend, report: Report): Work<Solved> {
  const { domain, frame, scene, spectrum, radius, mayStand, random } = problem;
  const start = inRowsOfTiles(problem.start, scene.size);
  const points = start.slice();
  const result = (): Solved => {
    const inside = points.map((x, at) => wrapped(x, scene.size[at & 1]));
    return { domain, coordinates: frame.toDomainCoordinates(inside, new Float64Array(0)) };
  };
  const reportPart = (from: number, to: number) => (fraction: number, error: number) =>
    report(from + (to - from) * fraction, { error, points: () => ({ kind: "points", ...result() }) });

  const handOver = spectrum ? 0.45 : 0.99;
  yield* descend(points, scene, backend, problem.descent, reportPart(0, handOver));
  if (spectrum) finishOnSpectrum(points, scene, spectrum, problem.core, reportPart(handOver, 0.99));
  // The backends know only roughly where the density is 0.
  for (let at = 0; at < points.length; at += 2)
    if (!mayStand(points[at], points[at + 1])) points.set(start.subarray(at, at + 2), at);
  if (radius) separate(points, { size: scene.size, wrap: domain.wrap }, radius, mayStand, random, () => report(0.99));
  return result();
}

/** Neighbours that lie together in memory make every step faster. */
function inRowsOfTiles(points: Float64Array, [width]: readonly number[]): Float64Array {
  const tile = 8;
  const count = points.length / 2;
  const keys = new Float64Array(count).map((_, index) => {
    const place =
      Math.floor(points[2 * index + 1] / tile) * Math.ceil(width / tile) + Math.floor(points[2 * index] / tile);
    return place * count + index;
  });
  keys.sort();
  return points.map((_, at) => points[2 * (keys[at >> 1] % count) + (at & 1)]);
}
