import { describe, expect, test } from "vitest";
import { readTable } from "../../../test/read-table.js";
import { decodeCurveTable } from "../../formats.js";
import { createRandom } from "../../random.js";

const sum = (values) => values.reduce((a, b) => a + b);
const mean = (values) => sum(values) / values.length;
const squares = (values) => sum(values.map((x) => (x - mean(values)) ** 2));
const STATISTICS = {
  Sum: sum,
  Mean: mean,
  Median: (values) => mean(values.toSorted((a, b) => a - b).slice(values.length / 2 - 1, values.length / 2 + 1)),
  "Std Dev": (values) => Math.sqrt(squares(values) / (values.length - 1)),
  Variance: (values) => squares(values) / (values.length - 1),
  Count: (values) => values.length,
  Min: (values) => Math.min(...values),
  Max: (values) => Math.max(...values),
};

function pointsOf(count, seed = 1) {
  const random = createRandom(seed);
  return Array.from({ length: count }, () => [100 * random.float(), 100 * random.float()]);
}
const POINTS = pointsOf(40);
const shown = (point, digits = 2) => point.map((x) => x.toFixed(digits));
const rounded = (points) => points.flatMap((point) => shown(point).map(Number));
const statistic = (of, points = POINTS) => [0, 1].map((axis) => of(points.map((point) => point[axis])));
const lines = (rows, between = ",") => rows.map((cells) => `${cells.join(between)}\n`).join("");
const placeName = (index) => `${"ABCDEFGH"[index % 8]}${"aeiou"[Math.floor(index / 8)]}ton`;

/** A header, the row of a point, and the row of a statistic. */
const LAYOUTS = {
  "numbered names": [["name", "x", "y"], (xy, i) => [`tree ${i}`, ...xy], (xy, label) => [label, ...xy]],
  "an index": [["id", "x", "y"], (xy, i) => [i, ...xy], (xy, label) => [label, ...xy]],
  "an index and no header": [undefined, (xy, i) => [i, ...xy], (xy, label) => [label, ...xy]],
  "empty labels": [["n", "Label", "X", "Y"], (xy, i) => [i, "", ...xy], (xy, label) => [99, label, ...xy]],
  species: [["x", "y", "kind"], (xy, i) => [...xy, ["oak", "ash"][i % 2]], (xy, label) => [...xy, label]],
  "a label after the columns": [["x", "y"], (xy) => xy, (xy, label) => [...xy, label]],
  "a label before the columns": [["x", "y"], (xy) => xy, (xy, label) => [label, ...xy]],
};

describe.each(Object.keys(LAYOUTS))("under %s", (layout) => {
  const [header, rowOf, summaryOf] = LAYOUTS[layout];
  const body = [...(header ? [header] : []), ...POINTS.map((point, index) => rowOf(shown(point), index))];
  const rowsOf = (labelOf) =>
    Object.entries(STATISTICS).map(([word, of], at) => summaryOf(shown(statistic(of)), labelOf(word, at)));
  const [known, unknown] = [rowsOf((word) => word), rowsOf((_, at) => `集計${"甲乙丙丁戊己庚辛"[at]}`)];

  test("closing rows are passed over if their words are known, or one is the sum", () => {
    const alone = known.slice(0, 5).map((row) => [row]);
    for (const closing of [...alone, known, known.slice(-2), unknown, unknown.toReversed(), [unknown[0]]]) {
      const { numbers, note } = readTable(lines([...body, ...closing]));
      expect(numbers, String(closing)).toEqual(rounded(POINTS));
      expect(note).toMatch(/passed over lines? 4\d/i);
    }
  });

  test.skipIf(layout.includes("before"))("an unknown mean is a point with a warning, and a lone Max is a name", () => {
    expect(readTable(lines([...body, unknown[1]]))).toEqual({
      numbers: rounded([...POINTS, statistic(mean)]),
      note: expect.stringMatching(/kept line 4\d, which may be the mean/i),
    });
    for (const row of [...known.slice(-2), unknown.at(-1)])
      expect(readTable(lines([...body, row])).numbers).toHaveLength(82);
  });
});

test.each([
  ["rounded to whole numbers", (xy) => `Media;${shown(xy, 0).join(";")}`],
  ["with exponents", (xy) => `Media;${xy.map((x) => x.toExponential(2)).join(";")}`],
  ["in one column only", (xy) => `Media;;${xy[1].toFixed(2)}`],
  ["under a heading", (xy) => `Statistiche;;\nMedia;${shown(xy).join(";")}\nSEM;1;2`],
])("a mean that is shown %s is known, with decimal commas and at any length", (_, rowOf) => {
  for (const points of [POINTS, pointsOf(3000)]) {
    const body = lines([["nome", "x", "y"], ...points.map((point, i) => [placeName(i % 40), ...shown(point)])], ";");
    const file = (body + rowOf(statistic(mean, points))).replace(/(?<=\d)\./g, ",");
    expect(readTable(file).numbers).toEqual(rounded(points));
  }
});

