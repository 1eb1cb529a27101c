// The fast Fourier transform, for arrays of any shape. The inner loops are in assembly/fft.ts.
//
// 1. Take the axes in turn, and transform every line of the array along that axis. Several lines at a time are copied into
//    a "strip", where they lie side by side, one in each SIMD lane.
// 2. If the length has no factors but 2 and 3, use Stockham's self-sorting FFT, as given in Van Loan, "Computational
//    Frameworks for the Fast Fourier Transform" (1992).
// 3. For any other length, use Bluestein, "A Linear Filtering Approach to the Computation of Discrete Fourier Transform"
//    (1970): the transform is a convolution with a chirp, which step 2 can do at a longer length.
//
// The inverse is the forward transform with the real and imaginary parts swapped. We have our own FFT because the results
// of seeds depend on it, so its twiddle factors must be the same bits in every JavaScript engine.

import { badOption, InputError } from "@bluenoise/internal/errors";
import { SharedModule, type OpenModule } from "@bluenoise/internal/shared-module";
import type { Helper } from "@bluenoise/internal/thread-pool";
import { reserve, type WasmExports } from "@bluenoise/internal/wasm-pool";
import wasmHex from "../../build/engine.wasm";
import { direction } from "../points/exact-math.js";
import { texelCount } from "../texture/layout.js";

/** The functions in assembly/, which documents them. */
interface Exports extends WasmExports {
  setLanes(lanes: number): void;
  setStrips(address: number, toImaginary: number): void;
  setAxis(length: number, padded: number, twiddles: number, chirp: number, chirpSpectrum: number): void;
  setSteps(step: number, lineStep: number, blockStep: number): void;
  setGridding(grid: number, columns: number, rows: number, kernel: number, scratch: number): void;
  transform(from: number, to: number, toImaginary: number, length: number, twiddles: number): number;
  // Threads share these.
  transformLines: unknown;
  spread: unknown;
  readSlopes: unknown;
}

/** How one axis is transformed. Addresses are those of tables of complex numbers. */
interface Plan {
  length: number;
  /** The length of the transform that does the work, which is longer for Bluestein's algorithm. */
  padded: number;
  twiddles: number;
  chirp: number;
  chirpSpectrum: number;
}

/** The parts of a transform that may be skipped, because their input is 0 or their output is not needed. */
interface Pruning {
  /** An array in the module's memory to use in place of `this.imaginary`. */
  imaginary?: Float32Array;
  /** How many elements at the start of each line are read, and how many written, as [real, imaginary]. */
  reads?: [number, number];
  writes?: [number, number];
  /** Whether any of the lines from `first` up to `end` has to be transformed. */
  takesLines?(first: number, end: number): boolean;
}

const MAX_LENGTH = 2 ** 21;
/** The module keeps its own data below this address. */
const FIRST_FREE_BYTE = 2048;
const CACHE_LINE = 64;
/** With fewer elements than this for each, the work is over before another thread has started. */
const ELEMENTS_WORTH_A_THREAD = 2 ** 16;
/** The callers' own work between two transforms is not shared, so more threads gain little. */
const MOST_THREADS = 8;
const engine = /* @__PURE__ */ new SharedModule<Exports>(wasmHex);

/** The least length from `least` up whose only factors are 2 and 3. */
export function smoothLength(least: number): number {
  let best = Infinity;
  for (let threes = 1; threes < 3 * least; threes *= 3) {
    let length = threes;
    while (length < least) length *= 2;
    best = Math.min(best, length);
  }
  return best;
}

/**
 * Wider strips spread the cost of a call over more lines. But they waste lanes when the array has few, and outgrow the
 * cache when its lines are long. The result is the same.
 */
function lanesFor(lines: number, length: number): number {
  if (lines >= 512 && length <= 1024) return 32;
  return lines >= 16 ? 16 : 4;
}

/** A discrete Fourier transform in place and in single precision, for any shape. The first axis varies fastest. */
export class Fft {
  readonly real: Float32Array;
  readonly imaginary: Float32Array;
  protected readonly wasm: Exports;
  protected readonly instance: OpenModule<Exports>;
  /** The address of the `extraBytes` that a subclass asked for. */
  protected readonly extra: number;
  private readonly plans: Plan[];
  /** How many lines a strip holds. */
  private readonly lanes: number;
  /** The address of the strips, of which each thread has two. */
  private readonly strips: number;
  /** The bytes from a strip's real part to its imaginary part. */
  private readonly toImaginary: number;

