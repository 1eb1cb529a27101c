// The inner loops of the FFT. src/fourier/fft.ts names the method and its sources.
//
// Several lines of the array are transformed at once, one in each SIMD lane. They are first copied into a "strip", whose
// row n holds element n of every line, so that each butterfly works on whole vectors. A strip has all its real parts
// first, and its imaginary parts `toImaginary` bytes later.

/** It is exported so that helping threads get its value. */
export let rowBytes: usize = 0;

export function setLanes(lanes: u32): void {
  rowBytes = 4 * lanes;
}

/**
 * Copies the real or the imaginary parts of some lines between the array and a strip. In the array, the elements of a line
 * are `step` bytes apart, and the lines are `lineStep` bytes apart.
 */
export function copyLines(
  array: usize,
  step: usize,
  lineStep: usize,
  lines: u32,
  length: u32,
  strip: usize,
  toStrip: bool,
): void {
  const row = rowBytes;
  // Lines that lie side by side already have the strip's layout.
  if (lineStep == 4 && 4 * lines == row) {
    for (const end = strip + length * row; strip < end; strip += row, array += step) {
      const from = toStrip ? array : strip;
      const to = toStrip ? strip : array;
      for (let at: usize = 0; at < row; at += 16) v128.store(to + at, v128.load(from + at));
    }
    return;
  }
  // Lines that follow each other are transposed in blocks of four by four.
  const transposed = step == 4 && lines % 4 == 0 ? length & ~3 : 0;
  for (let line: u32 = 0; line < lines && transposed > 0; line += 4) {
    let inArray = array + line * lineStep;
    let inStrip = strip + 4 * line;
    const end = inArray + 4 * transposed;
    if (toStrip) for (; inArray < end; inArray += 16, inStrip += 4 * row) transpose(inArray, lineStep, inStrip, row);
    else for (; inArray < end; inArray += 16, inStrip += 4 * row) transpose(inStrip, row, inArray, lineStep);
  }
  // Whatever is left is copied one number at a time.
  for (let line: u32 = 0; line < lines; line++) {
    let inArray = array + line * lineStep + transposed * step;
    let inStrip = strip + 4 * line + transposed * row;
    const end = strip + 4 * line + length * row;
    if (toStrip) for (; inStrip < end; inStrip += row, inArray += step) store<f32>(inStrip, load<f32>(inArray));
    else for (; inStrip < end; inStrip += row, inArray += step) store<f32>(inArray, load<f32>(inStrip));
  }
}

// @inline
function transpose(from: usize, fromStep: usize, to: usize, toStep: usize): void {
  const a = v128.load(from);
  const b = v128.load(from + fromStep);
  const c = v128.load(from + 2 * fromStep);
  const d = v128.load(from + 3 * fromStep);
  const lowAb = f32x4.shuffle(a, b, 0, 4, 1, 5);
  const lowCd = f32x4.shuffle(c, d, 0, 4, 1, 5);
  const highAb = f32x4.shuffle(a, b, 2, 6, 3, 7);
  const highCd = f32x4.shuffle(c, d, 2, 6, 3, 7);
  v128.store(to, f64x2.shuffle(lowAb, lowCd, 0, 2));
  v128.store(to + toStep, f64x2.shuffle(lowAb, lowCd, 1, 3));
  v128.store(to + 2 * toStep, f64x2.shuffle(highAb, highCd, 0, 2));
  v128.store(to + 3 * toStep, f64x2.shuffle(highAb, highCd, 1, 3));
}

/** Stores (re + i im) times the complex number at `factor`. */
// @inline
function storeTwiddled(to: usize, toImaginary: usize, re: v128, im: v128, factor: usize): void {
  const cosine = v128.load32_splat(factor);
  const sine = v128.load32_splat(factor, 4);
  v128.store(to, f32x4.sub(f32x4.mul(re, cosine), f32x4.mul(im, sine)));
  v128.store(to + toImaginary, f32x4.add(f32x4.mul(re, sine), f32x4.mul(im, cosine)));
}

/** Multiplies each element of the lines by its own complex factor, and conjugates it first if asked. */
export function multiply(strip: usize, toImaginary: usize, length: u32, factors: usize, conjugate: bool): void {
  const sign = f32x4.splat(conjugate ? -1 : 1);
  for (let element: u32 = 0; element < length; element++, factors += 8) {
    for (const end = strip + rowBytes; strip < end; strip += 16) {
      storeTwiddled(strip, toImaginary, v128.load(strip), f32x4.mul(v128.load(strip + toImaginary), sign), factors);
    }
  }
}

/**
 * Stockham's FFT, for a length whose only factors are 2 and 3. Each pass takes one factor out of the length and writes to
 * the other strip, which leaves the result in order with no bit reversal. `twiddles` holds exp(−2πi k / length) for each
 * k. Returns the strip that has the result, which is `from` or `to`.
 */
