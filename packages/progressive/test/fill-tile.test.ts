import { createRandom } from "@bluenoise/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fillTile } from "../src/fill-tile.js";
import { fillTile as plainTile } from "./plain/fill-tile.js";

test("the kernel gives the pixels of its plain twin, in any shape and by either schedule", () => {
  const side = fc.oneof(fc.integer({ min: 16, max: 90 }), fc.constantFrom(16, 24, 48, 96));
  const settings = fc.record({
    size: fc.oneof(fc.tuple(side, side), fc.constantFrom([16, 700], [330, 21], [200, 180])),
    minSpacing: fc.constantFrom(1, 1, 1.3, 2),
    maxSpacing: fc.constantFrom(2, 7.77, 100, 255),
    schedule: fc.constantFrom("farthest", "barrett"),
  });
  const quiet = () => {};
  fc.assert(
    fc.property(settings, fc.nat(), (chosen, seed) => {
      const tuned = fillTile(chosen, createRandom(seed), quiet, ({ data }) => Buffer.from(data));
      expect(tuned.equals(plainTile(chosen, createRandom(seed), quiet).data)).toBe(true);
    }),
    { numRuns: Number(process.env.RUNS ?? 40) },
  );
});