  constructor(
    readonly shape: readonly number[],
    extraBytes = 0,
    helpers?: readonly Helper[],
  ) {
    if (!Array.isArray(shape) || shape.length === 0 || !shape.every((length) => Number.isInteger(length) && length > 0))
      throw badOption("shape", "a list of whole numbers above 0", shape);
    if (Math.max(...shape) > MAX_LENGTH)
      throw new InputError(`An axis of ${Math.max(...shape)} is over the limit of 2^21 for a spectrum.`);
    let top = FIRST_FREE_BYTE;
    const allocate = (bytes: number): number => {
      // A spare cache line before each array keeps those whose size is a power of two from sharing cache sets.
      const address = top + CACHE_LINE;
      top = address + CACHE_LINE * Math.ceil(bytes / CACHE_LINE);
      return address;
    };
    const count = texelCount(shape);
    this.instance = engine.open(helpers, Math.min(MOST_THREADS, Math.ceil(count / ELEMENTS_WORTH_A_THREAD)));
    this.wasm = this.instance.wasm;
    const [real, imaginary] = [allocate(4 * count), allocate(4 * count)];
    this.plans = shape.map((length) => {
      const padded = smoothLength(length) === length ? length : smoothLength(2 * length - 1);
      return {
        length,
        padded,
        twiddles: allocate(8 * padded),
        chirp: allocate(8 * length),
        chirpSpectrum: allocate(8 * padded),
      };
    });
    this.lanes = lanesFor(count / Math.max(...shape), Math.max(...shape));
    this.toImaginary = 4 * this.lanes * Math.max(...this.plans.map(({ padded }) => padded)) + CACHE_LINE;
    this.strips = allocate(4 * this.toImaginary * this.instance.threads);
    this.extra = allocate(extraBytes);
    reserve(this.wasm, top);
    this.real = this.floats(real, count);
    this.imaginary = this.floats(imaginary, count);
    this.wasm.setLanes(this.lanes);
    this.wasm.setStrips(this.strips, this.toImaginary);
    for (const plan of this.plans) this.fillTables(plan);
  }

  /** X(k) = Σ x(n) exp(−2πi k·n / shape). */
  forward(): void {
    for (const axis of this.shape.keys()) this.along(axis, false);
  }

  /** x(n) = Σ X(k) exp(2πi k·n / shape), with no division by the count of elements. */
  inverse(): void {
    for (const axis of this.shape.keys()) this.along(axis, true);
  }

  /** Lets the `helpers` go. Call it last, if any were given. */
  close(): void {
    if (this.instance.threads > 1) this.instance.close();
  }

  protected floats(address: number, length: number): Float32Array {
    return new Float32Array(this.wasm.memory.buffer, address, length);
  }

  /** Transforms along one axis. Elements that `only` does not read count as 0, and those that it does not write stay as they are. */
  protected along(axis: number, isInverse: boolean, only: Pruning = {}): void {
    const { wasm, lanes, instance } = this;
    const { length, padded, twiddles, chirp, chirpSpectrum } = this.plans[axis];
    if (length === 1) return;
    const { reads = [length, length], writes = [length, length], takesLines, imaginary = this.imaginary } = only;
    const total = 4 * this.real.length;
    const step = 4 * texelCount(this.shape.slice(0, axis));
    // Lines along the first axis follow each other in memory. Those along any other lie side by side, in blocks.
    const [lineStep, lines, blockStep] =
      step === 4 ? [4 * length, total / length / 4, total] : [4, step / 4, step * length];
    wasm.setAxis(length, padded, twiddles, chirp, chirpSpectrum);
    wasm.setSteps(step, lineStep, blockStep);
    const isTaken = (line: number): boolean => takesLines?.(line, Math.min(lines, line + lanes)) !== false;
    // Each run of strips that are taken is one job for the threads.
    for (let first = 0, end = 0; first < lines; first = end += lanes) {
      while (end < lines && isTaken(end)) end += lanes;
      if (end === first) continue;
      const halves = [this.real, imaginary].map((array, half) => [
        array.byteOffset + first * lineStep,
        reads[half],
        writes[half],
      ]);
      if (isInverse) halves.reverse();
      const { threads } = instance;
      instance.share(
        "transformLines",
        threads,
        threads,
        total / blockStep,
        Math.min(lines, end) - first,
        ...halves.flat(),
      );
    }
  }

  /** Works out the twiddle factors and, for Bluestein's algorithm, the chirp exp(−πi k² / length) and its spectrum. */
  private fillTables({ length, padded, twiddles, chirp, chirpSpectrum }: Plan): void {
    const { lanes, strips, toImaginary } = this;
    const twiddleTable = this.floats(twiddles, 2 * padded);
    for (let k = 0; k < padded; k++) twiddleTable.set(direction(1 - k / padded), 2 * k);
    if (padded === length) return;
    const chirpTable = this.floats(chirp, 2 * length);
    const strip = this.floats(strips, toImaginary).fill(0);
    for (let k = 0; k < length; k++) {
      const [cosine, sine] = direction(((k * k) % (2 * length)) / (2 * length));
      chirpTable.set([cosine, -sine], 2 * k);
      for (const at of [k, (padded - k) % padded]) {
        strip[at * lanes] = cosine / padded;
        strip[toImaginary / 4 + at * lanes] = sine / padded;
      }
    }
    const result = this.floats(
      this.wasm.transform(strips, strips + 2 * toImaginary, toImaginary, padded, twiddles),
      toImaginary / 2,
    );
    const spectrumTable = this.floats(chirpSpectrum, 2 * padded);
    for (let k = 0; k < padded; k++)
      spectrumTable.set([result[k * lanes], -result[toImaginary / 4 + k * lanes]], 2 * k);
  }
}
