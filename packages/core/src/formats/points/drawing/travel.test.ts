import { expect, test } from "vitest";
import { createRandom } from "../../../index.js";
import { travelOrder } from "./travel.js";

const random = createRandom(1);
const spread = Float64Array.from({ length: 20000 }, () => random.float());

test("a plotter's path is within a quarter of the shortest", () => {
  const order = travelOrder(spread, 1);
  let length = 0;
  for (let at = 1; at < order.length; at++) {
    const [from, to] = [2 * order[at - 1], 2 * order[at]];
    length += Math.hypot(spread[from] - spread[to], spread[from + 1] - spread[to + 1]);
  }
  expect(new Set(order).size).toBe(10000);
  // The shortest tour through N random points in the unit square is about 0.7124 √N.
  expect(length).toBeLessThan(1.25 * 71.24);
});
