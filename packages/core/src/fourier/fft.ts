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
    this.lanes = count >= 16 * Math.max(...shape) ? 16 : 4;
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
    this.run(this.real.byteOffset, this.imaginary.byteOffset);
  }

  /** The same with exp(+...), and so with no division by the count. */
  inverse(): void {
    this.run(this.imaginary.byteOffset, this.real.byteOffset);
  }

  protected floats(address: number, length: number): Float32Array {
    return new Float32Array(this.wasm.memory.buffer, address, length);
  }

  private run(real: number, imaginary: number): void {
    const { wasm, lanes, strips, gap } = this;
    const total = 4 * this.real.length;
    let step = 4;
    for (const plan of this.plans) {
      const { length } = plan;
      // Lines lie side by side, but for those along the first axis, which follow each other.
      const [lineStep, linesInBlock, blockBytes] =
        step === 4 ? [4 * length, total / length / 4, total] : [4, step / 4, step * length];
      for (let block = 0; block < total && length > 1; block += blockBytes) {
        for (let line = 0; line < linesInBlock; line += lanes) {
          const start = block + line * lineStep;
          const lines = Math.min(lanes, linesInBlock - line);
          if (lines < lanes) this.floats(strips, gap / 2).fill(0);
          wasm.copyLines(real + start, step, lineStep, lines, length, strips, true);
          wasm.copyLines(imaginary + start, step, lineStep, lines, length, strips + gap, true);
          const result = this.transformStrip(plan);
          wasm.copyLines(real + start, step, lineStep, lines, length, result, false);
          wasm.copyLines(imaginary + start, step, lineStep, lines, length, result + gap, false);
        }
      }
      step *= length;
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
