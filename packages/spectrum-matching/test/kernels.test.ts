// The loops over pairs, against plain ones. Their very bits are pinned by the seeds' hashes.

import { NeighbourGrid } from "@bluenoise/core/kit";
import { expect, test } from "vitest";
import { CpuBackend } from "../src/matching/descent/cpu-backend.js";
import { blur } from "../src/matching/descent/histogram-model.js";
import { copyTable } from "../src/matching/pairs/copies.js";
import { CASES, setUp } from "./backends.js";

const copyOf = (copies, points, partner) =>
  [0, 1].map((axis) => [
    copies[4 * (partner & 15) + 2 * axis] * points[2 * (partner >> 4) + axis],
    copies[4 * (partner & 15) + 2 * axis + 1],
  ]);

test.each(Object.keys(CASES))("the %s pairs come in the general grid's order", (name) => {
  const { context, points, radii, pairs } = setUp(CASES[name]);
  const [count, copies, reach] = [points.length / 2, copyTable(context), context.model.reach + 0.4];
  const margins = context.size.map((length) =>
    Math.min(length, reach * Math.max(...radii.filter((_, at) => at % 3 === 0))),
  );
  const size = context.size.map((length, axis) => length + 2 * margins[axis]);
  const placeOf = (partner) =>
    Float64Array.from(copyOf(copies, points, partner), ([x, shift], axis) => x + shift + margins[axis]);
  const grid = new NeighbourGrid(size, [], reach / 2, 4 * count + 64);
  const sources = Array.from({ length: 9 * count }, (_, at) => 16 * (at % count) + Math.floor(at / count)).filter(
    (partner) => placeOf(partner).every((x, axis) => x >= 0 && x <= size[axis]),
  );
  for (const partner of sources) grid.add(placeOf(partner));
  for (let index = 0; index < count; index += 7) {
    const found = grid.within(placeOf(16 * index), reach * radii[3 * index]);
    const listed = [...pairs.partners.subarray(pairs.starts[index], pairs.starts[index + 1])];
    expect(listed).toEqual(
      Array.from(grid.found.subarray(0, found), (at) => sources[at]).filter((partner) => listed.includes(partner)),
    );
  }
});

test.each(["uniform", "adaptive"])("the %s histogram and gradient are those of plain loops", (name) => {
  const { context, points, radii, pairs } = setUp(CASES[name]);
  const { resolution, binWidth, reach, taps, target, weights, penalty } = context.model;
  const [count, copies, middle] = [points.length / 2, copyTable(context), (resolution - 1) / 2];
  const near = Array.from({ length: count }, (_, own) =>
    [...pairs.partners.subarray(pairs.starts[own], pairs.starts[own + 1])].map((partner) => {
      const [other, apart] = [partner >> 4, radii[3 * own] + radii[3 * (partner >> 4)]];
      const offset = copyOf(copies, points, partner).map(
        ([x, shift], axis) => ((points[2 * own + axis] - x - shift) * 2) / binWidth / apart,
      );
      return { own, other, partner, apart, offset, weight: own === other ? 0.5 : 1 };
    }),
  )
    .flat()
    .filter(({ offset }) => Math.hypot(...offset) < reach / binWidth);
  /** The four bins round an offset: each one's share, and that share's slope along x and y. */
  const cornersOf = (offset) =>
    [0, 1, 2, 3].map((corner) => {
      const [high, place] = [[corner & 1, corner >> 1], offset.map((x) => x + middle)];
      const [u, v] = place.map((x, axis) => (high[axis] ? x % 1 : 1 - (x % 1)));
      const bin = (Math.floor(place[1]) + high[1]) * resolution + Math.floor(place[0]) + high[0];
      return { bin, share: u * v, slope: [(2 * high[0] - 1) * v, (2 * high[1] - 1) * u] };
    });

  const counts = new Float64Array(resolution ** 2);
  for (const { offset, weight } of near)
    for (const { bin, share } of cornersOf(offset))
      for (const at of [bin, counts.length - 1 - bin]) counts[at] += (share * weight) / count / binWidth ** 2;
  const found = blur(counts, resolution, taps);
  const potential = blur(
    found.map((value, bin) => weights[bin] * (value - target[bin])),
    resolution,
    taps,
  );
  const gradient = new Float64Array(points.length);
  for (const { own, other, partner, apart, offset, weight } of near) {
    const slopes = [0, 1].map((axis) =>
      cornersOf(offset).reduce(
        (sum, { bin, slope }) => sum + ((potential[bin] + penalty[bin]) * slope[axis] * weight) / apart,
        0,
      ),
    );
    const along = slopes[0] * offset[0] + slopes[1] * offset[1];
    slopes.forEach((slope, axis) => {
      gradient[2 * own + axis] += (2 * slope) / binWidth - along * radii[3 * own + 1 + axis];
      gradient[2 * other + axis] -=
        (2 * copies[4 * (partner & 15) + 2 * axis] * slope) / binWidth + along * radii[3 * other + 1 + axis];
    });
  }

  const backend = new CpuBackend(context, count);
  backend.evaluate(points);
  expect([...backend.differentialDistribution]).toEqual([...found].map((value) => expect.closeTo(value, 9)));
  expect([...backend.gradient]).toEqual([...gradient].map((value) => expect.closeTo(value, 3)));
});
