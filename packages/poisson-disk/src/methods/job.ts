import type { Random } from "@bluenoise/core";
import type { LocalFrame } from "@bluenoise/core/kit";
import type { Engine } from "../spaces/engine.js";
import type { Store } from "../spaces/store.js";
import type { Region } from "../regions/region.js";

/** All that a method needs, in local units. */
export interface Job {
  frame: LocalFrame;
  engine: Engine;
  store: Store;
  region?: Region;
  random: Random;
  tries: number;
  /** About how many points there will be. */
  expected: number;
  /** To be called now and then. It reports progress, and throws to cancel. */
  tick(): void;
}

/** How many boxes along each axis cut the domain into boxes no wider than `width`, or into at most about `most`. */
export function boxesAlongAxes(size: readonly number[], width: number, most: number): number[] {
  for (; ; width *= 1.1) {
    const counts = size.map((length) => Math.max(1, Math.ceil(length / width)));
    if (counts.reduce((a, b) => a * b) <= most) return counts;
  }
}
