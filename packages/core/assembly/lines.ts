// Transforms the lines of an array along one axis. Threads take different strips, so the result does not depend on them.

import { copyLines, multiply, rowBytes, transform } from "./fft";

// What all threads must know is exported, since only those globals reach them.
/** Each part of the work has two strips, between which the passes of a transform alternate. */
export let strips: usize = 0;
export let toImaginary: usize = 0;
// The axis, as `Plan` in src/fourier/fft.ts has it.
export let length: u32 = 0;
export let padded: u32 = 0;
export let twiddles: usize = 0;
export let chirp: usize = 0;
export let chirpSpectrum: usize = 0;
// The bytes between the elements of a line, between lines, and between blocks of lines.
export let step: usize = 0;
export let lineStep: usize = 0;
export let blockStep: usize = 0;

export function setStrips(address: usize, halfBytes: usize): void {
  strips = address;
  toImaginary = halfBytes;
}

export function setAxis(elements: u32, paddedTo: u32, twiddlesAt: usize, chirpAt: usize, spectrumAt: usize): void {
  length = elements;
  padded = paddedTo;
  twiddles = twiddlesAt;
  chirp = chirpAt;
  chirpSpectrum = spectrumAt;
}

export function setSteps(ofElements: usize, ofLines: usize, ofBlocks: usize): void {
  step = ofElements;
  lineStep = ofLines;
  blockStep = ofBlocks;
}

/** Does one part of the first `lines` lines of each block. Only so many elements of each line are read and written. */
export function transformLines(
  part: u32,
  parts: u32,
  blocks: u32,
  lines: u32,
  real: usize,
  realRead: u32,
  realWritten: u32,
  imaginary: usize,
  imaginaryRead: u32,
  imaginaryWritten: u32,
): void {
  const lanes = <u32>rowBytes / 4;
  const stripsInBlock = (lines + lanes - 1) / lanes;
  const all = <u64>blocks * stripsInBlock;
  const strip = strips + 4 * toImaginary * part;
  for (let at = <u32>((all * part) / parts), end = <u32>((all * (part + 1)) / parts); at < end; at++) {
    const line = lanes * (at % stripsInBlock);
    const start = (at / stripsInBlock) * blockStep + line * lineStep;
    const count = min(lanes, lines - line);
    fillStrip(real + start, count, realRead, strip);
    fillStrip(imaginary + start, count, imaginaryRead, strip + toImaginary);
    const result = transformStrip(strip, strip + 2 * toImaginary);
    copyLines(real + start, step, lineStep, count, realWritten, result, false);
    copyLines(imaginary + start, step, lineStep, count, imaginaryWritten, result + toImaginary, false);
  }
}

/** Lanes without a line, and elements that are not read, are 0. */
function fillStrip(array: usize, lines: u32, read: u32, strip: usize): void {
  const firstZero = <usize>lines * 4 < rowBytes ? 0 : read;
  memory.fill(strip + firstZero * rowBytes, 0, (padded - firstZero) * rowBytes);
  copyLines(array, step, lineStep, lines, read, strip, true);
}

/** Returns the strip that has the result. */
function transformStrip(strip: usize, spare: usize): usize {
  if (padded == length) return transform(strip, spare, toImaginary, length, twiddles);
  // Bluestein's algorithm: multiply by the chirp, convolve with its conjugate, and multiply by the chirp again. The
  // convolution's inverse transform is done as a forward one between two conjugations.
  multiply(strip, toImaginary, length, chirp, false);
  const spectrum = transform(strip, spare, toImaginary, padded, twiddles);
  multiply(spectrum, toImaginary, padded, chirpSpectrum, true);
  const result = transform(spectrum, spectrum == strip ? spare : strip, toImaginary, padded, twiddles);
  multiply(result, toImaginary, length, chirp, true);
  return result;
}
