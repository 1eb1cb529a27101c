// Fourier transforms of several lines at once. A strip holds element 0 of every line, then element 1, and so on, so each
// butterfly works on whole vectors. Real and imaginary parts are `gap` bytes apart, in strips and in the array alike.

let laneBytes: usize = 0;

export function setLanes(lanes: u32): void {
  laneBytes = 4 * lanes;
}

/** Copies `lines` lines of one part between the array and a strip. Steps are in bytes. */
export function copyLines(
  array: usize,
  step: usize,
  lineStep: usize,
  lines: u32,
  length: u32,
  strip: usize,
  toStrip: bool,
): void {
  const row = laneBytes;
  if (lineStep == 4 && 4 * lines == row) {
    for (const end = strip + length * row; strip < end; strip += row, array += step) {
      const from = toStrip ? array : strip;
      const to = toStrip ? strip : array;
      for (let at: usize = 0; at < row; at += 16) v128.store(to + at, v128.load(from + at));
    }
    return;
  }
  // Lines that follow each other are turned over in blocks of four by four.
  const turned = step == 4 && lines % 4 == 0 ? length & ~3 : 0;
  for (let line: u32 = 0; line < lines && turned > 0; line += 4) {
    let inArray = array + line * lineStep;
    let inStrip = strip + 4 * line;
    const end = inArray + 4 * turned;
    if (toStrip) for (; inArray < end; inArray += 16, inStrip += 4 * row) transpose(inArray, lineStep, inStrip, row);
    else for (; inArray < end; inArray += 16, inStrip += 4 * row) transpose(inStrip, row, inArray, lineStep);
  }
  for (let line: u32 = 0; line < lines; line++) {
    let inArray = array + line * lineStep + turned * step;
    let inStrip = strip + 4 * line + turned * row;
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
function storeTurned(to: usize, gap: usize, re: v128, im: v128, factor: usize): void {
  const cosine = v128.load32_splat(factor);
  const sine = v128.load32_splat(factor, 4);
  v128.store(to, f32x4.sub(f32x4.mul(re, cosine), f32x4.mul(im, sine)));
  v128.store(to + gap, f32x4.add(f32x4.mul(re, sine), f32x4.mul(im, cosine)));
}

/** Multiplies each element of the lines by its own complex factor, and conjugates it first if asked. */
export function multiply(strip: usize, gap: usize, length: u32, factors: usize, conjugate: bool): void {
  const sign = f32x4.splat(conjugate ? -1 : 1);
  for (let element: u32 = 0; element < length; element++, factors += 8) {
    for (const end = strip + laneBytes; strip < end; strip += 16) {
      storeTurned(strip, gap, v128.load(strip), f32x4.mul(v128.load(strip + gap), sign), factors);
    }
  }
}

/**
 * Stockham's algorithm, for a length whose factors are 2 and 3. `turns` holds exp(−2πi k / length) for each k.
 * Returns the strip that has the result, which is `from` or `to`.
 */
export function transform(from: usize, to: usize, gap: usize, length: u32, turns: usize): usize {
  for (let left = length, run = laneBytes; left > 1;) {
    const radix: u32 = left % 4 == 0 ? 4 : left % 2 == 0 ? 2 : 3;
    const part = (left / radix) * run;
    const turnStep = (length / left) * 8;
    for (let p: u32 = 0; p < left / radix; p++) {
      const source = from + p * run;
      const target = to + p * radix * run;
      if (radix == 4) butterflies4(source, target, gap, part, run, turns, p * turnStep);
      else if (radix == 3) butterflies3(source, target, gap, part, run, turns, p * turnStep);
      else butterflies2(source, target, gap, part, run, turns + p * turnStep);
    }
    const written = to;
    to = from;
    from = written;
    left /= radix;
    run *= radix;
  }
  return from;
}

// @inline
function sumAt(a: usize, b: usize): v128 {
  return f32x4.add(v128.load(a), v128.load(b));
}

// @inline
function differenceAt(a: usize, b: usize): v128 {
  return f32x4.sub(v128.load(a), v128.load(b));
}

function butterflies2(re: usize, to: usize, gap: usize, part: usize, run: usize, turn: usize): void {
  for (const end = re + run; re < end; re += 16, to += 16) {
    const im = re + gap;
    v128.store(to, sumAt(re, re + part));
    v128.store(to + gap, sumAt(im, im + part));
    storeTurned(to + run, gap, differenceAt(re, re + part), differenceAt(im, im + part), turn);
  }
}

function butterflies3(re: usize, to: usize, gap: usize, part: usize, run: usize, turns: usize, turn: usize): void {
  const half = f32x4.splat(0.5);
  const sine = f32x4.splat(0.8660254037844386);
  for (const end = re + run; re < end; re += 16, to += 16) {
    const im = re + gap;
    const sumRe = sumAt(re + part, re + 2 * part);
    const sumIm = sumAt(im + part, im + 2 * part);
    const sideRe = f32x4.mul(differenceAt(re + part, re + 2 * part), sine);
    const sideIm = f32x4.mul(differenceAt(im + part, im + 2 * part), sine);
    const restRe = f32x4.sub(v128.load(re), f32x4.mul(sumRe, half));
    const restIm = f32x4.sub(v128.load(im), f32x4.mul(sumIm, half));
    v128.store(to, f32x4.add(v128.load(re), sumRe));
    v128.store(to + gap, f32x4.add(v128.load(im), sumIm));
    storeTurned(to + run, gap, f32x4.add(restRe, sideIm), f32x4.sub(restIm, sideRe), turns + turn);
    storeTurned(to + 2 * run, gap, f32x4.sub(restRe, sideIm), f32x4.add(restIm, sideRe), turns + 2 * turn);
  }
}

function butterflies4(re: usize, to: usize, gap: usize, part: usize, run: usize, turns: usize, turn: usize): void {
  for (const end = re + run; re < end; re += 16, to += 16) {
    const im = re + gap;
    const evenRe = sumAt(re, re + 2 * part);
    const evenIm = sumAt(im, im + 2 * part);
    const oddRe = sumAt(re + part, re + 3 * part);
    const oddIm = sumAt(im + part, im + 3 * part);
    const nearRe = differenceAt(re, re + 2 * part);
    const nearIm = differenceAt(im, im + 2 * part);
    const farRe = differenceAt(re + part, re + 3 * part);
    const farIm = differenceAt(im + part, im + 3 * part);
    v128.store(to, f32x4.add(evenRe, oddRe));
    v128.store(to + gap, f32x4.add(evenIm, oddIm));
    storeTurned(to + run, gap, f32x4.add(nearRe, farIm), f32x4.sub(nearIm, farRe), turns + turn);
    storeTurned(to + 2 * run, gap, f32x4.sub(evenRe, oddRe), f32x4.sub(evenIm, oddIm), turns + 2 * turn);
    storeTurned(to + 3 * run, gap, f32x4.sub(nearRe, farIm), f32x4.add(nearIm, farRe), turns + 3 * turn);
  }
}
