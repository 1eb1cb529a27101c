import engineHex from "../../build/engine.wasm";
import { badOption, InputError } from "../errors.js";
import { direction } from "../points/exact-math.js";
import { texelCount } from "../texture/layout.js";
import { reserve, WasmPool, type WasmExports } from "../wasm-pool.js";

/** The functions in assembly/, which documents them. */
interface Exports extends WasmExports {
  setLanes(lanes: number): void;
  copyLines(
    array: number,
    step: number,
    lineStep: number,
    lines: number,
    length: number,
    strip: number,
    toStrip: boolean,
  ): void;
  multiply(strip: number, gap: number, length: number, factors: number, conjugate: boolean): void;
  transform(from: number, to: number, gap: number, length: number, turns: number): number;
  setGridding(grid: number, columns: number, rows: number, kernel: number): void;
  spread(points: number, count: number, isExact: boolean): void;
  readSlopes(points: number, count: number): void;
}

/** How one axis is transformed. Addresses are those of tables of complex numbers. */
interface Plan {
  length: number;
  /** The length of the transform that does the work, which is longer for Bluestein's algorithm. */
  padded: number;
  turns: number;
  chirp: number;
  chirpSpectrum: number;
}

interface Pruning {
  /** Another place for the imaginary part, in the same memory. */
  imaginary?: Float32Array;
  /** How many elements from the start of each line, for the real part and for the imaginary one. */
  reads?: [number, number];
  writes?: [number, number];
  /** Whether any of the lines from `first` up to `end` matters. */
  takesLines?(first: number, end: number): boolean;
}

const MAX_LENGTH = 2 ** 21;
const pool = new WasmPool(engineHex, (module) => new WebAssembly.Instance(module).exports as unknown as Exports);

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

/** A discrete Fourier transform in place and in single precision, for any shape. The first axis varies fastest. */
export class Fft {
  readonly real: Float32Array;
  readonly imaginary: Float32Array;
  protected readonly wasm = pool.take();
  /** Where the bytes that a subclass asked for are. */
  protected readonly extra: number;
  private readonly plans: Plan[];
  private readonly lanes: number;
  private readonly strips: number;
  /** From a strip's real part to its imaginary part. */
  private readonly gap: number;

  constructor(
    readonly shape: readonly number[],
    extraBytes = 0,
  ) {
    if (!Array.isArray(shape) || shape.length === 0 || !shape.every((length) => Number.isInteger(length) && length > 0))
      throw badOption("shape", "a list of whole numbers above 0", shape);
    if (Math.max(...shape) > MAX_LENGTH)
      throw new InputError(`An axis of ${Math.max(...shape)} is over the limit of 2^21 for a spectrum.`);
    // Above the module's own data.
    let top = 2048;
    // The odd cache line keeps arrays of a power of two from sharing cache sets.
    const allocate = (bytes: number): number => (top += 64 * Math.ceil(bytes / 64) + 64) - 64 * Math.ceil(bytes / 64);
    const count = texelCount(shape);
    const [real, imaginary] = [allocate(4 * count), allocate(4 * count)];
    this.plans = shape.map((length) => {
      const padded = smoothLength(length) === length ? length : smoothLength(2 * length - 1);
      return {
        length,
        padded,
        turns: allocate(8 * padded),
        chirp: allocate(8 * length),
        chirpSpectrum: allocate(8 * padded),
      };
    });
    this.lanes = count >= 512 * Math.max(...shape) ? 32 : count >= 16 * Math.max(...shape) ? 16 : 4;
    this.gap = 4 * this.lanes * Math.max(...this.plans.map(({ padded }) => padded)) + 64;
    this.strips = allocate(4 * this.gap);
    this.extra = allocate(extraBytes);
    reserve(this.wasm, top);
    this.real = this.floats(real, count);
    this.imaginary = this.floats(imaginary, count);
    this.wasm.setLanes(this.lanes);
    for (const plan of this.plans) this.fillTables(plan);
  }

  /** X(k) = Σ x(n) exp(−2πi k·n / shape). */
  forward(): void {
    for (const axis of this.shape.keys()) this.along(axis, false);
  }

