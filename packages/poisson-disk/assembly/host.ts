// What src/spaces/engine.ts provides. Each function is about the position in `POINT`.

/** Takes a free point, and returns true, unless it is outside the region. */
export declare function accept(): bool;
/** For a box round the position. */
export declare function mayReachRegion(halfWidth: f64, halfHeight: f64): bool;

// These stand in for the packed grid, where that does not suit. Another module has no `POINT`, and gets its x and y.
export declare function isFree(x: f64, y: f64): bool;
export declare function radius(x: f64, y: f64): f64;
export declare function openQuarters(x: f64, y: f64, halfWidth: f64, halfHeight: f64): i32;
