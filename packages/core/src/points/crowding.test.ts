import { expect, test } from "vitest";
import { createRandom } from "../index.js";
import { surveyCrowding } from "../kit.js";

const random = createRandom(1);
const spread = Float64Array.from({ length: 20000 }, () => random.float());

test("crowding tells clusters from empty regions", () => {
  const survey = (move) => surveyCrowding(spread.map(move), [1, 1]);
  expect(survey((x) => x)).toEqual({ hasThrongs: false, hasHoles: false });
  expect(survey((x, at) => (at < 4000 ? x / 1000 : x))).toEqual({ hasThrongs: true, hasHoles: false });
  expect(survey((x) => x / 2)).toEqual({ hasThrongs: false, hasHoles: true });
});
