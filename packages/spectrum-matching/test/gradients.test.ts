import { createRandom } from "@bluenoise/core";
import { expect, test } from "vitest";
import { CpuBackend } from "../src/matching/descent/cpu-backend.js";
import { copyTable } from "../src/matching/pairs/copies.js";
import { matchedFrequencies } from "../src/matching/finish/matched-frequencies.js";
import { SpectralError } from "../src/matching/finish/spectral-error.js";
import { PRESETS } from "../src/matching/spectra/presets.js";
import { ShellError } from "../src/matching/volume/shell-error.js";
import { BlurredError } from "../src/relax/blurred-error.js";
import { OverlapPenalty } from "../src/shared/overlap-penalty.js";
import { CASES, setUp } from "./backends.js";

function expectSlopes(points, valueAt, gradient, { step, tolerance }) {
  const checked = Array.from({ length: 40 }, (_, n) => (n * 37) % points.length);
  const shifted = (at, by) => valueAt(points.map((x, i) => (i === at ? x + by : x)));
  const misses = checked.map((at) => (shifted(at, step) - shifted(at, -step)) / (2 * step) - gradient[at]);
  expect(Math.hypot(...misses) / Math.hypot(...checked.map((at) => gradient[at]))).toBeLessThan(tolerance);
}

test.each(["uniform", "adaptive"])("the %s gradient is the error's, by finite differences", (name) => {
  const { context, points } = setUp({ ...CASES[name], target: "green" });
  const backend = new CpuBackend(context, points.length / 2);
  backend.evaluate(points);
  const { binWidth, scale } = context.model;
  const gradient = backend.gradient.map((x) => (4 * x) / (backend.gradient.length / 2) / binWidth ** 2 / scale);
  expectSlopes(points, (moved) => backend.evaluate(moved), gradient, { step: 1e-6, tolerance: 1e-3 });
});

function blurredRamp(size, count) {
  const error = new BlurredError(size, count, { reach: 1, oversampling: 1.5 });
  error.setDensity({ width: 3, height: 1, values: Float32Array.of(0.2, 0.5, 1) }, size);
  return error;
}

function overlapError(size, count) {
  const penalty = new OverlapPenalty(size, new Float64Array(count).fill(0.9));
  return { evaluate: (points, gradient) => penalty.addTo(gradient, points, 3) };
}

test.each([
  [
    "spectral",
    [20, 10],
    (size, count) => new SpectralError(matchedFrequencies(PRESETS.pink.make({}), size, count), size, count),
  ],
  ["shell", [5, 5, 8], (size, count) => new ShellError((frequency) => frequency, size, count)],
  ["blurred", [20, 10], blurredRamp],
  ["2D overlap", [20, 10], overlapError],
  ["3D overlap", [5, 5, 8], overlapError],
])("so is the gradient of the %s error", (_, size, errorFor) => {
  const random = createRandom(1);
  const points = new Float64Array(200 * size.length).map((_, at) => random.float() * size[at % size.length]);
  const error = errorFor(size, 200);
  const gradient = new Float64Array(points.length);
  error.evaluate(points, gradient);
  expectSlopes(points, (moved) => error.evaluate(moved, new Float64Array(points.length)), gradient, {
    step: 0.02,
    tolerance: 0.05,
  });
});

test.each(["uniform", "adaptive"])("the %s pairs are those of a search of all pairs and copies", (name) => {
  const { context, points, radii, pairs } = setUp(CASES[name]);
  const copies = copyTable(context);
  let directed = 0;
  for (let a = 0; a < points.length / 2; a++) {
    for (let b = 0; b < points.length / 2; b++) {
      for (let copy = a === b ? 4 : 0; copy < 36; copy += 4) {
        const apart = [0, 1].map(
          (axis) => points[2 * a + axis] - copies[copy + 2 * axis] * points[2 * b + axis] - copies[copy + 2 * axis + 1],
        );
        if ((2 * Math.hypot(...apart)) / (radii[3 * a] + radii[3 * b]) < context.model.reach + 0.4)
          directed += a === b ? 2 : 1;
      }
    }
  }
  expect(2 * pairs.partners.length).toBe(directed);
});