  /** The same with exp(+...), and so with no division by the count. */
  inverse(): void {
    for (const axis of this.shape.keys()) this.along(axis, true);
  }

  protected floats(address: number, length: number): Float32Array {
    return new Float32Array(this.wasm.memory.buffer, address, length);
  }

  /** Transforms along one axis. Whatever `only` leaves out is taken for 0 as it is read, and is not written. */
  protected along(axis: number, isInverse: boolean, only: Pruning = {}): void {
    const { wasm, lanes, strips, gap } = this;
    const plan = this.plans[axis];
    const { length } = plan;
    const { reads = [length, length], writes = [length, length], takesLines, imaginary = this.imaginary } = only;
    const parts = isInverse ? [1, 0] : [0, 1];
    const arrays = [this.real.byteOffset, imaginary.byteOffset];
    const total = 4 * this.real.length;
    const step = 4 * texelCount(this.shape.slice(0, axis));
    // Lines lie side by side, but for those along the first axis, which follow each other.
    const [lineStep, linesInBlock, blockBytes] =
      step === 4 ? [4 * length, total / length / 4, total] : [4, step / 4, step * length];
    const strip = this.floats(strips, gap / 2);
    for (let block = 0; block < total && length > 1; block += blockBytes) {
      for (let line = 0; line < linesInBlock; line += lanes) {
        const start = block + line * lineStep;
        const lines = Math.min(lanes, linesInBlock - line);
        if (takesLines?.(line, line + lines) === false) continue;
        if (lines < lanes) strip.fill(0);
        for (let half = 0; half < 2; half++) {
          const read = reads[parts[half]];
          wasm.copyLines(arrays[parts[half]] + start, step, lineStep, lines, read, strips + half * gap, true);
          if (read < length) strip.fill(0, (half * gap) / 4 + lanes * read, (half * gap) / 4 + lanes * length);
        }
        const result = this.transformStrip(plan);
        for (let half = 0; half < 2; half++)
          wasm.copyLines(
            arrays[parts[half]] + start,
            step,
            lineStep,
            lines,
            writes[parts[half]],
            result + half * gap,
            false,
          );
      }
    }
  }

  private transformStrip({ length, padded, turns, chirp, chirpSpectrum }: Plan): number {
    const { wasm, lanes, strips, gap } = this;
    const spare = strips + 2 * gap;
    if (padded === length) return wasm.transform(strips, spare, gap, length, turns);
    // Bluestein: a convolution with a chirp. Its inverse transform is a forward one between two conjugations.
    wasm.multiply(strips, gap, length, chirp, false);
    for (const part of [strips, strips + gap]) this.floats(part, lanes * padded).fill(0, lanes * length);
    const spectrum = wasm.transform(strips, spare, gap, padded, turns);
    wasm.multiply(spectrum, gap, padded, chirpSpectrum, true);
    const result = wasm.transform(spectrum, spectrum === strips ? spare : strips, gap, padded, turns);
    wasm.multiply(result, gap, length, chirp, true);
    return result;
  }

  private fillTables({ length, padded, turns, chirp, chirpSpectrum }: Plan): void {
    const { lanes, strips, gap } = this;
    const turnTable = this.floats(turns, 2 * padded);
    for (let k = 0; k < padded; k++) turnTable.set(direction(1 - k / padded), 2 * k);
    if (padded === length) return;
    const chirpTable = this.floats(chirp, 2 * length);
    const strip = this.floats(strips, gap).fill(0);
    for (let k = 0; k < length; k++) {
      const [cosine, sine] = direction(((k * k) % (2 * length)) / (2 * length));
      chirpTable.set([cosine, -sine], 2 * k);
      for (const at of [k, (padded - k) % padded]) {
        strip[at * lanes] = cosine / padded;
        strip[gap / 4 + at * lanes] = sine / padded;
      }
    }
    const result = this.floats(this.wasm.transform(strips, strips + 2 * gap, gap, padded, turns), gap / 2);
    const spectrumTable = this.floats(chirpSpectrum, 2 * padded);
    for (let k = 0; k < padded; k++) spectrumTable.set([result[k * lanes], -result[gap / 4 + k * lanes]], 2 * k);
  }
}
