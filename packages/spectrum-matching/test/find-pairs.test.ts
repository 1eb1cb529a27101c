import { createRandom } from "@bluenoise/core";
import { expect, test } from "vitest";
import { findPairs } from "../src/matching/pairs/find-pairs.js";
import { WasmInstance } from "../src/shared/wasm-instance.js";

/** These never answer, so the calling thread does every part, in its own order. */
const silentHelpers = (count) => Array.from({ length: count }, () => ({ postMessage() {} }));

test.each([
  ["evenly spread", () => 20],
  ["in a heap at the start, which overflows the first part", (index) => (index < 120 ? 1 : 20)],
  ["in a heap at the end, which overflows the last part", (index) => (index > 280 ? 1 : 20)],
])("the list of pairs is the same from any number of parts, for points %s", (_, extentAt) => {
  const random = createRandom(1);
  const points = Float64Array.from({ length: 800 }, (_, at) => extentAt(at >> 1) * random.float());
  const box = { size: [20, 20], wrap: [true, false] };
  const listed = (helpers) => {
    const wasm = new WasmInstance(silentHelpers(helpers));
    const { starts, partners } = findPairs(points, new Float64Array(1200).fill(1), box, 2, wasm);
    return [[...starts], [...partners]];
  };
  expect(listed(0)[1].length).toBeGreaterThan(2000);
  for (const helpers of [1, 2, 6]) expect(listed(helpers)).toEqual(listed(0));
});
