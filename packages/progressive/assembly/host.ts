// What src/fill-tile.ts provides.

/** A number in [0, 1). */
export declare function random(): f64;
