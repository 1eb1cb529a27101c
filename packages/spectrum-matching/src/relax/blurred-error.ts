import type { Helper } from "@bluenoise/core";
import { PointTransform } from "@bluenoise/core/fourier";
import { direction } from "@bluenoise/core/kit";
import { FourierError } from "../shared/fourier-error.js";
import { countFrequencies, forEachFrequency } from "../shared/frequencies.js";
import type { Raster } from "../shared/raster.js";

/**
 * How far points on a torus are from a density, when both are blurred: Σ blur(f) |F(f) − D(f)|² / |f|², over the area.
 * F is the points' Fourier sum, and D the density's. Without a blur this is the energy of electric charges. Dividing by
 * |f|² also makes all frequencies converge alike, since a move changes each in proportion to |f|.
 */
export class BlurredError {
  private readonly transform: PointTransform;
  private readonly reach: number;
  private readonly fourier: FourierError;
  private readonly squaredFrequencies: Float64Array;
  /** Addresses of tables with an entry for each frequency. That of `wanted` is the real and the imaginary part of D. */
  private readonly tables: Record<"corrections" | "weights" | "wanted", number>;

  /** Frequencies count up to `reach`. `oversampling` makes the transform's grid finer, and so its sums more exact. */
  constructor(
    private readonly size: readonly number[],
    private readonly count: number,
    { reach, oversampling, helpers }: { reach: number; oversampling: number; helpers?: readonly Helper[] },
  ) {
    this.reach = reach;
    const waves = size.map((length) => Math.ceil(oversampling * reach * length));
    this.transform = new PointTransform([waves[0], waves[1]], { isHalf: true, helpers });
    const frequencies = countFrequencies(this.transform, size, reach);
    const indices = new Int32Array(frequencies);
    const corrections = new Float64Array(frequencies);
    this.squaredFrequencies = new Float64Array(frequencies);
    let next = 0;
    forEachFrequency(this.transform, size, reach, (index, correction, fx, fy) => {
      indices[next] = index;
      corrections[next] = correction;
      this.squaredFrequencies[next++] = fx * fx + fy * fy;
    });
    this.fourier = new FourierError(this.transform, indices, size, count);
    const { wasm } = this.fourier;
    const [weights, wanted] = [wasm.allocate(8 * frequencies), wasm.allocate(8 * frequencies)];
    this.tables = { corrections: wasm.copyIn(corrections), weights, wanted };
    this.setBlur(() => 1);
  }

  /** Lets the helpers go. */
  close(): void {
    this.transform.close();
  }

  /** Until this is called, all frequencies within reach pass in full. */
  setBlur(blur: (squaredFrequency: number) => number): void {
    const weights = this.squaredFrequencies.map((squared) => blur(squared) / squared);
    this.fourier.wasm.doubles(this.tables.weights, weights.length).set(weights);
  }

  /** The density lies over `extent` from the corner, and is 0 on the rest of the torus. Without one it is uniform. */
  setDensity(density: Raster, extent: readonly number[]): void {
    const { transform, size, count } = this;
    const wanted = this.fourier.wasm.floats(this.tables.wanted, 2 * this.squaredFrequencies.length);
    const { real, imaginary, shape } = transform;
    this.spreadOnGrid(density, extent);
    transform.forward();
    // Spreading by a tent multiplies each frequency by a squared sinc, which is divided out again.
    const [sincX, sincY] = shape.map((cells) => Float64Array.from({ length: cells }, (_, k) => sinc(k, cells)));
    const total = real[0];
    let at = 0;
    forEachFrequency(transform, size, this.reach, (index, _, fx, fy) => {
      const damping = sincX[Math.round(Math.abs(fx) * size[0])] * sincY[Math.round(fy * size[1])];
      wanted[at++] = (count * real[index]) / (total * damping * damping);
      wanted[at++] = (count * imaginary[index]) / (total * damping * damping);
    });
  }

  /** Writes the gradient, and returns the error. */
  evaluate(points: Float64Array, gradient: Float64Array): number {
    const { fourier, size, tables } = this;
    const area = size[0] * size[1];
    const scales = size.map((length) => 2 / (area * length));
    const weigh = (): number =>
      fourier.wasm.exports.weighDifferences(tables.corrections, tables.weights, tables.wanted);
    return fourier.evaluate(points, gradient, true, scales, weigh) / area;
  }

  /** Shares each pixel among the nodes of the transform's grid, first along x and then along y. */
  private spreadOnGrid({ width, height, values }: Raster, extent: readonly number[]): void {
    const { real, imaginary, shape } = this.transform;
    const [across, down] = [width, height].map((pixels, axis) =>
      tentShares(pixels, (shape[axis] * extent[axis]) / this.size[axis], shape[axis]),
    );
    const { pixels, nodes, shares } = across;
    const row = new Float64Array(shape[0]);
    real.fill(0);
    imaginary.fill(0);
    for (let y = 0, next = 0; y < height; y++) {
      row.fill(0);
      for (let i = 0; i < shares.length; i++) row[nodes[i]] += shares[i] * values[y * width + pixels[i]];
      for (; down.pixels[next] === y; next++) {
        const start = down.nodes[next] * shape[0];
        const share = down.shares[next];
        for (let x = 0; x < row.length; x++) real[start + x] += share * row[x];
      }
    }
  }
}

/** sin(πk / cells) over πk / cells. */
function sinc(k: number, cells: number): number {
  const [, sine] = direction(k / cells / 2);
  return k === 0 ? 1 : (sine * cells) / (Math.PI * k);
}

/** For a line of pixels that spans `span` cells of a grid: how much of each node's tent function lies over each pixel. */
function tentShares(
  pixelCount: number,
  span: number,
  nodeCount: number,
): { pixels: number[]; nodes: number[]; shares: number[] } {
  const pixels: number[] = [];
  const nodes: number[] = [];
  const shares: number[] = [];
  for (let pixel = 0; pixel < pixelCount; pixel++) {
    const start = (pixel * span) / pixelCount;
    const end = ((pixel + 1) * span) / pixelCount;
    for (let node = Math.floor(start); node < end + 1; node++) {
      pixels.push(pixel);
      nodes.push(node % nodeCount);
      shares.push(tentAreaBelow(end - node) - tentAreaBelow(start - node));
    }
  }
  return { pixels, nodes, shares };
}

function tentAreaBelow(u: number): number {
  if (u <= -1) return 0;
  if (u >= 1) return 1;
  return 0.5 + u - (u * Math.abs(u)) / 2;
}
