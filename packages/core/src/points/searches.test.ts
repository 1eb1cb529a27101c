import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { NeighbourGrid } from "./neighbour-grid.js";
import { PointTree } from "./point-tree.js";

const share = fc.oneof(
  fc.double({ min: 0, max: 0.999, noNaN: true }),
  fc.nat(999).map((step) => step / 1000),
  fc.constantFrom(0, 0.5, 0.25),
);
const scenes = (minLength, maxLength) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.constantFrom(1, 4, 0.3), fc.boolean()), { minLength, maxLength }),
      fc.array(fc.array(share, { minLength: 4, maxLength: 4 }), { minLength: 2, maxLength: 150, size: "max" }),
    )
    .map(([axes, shares]) => {
      const [size, wrap] = [0, 1].map((part) => axes.map((axis) => axis[part]));
      const [query, ...points] = shares.map((own) => Float64Array.from(size, (length, axis) => length * own[axis]));
      return { size, wrap, query, points };
    });
const radii = fc.constantFrom(0, 0.1, 0.5, 1.7, 9);
const filled = (search, points) => (points.forEach((point) => search.add(point)), search);
function foundBy(search, query, radius) {
  const count = search.within(query, radius);
  return [...search.found.subarray(0, count)];
}

test("the WebAssembly grid finds what the general one does, in the same order", () => {
  execSync("node ../../tooling/presets/compile-wasm.js probe", { cwd: new URL("../..", import.meta.url) });
  const wasm = new WebAssembly.Instance(
    new WebAssembly.Module(readFileSync(new URL("../../build/probe.wasm", import.meta.url))),
  ).exports;
  fc.assert(
    fc.property(
      scenes(2, 3),
      radii,
      fc.constantFrom(0.01, 0.25, 2),
      fc.constantFrom(1, 3, 2 ** 28),
      ({ size, wrap, query, points }, radius, cellSize, most) => {
        const grid = filled(new NeighbourGrid(size, wrap, cellSize, 500), points);
        wasm.releaseAll();
        wasm.setSpace(size[0], size[1], size[2] ?? 0, wrap[0] + 2 * wrap[1] + 4 * (wrap[2] ?? 0));
        wasm.allocatePoints(points.length);
        wasm.allocateCells(cellSize, 500);
        points.forEach(([x, y, z = 0], index) => wasm.add(x, y, z, index));
        const [x, y, z = 0] = query;
        // AssemblyScript has to be told that an optional argument is given.
        wasm.__setArgumentsLength(5);
        const end = wasm.within(x, y, z, radius, most);
        const addresses = new Uint32Array(wasm.memory.buffer.slice(wasm.found.value, end));
        const count = grid.within(query, radius, most);
        expect(Array.from(addresses, (address) => wasm.tagOf(address))).toEqual([...grid.found.subarray(0, count)]);
        grid.nearest(query);
        expect(wasm.nearest(x, y, z, radius + 0.01, 0, 0)).toBe(grid.foundDistances[0]);
      },
    ),
    { numRuns: 300 },
  );
});

test("the tree finds what the grid does, with heaps, repeats and wrapping", () => {
  fc.assert(
    fc.property(scenes(1, 4), radii, ({ size, wrap, query, points }, radius) => {
      const answers = [new PointTree(size, wrap), new NeighbourGrid(size, wrap, 0.3, 500)].map((empty) => {
        const search = filled(empty, points);
        const nearest = points.map((_, index) => search.nearestTo(index) && search.foundDistances[0]);
        return [foundBy(search, query, radius).sort(), nearest];
      });
      expect(answers[0]).toEqual(answers[1]);
    }),
    { numRuns: 80 },
  );
});

test("the tree stays shallow enough for the stack when points come in order along a line", () => {
  const points = Array.from({ length: 100_000 }, (_, at) => Float64Array.of(at / 2 ** 17, 0.5));
  const tree = filled(new PointTree([1, 1], [false, false]), points);
  expect(foundBy(tree, points[99_000], 1.5 / 2 ** 17).sort()).toEqual([98_999, 99_000, 99_001]);
});
