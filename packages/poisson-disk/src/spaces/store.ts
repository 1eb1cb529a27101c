/** The points so far, in a sampler's local units. */
export interface Store {
  readonly count: number;
  /** May be replaced when a point is added. */
  readonly coordinates: Float64Array;
  add(point: Float64Array): unknown;
}
