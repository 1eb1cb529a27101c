/** The points so far, in a sampler's local units. */
export interface Store {
  readonly count: number;
  /** May be replaced when a point is added. */
  readonly coordinates: Float64Array;
  add(point: Float64Array): unknown;
}

/** A store that also tests candidates, in place of the engine's packed grid. assembly/host.ts says how it is asked. */
export interface Space extends Store {
  /** Without it the radius is 1. */
  radiusAt?(point: Float64Array): number;
  isFree?(point: Float64Array): boolean;
  openQuarters?(centre: Float64Array, halfWidth: number, halfHeight: number): number;
  /** WebAssembly functions that the engine calls in place of those three. */
  kernels?: object;
}
