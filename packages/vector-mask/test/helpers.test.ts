import { test } from "vitest";
import { expectSameOnceHelped, startHelper } from "../../../tooling/repository/test/helper-threads.js";
import { vectorMask } from "../src/index.js";

test.each([
  [{ size: [37, 29], values: "sphere" }, ""],
  [{ size: [32, 32], values: "square" }, "throw new Error()"],
])("threads that share %j give the values of one: %s", async (options, mishap) => {
  expectSameOnceHelped((run) => vectorMask(options, run).data, [await startHelper(mishap), await startHelper()]);
});