test("places that stand next to a total are kept", () => {
  const rowsOf = (points, from) => points.map((point, at) => [placeName(from + at), ...shown(point)]);
  const total = (label, points, of = sum) => [label, ...shown(statistic(of, points))];
  const read = (...rows) => readTable(lines([["name", "x", "y"], ...rows])).numbers;
  const [first, second] = [POINTS.slice(0, 30), POINTS.slice(30, 35)];
  expect(read(...rowsOf(first, 0), total("Total", first), ...rowsOf(second, 30), total("Total", second))).toEqual(
    rounded([...first, ...second]),
  );
  expect(read(...rowsOf(first, 0), total("Total", first), ...rowsOf(second, 30))).toHaveLength(70);
  for (const [name, point] of Object.entries({ Max: [12, 80], Origin: [0, 0] })) {
    const all = [...first, point];
    for (const last of [total("Total", all), total("合計", all), total("Mean", all, mean)])
      expect(read(...rowsOf(first, 0), [name, ...shown(point)], last)).toEqual(rounded(all));
  }
});

test("among named places, a statistic needs a known word or numbers that no place could have", () => {
  const body = [["town", "x", "y"], ...POINTS.map((point, index) => [placeName(index), ...shown(point)])];
  const withRow = (label, of) => readTable(lines([...body, [label, ...shown(statistic(of))]]));
  for (const label of ["Mittelwert", "Moyenne", "Średnia", "Среднее", "Μέσος όρος"])
    expect(withRow(label, mean).numbers).toEqual(rounded(POINTS));
  expect(withRow("合計", sum).numbers).toEqual(rounded(POINTS));
  expect(withRow("Middleton", mean)).toMatchObject({
    numbers: rounded([...POINTS, statistic(mean)]),
    note: expect.stringMatching(/kept line 42, which may be the mean/),
  });
  for (const name of ["Total", "Max", "Min", "Media", "SD"]) expect(withRow(name, () => 12.5).numbers).toHaveLength(82);
});

const GRID = Array.from({ length: 24 }, (_, at) => [(at % 5) * 25.25, Math.floor(at / 5) * 25.25]);
const AROUND = [...POINTS, ...POINTS.map(([x, y]) => [100 - x, 100 - y])];
test.each([
  ["is the maximum, and is named like the rest", POINTS, statistic(STATISTICS.Max), (i) => `P${i}`, "P40"],
  ["is the mean, and is named like the rest", POINTS, statistic(mean), (i) => `P${i}`, "P40"],
  ["is the sum, without labels", POINTS, statistic(sum), () => "", ""],
  ["has a remark", POINTS, [12.5, 80], () => "", "gate"],
  ["is the corner of a grid", GRID, [101, 101], () => "", "corner"],
  ["is the centre of a symmetric figure", AROUND, [50, 50], (i) => i, "centre"],
  ["repeats the largest point", [...POINTS, [120, 130]], [120, 130], (i) => i, "again"],
])("a last point that %s is kept", (_, points, last, labelOf, label) => {
  const rows = [
    ["name", "x", "y"],
    ...points.map((point, i) => [labelOf(i), ...shown(point)]),
    [label, ...shown(last)],
  ];
  expect(readTable(lines(rows)).numbers).toEqual(rounded([...points, last]));
});

test("no point of many small random tables is dropped for its odd label", () => {
  for (let seed = 0; seed < 400; seed++) {
    const points = pointsOf(4 + (seed % 9), seed).map((point) => point.map((x) => Math.floor(x / 10)));
    const rows = points.map((point, at) => [at === points.length - 1 ? "gate" : `P${at}`, ...point]);
    expect(readTable(lines([["name", "x", "y"], ...rows])).numbers).toEqual(points.flat());
  }
});

test("subtotals are passed over, a point after a summary is kept, and a spectrum may have a summary too", () => {
  const groups = "plot,x,y\na,1,2\nb,3,4\nTotal,4,6\nc,5,7\nd,1,1\nTotal,6,8\nTotal,10,14\n";
  expect(readTable(groups).numbers).toEqual([1, 2, 3, 4, 5, 7, 1, 1]);
  expect(readTable("id x y\n1 1 2\n2 3 8\nStd Dev 1.414 4.243\n3 9 9\n").numbers).toEqual([1, 2, 3, 8, 9, 9]);
  expect(readTable("n,frequency,power\n1,0,0\n2,1,2\nMean,0.5,1\n", {}, decodeCurveTable).numbers).toEqual([
    0, 0, 1, 2,
  ]);
});