export function transform(from: usize, to: usize, toImaginary: usize, length: u32, twiddles: usize): usize {
  for (let remaining = length, runBytes = rowBytes; remaining > 1;) {
    const radix = radixFor(remaining);
    const inputStep = (remaining / radix) * runBytes;
    const twiddleStep = (length / remaining) * 8;
    for (let p: u32 = 0; p < remaining / radix; p++) {
      const source = from + p * runBytes;
      const target = to + p * radix * runBytes;
      if (radix == 4) butterflies4(source, target, toImaginary, inputStep, runBytes, twiddles, p * twiddleStep);
      else if (radix == 3) butterflies3(source, target, toImaginary, inputStep, runBytes, twiddles, p * twiddleStep);
      else butterflies2(source, target, toImaginary, inputStep, runBytes, twiddles + p * twiddleStep);
    }
    const written = to;
    to = from;
    from = written;
    remaining /= radix;
    runBytes *= radix;
  }
  return from;
}

/** A pass of radix 4 does the work of two passes of radix 2, with fewer loads and multiplications. */
// @inline
function radixFor(length: u32): u32 {
  if (length % 4 == 0) return 4;
  return length % 2 == 0 ? 2 : 3;
}

// @inline
function sumAt(a: usize, b: usize): v128 {
  return f32x4.add(v128.load(a), v128.load(b));
}

// @inline
function differenceAt(a: usize, b: usize): v128 {
  return f32x4.sub(v128.load(a), v128.load(b));
}

// Each of these does a run of DFTs of 2, 3 or 4 inputs, which lie `inputStep` bytes apart. It multiplies output j by the
// twiddle factor to the power j, and stores the outputs `runBytes` apart.

function butterflies2(
  re: usize,
  to: usize,
  toImaginary: usize,
  inputStep: usize,
  runBytes: usize,
  twiddle: usize,
): void {
  for (const end = re + runBytes; re < end; re += 16, to += 16) {
    const im = re + toImaginary;
    v128.store(to, sumAt(re, re + inputStep));
    v128.store(to + toImaginary, sumAt(im, im + inputStep));
    storeTwiddled(
      to + runBytes,
      toImaginary,
      differenceAt(re, re + inputStep),
      differenceAt(im, im + inputStep),
      twiddle,
    );
  }
}

function butterflies3(
  re: usize,
  to: usize,
  toImaginary: usize,
  inputStep: usize,
  runBytes: usize,
  twiddles: usize,
  twiddle: usize,
): void {
  // The cosine and the sine of 60 degrees.
  const half = f32x4.splat(0.5);
  const sine = f32x4.splat(0.8660254037844386);
  for (const end = re + runBytes; re < end; re += 16, to += 16) {
    const im = re + toImaginary;
    const sumRe = sumAt(re + inputStep, re + 2 * inputStep);
    const sumIm = sumAt(im + inputStep, im + 2 * inputStep);
    const sineRe = f32x4.mul(differenceAt(re + inputStep, re + 2 * inputStep), sine);
    const sineIm = f32x4.mul(differenceAt(im + inputStep, im + 2 * inputStep), sine);
    const cosineRe = f32x4.sub(v128.load(re), f32x4.mul(sumRe, half));
    const cosineIm = f32x4.sub(v128.load(im), f32x4.mul(sumIm, half));
    v128.store(to, f32x4.add(v128.load(re), sumRe));
    v128.store(to + toImaginary, f32x4.add(v128.load(im), sumIm));
    storeTwiddled(
      to + runBytes,
      toImaginary,
      f32x4.add(cosineRe, sineIm),
      f32x4.sub(cosineIm, sineRe),
      twiddles + twiddle,
    );
    storeTwiddled(
      to + 2 * runBytes,
      toImaginary,
      f32x4.sub(cosineRe, sineIm),
      f32x4.add(cosineIm, sineRe),
      twiddles + 2 * twiddle,
    );
  }
}

function butterflies4(
  re: usize,
  to: usize,
  toImaginary: usize,
  inputStep: usize,
  runBytes: usize,
  twiddles: usize,
  twiddle: usize,
): void {
  for (const end = re + runBytes; re < end; re += 16, to += 16) {
    const im = re + toImaginary;
    const evenSumRe = sumAt(re, re + 2 * inputStep);
    const evenSumIm = sumAt(im, im + 2 * inputStep);
    const oddSumRe = sumAt(re + inputStep, re + 3 * inputStep);
    const oddSumIm = sumAt(im + inputStep, im + 3 * inputStep);
    const evenDiffRe = differenceAt(re, re + 2 * inputStep);
    const evenDiffIm = differenceAt(im, im + 2 * inputStep);
    const oddDiffRe = differenceAt(re + inputStep, re + 3 * inputStep);
    const oddDiffIm = differenceAt(im + inputStep, im + 3 * inputStep);
    v128.store(to, f32x4.add(evenSumRe, oddSumRe));
    v128.store(to + toImaginary, f32x4.add(evenSumIm, oddSumIm));
    storeTwiddled(
      to + runBytes,
      toImaginary,
      f32x4.add(evenDiffRe, oddDiffIm),
      f32x4.sub(evenDiffIm, oddDiffRe),
      twiddles + twiddle,
    );
    storeTwiddled(
      to + 2 * runBytes,
      toImaginary,
      f32x4.sub(evenSumRe, oddSumRe),
      f32x4.sub(evenSumIm, oddSumIm),
      twiddles + 2 * twiddle,
    );
    storeTwiddled(
      to + 3 * runBytes,
      toImaginary,
      f32x4.sub(evenDiffRe, oddDiffIm),
      f32x4.add(evenDiffIm, oddDiffRe),
      twiddles + 3 * twiddle,
    );
  }
}
