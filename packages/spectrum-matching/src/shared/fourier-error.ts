import type { PointTransform } from "@bluenoise/core/fourier";
import { toUnitBox } from "./box.js";
import { WasmInstance } from "./wasm-instance.js";

/** An error of points on a 2D torus that depends only on their Fourier sums at some frequencies, and its gradient. */
export class FourierError {
  readonly wasm = new WasmInstance();
  private readonly unitPoints: Float64Array;
  private readonly sums: number;
  /** These stay 0 at all other frequencies. */
  private readonly derivatives: number;

  /** `indices` says where the frequencies are in the transform, which must be of half the plane. */
  constructor(
    private readonly transform: PointTransform,
    indices: Int32Array,
    private readonly size: readonly number[],
    count: number,
  ) {
    const { wasm } = this;
    const halfBytes = 4 * transform.halfLength;
    this.unitPoints = new Float64Array(2 * count);
    this.sums = wasm.allocate(2 * halfBytes);
    this.derivatives = wasm.allocate(2 * halfBytes);
    wasm.exports.setFrequencies(indices.length, wasm.copyIn(indices), this.sums, this.derivatives, halfBytes);
  }

  /** `weigh` runs one of the loops in assembly/frequencies.ts, and gives the error. `scales` are for the gradient's x and y. */
  evaluate(
    points: Float64Array,
    gradient: Float64Array,
    isExact: boolean,
    scales: number[],
    weigh: () => number,
  ): number {
    const { transform, wasm, unitPoints } = this;
    const { real, imaginary, halfLength } = transform;
    toUnitBox(points, this.size, unitPoints);
    transform.transformPoints(unitPoints, isExact);
    wasm.floats(this.sums, halfLength).set(real.subarray(0, halfLength));
    wasm.floats(this.sums + 4 * halfLength, halfLength).set(imaginary.subarray(0, halfLength));
    const error = weigh();
    // Transformed back, the derivatives are a potential whose slope at each point is that point's gradient.
    real.set(wasm.floats(this.derivatives, halfLength));
    imaginary.set(wasm.floats(this.derivatives + 4 * halfLength, halfLength));
    transform.slopesAt(unitPoints, gradient);
    const [scaleX, scaleY] = scales;
    for (let at = 0; at < gradient.length; at += 2) {
      gradient[at] *= scaleX;
      gradient[at + 1] *= scaleY;
    }
    return error;
  }
}
