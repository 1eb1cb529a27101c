import { createRandom } from "@bluenoise/core";
import { expect, test } from "vitest";
import wasmHex from "../build/engine.wasm";
import { optimizeKeys } from "../src/optimize.js";

test("the built-in keys are those that the generator makes", { timeout: 120_000 }, async () => {
  const keys = Buffer.from(optimizeKeys(createRandom(0), () => {}));
  await expect(`"${keys.toString("base64")}"\n`).toMatchFileSnapshot("../src/default-keys.json");
});

test("the kernel finds the key that plain sums find", () => {
  const wasm = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(wasmHex, "hex"))).exports;
  wasm.memory.grow(3);
  const arrayAt = (Type, place) => new Type(wasm.memory.buffer, 16384 * (1 + place), 4096);
  const [sums, ...rows] = [0, 1, 2, 3, 4].map((place) => arrayAt(Int16Array, place));
  const [costs, noise] = [5, 6].map((place) => arrayAt(Float32Array, place));
  const random = createRandom(0);
  for (let trial = 0; trial < 20; trial++) {
    for (const values of [sums, costs, noise, ...rows]) values.set(values.map(() => random.below(2000) - 1000));
    const plain = Array.from(sums, (sum, key) => {
      const four = rows.reduce((total, row) => total + row[key], 0);
      return sum + Math.round(0.75 * four) + costs[key] - 0.5 * rows[0][key] - 2 * noise[key];
    });
    wasm.addFourRows(sums.byteOffset, 0.75 * 32768, ...rows.map((row) => row.byteOffset));
    wasm.addRow(costs.byteOffset, -0.5, rows[0].byteOffset);
    expect(wasm.cheapest(sums.byteOffset, costs.byteOffset, noise.byteOffset, 2)).toBe(
      plain.indexOf(Math.min(...plain)),
    );
  }
});
