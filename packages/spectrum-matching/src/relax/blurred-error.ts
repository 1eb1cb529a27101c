import { PointTransform } from "@bluenoise/core/fourier";
import { direction } from "@bluenoise/core/kit";
import { wrapped, type Raster } from "../field.js";
import { forEachFrequency } from "../finish/frequencies.js";

/** Σ w(f) |F(f) − D(f)|² over the area of a torus, for the points' Fourier sums F and the wanted density's D. */
export class BlurredError {
  private readonly transform: PointTransform;
  /** For each frequency: where it is in the transform, what undoes the transform's blur, its square, and its weight. */
  private readonly indices: Int32Array;
  private readonly corrections: Float64Array;
  private readonly squares: Float64Array;
  private weights: Float64Array;
  private readonly wanted: Float32Array;
  private readonly pulls: Float32Array;
  private readonly unit: Float64Array;

  /** Frequencies count up to `reach`. A `finer` grid makes the sums more exact. */
  constructor(
    private readonly size: readonly number[],
    private readonly count: number,
    private readonly reach: number,
    finer: number,
  ) {
    this.transform = new PointTransform([Math.ceil(finer * reach * size[0]), Math.ceil(finer * reach * size[1])], {
      isHalf: true,
    });
    let length = 0;
    forEachFrequency(this.transform, size, reach, () => length++);
    [this.indices, this.corrections, this.squares] = [
      new Int32Array(length),
      new Float64Array(length),
      new Float64Array(length),
    ];
    length = 0;
    forEachFrequency(this.transform, size, reach, (index, correction, fx, fy) => {
      this.indices[length] = index;
      this.corrections[length] = correction;
      this.squares[length++] = fx * fx + fy * fy;
    });
    // A move changes a frequency in proportion to it, so with these all converge alike.
    this.weights = this.squares.map((square) => 1 / square);
    [this.wanted, this.pulls, this.unit] = [
      new Float32Array(2 * length),
      new Float32Array(2 * length),
      new Float64Array(2 * count),
    ];
  }

  /** How much each frequency counts, by its square. */
  setFilter(filter: (square: number) => number): void {
    this.weights = this.squares.map((square) => filter(square) / square);
  }

  /** The density lies over `extent` from the corner, and is 0 on the rest of the torus. Without one it is even. */
  setDensity({ width, height, values }: Raster, extent: readonly number[]): void {
    const { transform, size, wanted } = this;
    const { real, imaginary, shape } = transform;
    const [across, down] = [width, height].map((pixels, axis) =>
      sharesOf(pixels, (shape[axis] * extent[axis]) / size[axis], shape[axis]),
    );
    const row = new Float64Array(shape[0]);
    real.fill(0);
    imaginary.fill(0);
    for (let y = 0, next = 0; y < height; y++) {
      row.fill(0);
      for (let at = 0; at < across.length; at += 3)
        row[across[at + 1] | 0] += across[at + 2] * values[y * width + (across[at] | 0)];
      for (; down[next] === y; next += 3)
        for (let x = 0, start = down[next + 1] * shape[0]; x < row.length; x++)
          real[start + x] += down[next + 2] * row[x];
    }
    transform.forward();
    const [blurX, blurY] = shape.map((cells) =>
      Float64Array.from({ length: cells }, (_, k) => (k ? (direction(k / cells / 2)[1] * cells) / (Math.PI * k) : 1)),
    );
    let at = 0;
    forEachFrequency(transform, size, this.reach, (index, _, fx, fy) => {
      const box = blurX[Math.round(Math.abs(fx) * size[0])] * blurY[Math.round(fy * size[1])];
      wanted[at++] = (this.count * real[index]) / (real[0] * box * box);
      wanted[at++] = (this.count * imaginary[index]) / (real[0] * box * box);
    });
  }

  evaluate(points: Float64Array, gradient: Float64Array): number {
    const { transform, indices, corrections, weights, wanted, pulls, unit, size } = this;
    const { real, imaginary } = transform;
    const [width, height] = size;
    for (let at = 0; at < points.length; at += 2) {
      unit[at] = wrapped(points[at], width) / width;
      unit[at + 1] = wrapped(points[at + 1], height) / height;
    }
    transform.transformPoints(unit, true);
    let error = 0;
    for (let i = 0; i < indices.length; i++) {
      const re = real[indices[i]] * corrections[i] - wanted[2 * i];
      const im = imaginary[indices[i]] * corrections[i] - wanted[2 * i + 1];
      error += weights[i] * (re * re + im * im);
      pulls[2 * i] = re * weights[i] * corrections[i];
      pulls[2 * i + 1] = im * weights[i] * corrections[i];
    }
    real.fill(0, 0, transform.halfLength);
    imaginary.fill(0, 0, transform.halfLength);
    for (let i = 0; i < indices.length; i++) {
      real[indices[i]] = pulls[2 * i];
      imaginary[indices[i]] = pulls[2 * i + 1];
    }
    transform.slopesAt(unit, gradient);
    for (let at = 0; at < points.length; at++) gradient[at] *= 2 / (width * height * size[at & 1]);
    return error / (width * height);
  }
}

/** Triples of a pixel, a cell and the pixel's share in that cell's tent, for pixels that span so many of the cells. */
function sharesOf(pixels: number, span: number, cells: number): Float64Array {
  const upTo = (u: number): number => (u <= -1 ? 0 : u >= 1 ? 1 : 0.5 + u - (u * Math.abs(u)) / 2);
  const shares: number[] = [];
  for (let pixel = 0; pixel < pixels; pixel++) {
    const [start, end] = [(pixel * span) / pixels, ((pixel + 1) * span) / pixels];
    for (let cell = Math.floor(start); cell < end + 1; cell++)
      shares.push(pixel, cell % cells, upTo(end - cell) - upTo(start - cell));
  }
  return Float64Array.from(shares);
}
