// Takes steps on both backends, in Node or in a browser, and tells how far each kernel is from the CPU's result.

import { parseOptions } from "@bluenoise/core";
import { CpuBackend } from "../src/matching/descent/cpu-backend.js";
import { sampleRadii } from "../src/matching/distance-field.js";
import { periodogramObjective } from "../src/matching/finish/match-periodogram.js";
import { matchedFrequencies } from "../src/matching/finish/matched-frequencies.js";
import { DevicePoints } from "../src/matching/gpu/device-points.js";
import { Device } from "../src/matching/gpu/device.js";
import { GpuBackend } from "../src/matching/gpu/gpu-backend.js";
import { GpuSpectralError } from "../src/matching/gpu/gpu-spectral-error.js";
import { options } from "../src/matching/options.js";
import { findPairs } from "../src/matching/pairs/find-pairs.js";
import { problemOf } from "../src/matching/problem.js";

export const CASES = {
  uniform: { count: 300, target: "green", resolution: 32 },
  adaptive: {
    count: 200,
    size: [3, 2],
    wrap: [false, true],
    resolution: 32,
    density: ([x, y]) => (x > 2.5 ? 0 : 0.2 + x * y),
  },
  // gpu.js ends a loop at 1000 unless it is told otherwise.
  crowded: { count: 1200, target: "pink", neighbourhood: 17.5, resolution: 16, sigma: 0.5 },
};

export const DESCENT_CASES = {
  ...CASES,
  // Points are their own neighbours in the next tile, and the histogram has a middle bin.
  tiny: { count: 7, size: [3, 2], resolution: 33 },
  // Neighbours differ tenfold in radius, between four walls.
  steep: { count: 300, wrap: false, resolution: 32, density: ([x, y]) => (x < 0.2 ? 1 : 0.005) * (1 + x + y * y) },
};

export const PERIODOGRAM_CASES = {
  core: { count: 200, size: [3, 2] },
  // A lattice has spikes, and these are not the same in all directions.
  spikes: { count: 200, target: "green", stretch: 2, angle: 30, start: "grid" },
  // The CPU's grid is 81 cells wide.
  odd: { count: 100, target: "pink" },
  thin: { count: 100, size: [400, 1], target: "green" },
};

export function setUp(input) {
  const problem = problemOf(parseOptions(options, input), () => {});
  const { context, start: points } = problem;
  const radii = new Float64Array(1.5 * points.length);
  sampleRadii(context.field, context.size, points, radii);
  return { ...problem, points, radii, pairs: findPairs(points, radii, context, context.model.reach + 0.4) };
}

const length = (values) => Math.sqrt(values.reduce((sum, x) => sum + x * x, 0));
const miss = (found, expected) => length(expected.map((value, i) => value - found[i])) / length(expected);

export async function compareDescents(gpu, name) {
  const { context, points, radii, pairs } = setUp(DESCENT_CASES[name]);
  const count = points.length / 2;
  const device = new Device({ gpu });
  const [cpu, backend] = [new CpuBackend(context, count), new GpuBackend(device, context, count)];
  const [onCpu, onGpu] = [points.slice(), points.slice()];
  const first = [{ momentum: 0, size: 0.1, isByLargest: true, limit: 0.1 }];
  const misses = { error: Math.abs((await backend.run(onGpu, first)) / cpu.run(onCpu, first) - 1) };
  misses.radii = miss(await device.download("radii"), radii);
  const { weights, target } = context.model;
  const residual = cpu.differentialDistribution.map((found, bin) => weights[bin] * (found - target[bin]));
  misses.residual = miss(await device.download("residual"), residual);
  misses.gradient = miss(await device.download("gradient"), cpu.gradient);
  const moved = (to) => to.map((x, i) => x - points[i]);
  misses.move = miss(moved(onGpu), moved(onCpu));

  // These steps take many points out of their cells. The CPU then measures where the GPU's stood before the last.
  await backend.run(onGpu, new Array(3).fill({ momentum: 0.8, size: 0.2, isByLargest: false, limit: 0.15 }));
  const later = Float64Array.from(await device.download("points"));
  cpu.run(later.slice(), first);
  misses.gradientAfterDrift = miss(await device.download("gradient"), cpu.gradient);

  const [fresh, freshOnGpu] = [new CpuBackend(context, count), new GpuBackend(device, context, count)];
  const gentle = new Array(2).fill({ momentum: 0.8, size: 0.002, isByLargest: false, limit: 0.004 });
  for (const each of [onGpu, onCpu]) each.set(points);
  await freshOnGpu.run(onGpu, gentle);
  fresh.run(onCpu, gentle);
  misses.moveWithMomentum = miss(moved(onGpu), moved(onCpu));
  await device.close();
  return { misses, neighbours: (2 * pairs.partners.length) / count };
}

export async function comparePeriodograms(gpu, name) {
  const { context, points, spectrum, core } = setUp(PERIODOGRAM_CASES[name]);
  const count = points.length / 2;
  const device = new Device({ gpu });
  const spectralError = new GpuSpectralError(device, spectrum, context.size, count, core);
  await spectralError.upload();
  // The gradient that is compared is taken after a step, when points have left their cells.
  const move = { momentum: 0, size: 1, isByLargest: false, limit: 0.15 };
  const devicePoints = new DevicePoints(device, context, count, spectralError.searchRadius + 0.3);
  await devicePoints.run(points, 2, () => spectralError.findGradient().then(() => move));
  const [later, gradient] = [Float64Array.from(await device.download("points")), new Float64Array(2 * count)];
  const error = periodogramObjective(
    context,
    count,
    matchedFrequencies(spectrum, context.size, count),
    core,
  )(later, gradient);
  const expected = gradient.map((slope) => slope * count);
  const result = {
    gradient: miss(await device.download("gradient"), expected),
    shareOfError: (await spectralError.error()) / error,
  };
  await device.close();
  return result;
}
