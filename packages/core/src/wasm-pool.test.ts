import { expect, test } from "vitest";
import { WasmPool } from "./kit.js";

test("a pool never hands one instance to two users", () => {
  const pool = new WasmPool("0061736d01000000", () => ({}));
  const first = pool.take();
  pool.giveBack(first);
  expect(pool.take()).toBe(first);
  expect(pool.take()).not.toBe(first);
});
