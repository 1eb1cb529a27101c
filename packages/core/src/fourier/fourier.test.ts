import fc from "fast-check";
import { expect, test } from "vitest";
import { bytes } from "../../test/support.js";
import { decodeCurveTable, encodeSpectrumCsv } from "../formats.js";
import { Fft, PointTransform } from "../fourier.js";
import { createRandom } from "../index.js";
import { exponential, linearFromSrgb } from "../kit.js";

function plainSum(count, termAt) {
  const sum = [0, 0];
  for (let i = 0; i < count; i++) {
    const [re, im, turns] = termAt(i);
    const [cosine, sine] = [Math.cos(2 * Math.PI * turns), -Math.sin(2 * Math.PI * turns)];
    sum[0] += re * cosine - im * sine;
    sum[1] += re * sine + im * cosine;
  }
  return sum;
}

test("the FFT is the plain sum at any shape, and its inverse undoes it", () => {
  const shapes = fc.array(fc.constantFrom(1, 2, 3, 5, 7, 12, 16, 18, 35, 64), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(shapes, (shape) => {
      const fft = new Fft(shape);
      const random = createRandom(1);
      const [re, im] = [fft.real, fft.imaginary].map(
        (part) => (part.set(part.map(() => random.float() - 0.5)), part.slice()),
      );
      const position = (index) =>
        shape.map((length, axis) => Math.floor(index / shape.slice(0, axis).reduce((a, b) => a * b, 1)) % length);
      fft.forward();
      for (const k of [0, re.length - 1, random.below(re.length)]) {
        const phase = (n) => position(n).reduce((sum, x, axis) => sum + (x * position(k)[axis]) / shape[axis], 0);
        const [sumRe, sumIm] = plainSum(re.length, (n) => [re[n], im[n], phase(n)]);
        expect(Math.hypot(fft.real[k] - sumRe, fft.imaginary[k] - sumIm)).toBeLessThan(1e-5 * Math.sqrt(re.length));
      }
      fft.inverse();
      expect(re.every((value, n) => Math.abs(fft.real[n] / re.length - value) < 1e-5)).toBe(true);
    }),
    { numRuns: 40 },
  );
});

test("the point transform is the plain sum out to its reach, and its slopes are the sum's", () => {
  const random = createRandom(2);
  const points = Float64Array.of(0, 1 - 1e-9, ...Array.from({ length: 798 }, () => random.float()));
  const transform = new PointTransform([24, 7]);
  transform.transformPoints(points);
  const correction = (kx, ky) => transform.corrections[0][Math.abs(kx)] * transform.corrections[1][Math.abs(ky)];
  for (const [kx, ky] of [
    [0, 0],
    [1, 0],
    [-3, 2],
    [24, -7],
    [-24, 0],
  ]) {
    const [re, im] = plainSum(400, (i) => [1, 0, kx * points[2 * i] + ky * points[2 * i + 1]]);
    const at = transform.indexOf(kx, ky);
    expect(
      Math.hypot(transform.real[at] * correction(kx, ky) - re, transform.imaginary[at] * correction(kx, ky) - im),
    ).toBeLessThan(0.05);
  }

  transform.real.fill(0)[transform.indexOf(5, -2)] = correction(5, -2);
  transform.imaginary.fill(0);
  const slopes = new Float64Array(800);
  transform.slopesAt(points, slopes);
  const expected = (i) =>
    -2 * Math.PI * [5, -2][i % 2] * Math.sin(2 * Math.PI * (5 * points[i - (i % 2)] - 2 * points[i - (i % 2) + 1]));
  expect(Math.max(...slopes.map((slope, i) => Math.abs(slope - expected(i))))).toBeLessThan(0.1);
});

test("the exponential and the sRGB curve agree with the engine's own functions", () => {
  for (const x of [-600, -20, -1e-3, 0, 3]) expect(exponential(x) / Math.exp(x)).toBeCloseTo(1, 10);
  for (const x of [0.05, 0.5, 0.99, 1]) expect(linearFromSrgb(x)).toBeCloseTo(((x + 0.055) / 1.055) ** 2.4, 12);
});

test("a spectrum table is read in any column and row order, and written back", () => {
  const curve = decodeCurveTable(bytes("Measured\r\nn;Power;Frequency (√N)\r\n1;2,5;0,5\r\n2;0;0\r\n"));
  expect(curve).toEqual([
    [0, 0],
    [0.5, 2.5],
  ]);
  expect(decodeCurveTable(encodeSpectrumCsv(curve))).toEqual(curve);
  expect(() => decodeCurveTable(bytes("0,1\n1,-2\n"))).toThrow(/Line 2 has -2/);
  expect(() => decodeCurveTable(bytes("0,1,2\n"))).toThrow(/3 column/);
});

test.each([[[40, 23]], [[5, 70]]])("half of a point transform out to %j has the very bits of the whole", (reach) => {
  const random = createRandom(2);
  const points = new Float64Array(200).map(() => random.float());
  const [whole, half] = [false, true].map((isHalf) => {
    const transform = new PointTransform(reach, { isHalf });
    transform.transformPoints(points);
    const isWanted = (at) =>
      at < transform.halfLength &&
      Math.min(at % transform.shape[0], transform.shape[0] - (at % transform.shape[0])) <= reach[0];
    for (const part of [transform.real, transform.imaginary])
      part.set(part.map((value, at) => (isWanted(at) ? value : 0)));
    const [values, slopes] = [[...transform.real, ...transform.imaginary], new Float64Array(200)];
    transform.slopesAt(points, slopes);
    return [values, slopes];
  });
  expect(half).toEqual(whole);
});
