import { expect, test } from "vitest";
import { readTable } from "../../../test/read-table.js";

const withoutAccents = (text) => text.normalize("NFD").replace(/\p{M}/gu, "");

test.each([
  ["Longitud", "Latitud"],
  ["Längengrad", "Breitengrad"],
  ["Geographische Länge", "Geographische Breite"],
  ["Laenge", "Breite"],
  ["Rechtswert", "Hochwert"],
  ["Ostwert", "Nordwert"],
  ["X-Koordinate", "Y-Koordinate"],
  ["Coordonnée X", "Coordonnée Y"],
  ["Abscisse", "Ordonnée"],
  ["Longitudine", "Latitudine"],
  ["UTM Este", "UTM Norte"],
  ["Lengtegraad", "Breedtegraad"],
  ["Długość geograficzna", "Szerokość geograficzna"],
  ["Zeměpisná délka", "Zeměpisná šířka"],
  ["Hosszúság", "Szélesség"],
  ["Østlig", "Nordlig"],
  ["Itäkoordinaatti", "Pohjoiskoordinaatti"],
  ["Долгота", "Широта"],
  ["Довгота", "Широта"],
  ["Х", "У"],
  ["Координата Х", "Координата У"],
  ["Γεωγραφικό μήκος", "Γεωγραφικό πλάτος"],
  ["Χ", "Ψ"],
  ["Longitude °E", "Latitude °N"],
  ["E", "N"],
])("%s and %s are x and y, in any case, with or without accents and units", (east, north) => {
  const spellings = [
    String,
    withoutAccents,
    (name) => name.toUpperCase(),
    (name) => `${name} [m]`,
    (name) => `${name} (°)`,
  ];
  for (const spelt of spellings) {
    const file = `id;${spelt(north)};${spelt(east)};h\n1;48,95;2,51;7\n2;48,5;2,25;9\n`;
    expect(readTable(file).numbers, file).toEqual([2.51, 48.95, 2.25, 48.5]);
  }
});

test("words that also mean length and width give way to the usual names", () => {
  expect(readTable("Länge,Breite,POINT_X,POINT_Y\n1,2,3,4\n").numbers).toEqual([3, 4]);
});

test.each([
  ["decimallatitude", "decimallongitude"],
  ["DECIMALLATITUDE", "DECIMALLONGITUDE"],
  ["pickuplat", "pickuplon"],
])("%s and %s are known, though their words run together", (north, east) => {
  expect(readTable(`${north},${east}\n60,20\n`)).toEqual({ numbers: [20, 60], note: "" });
});

test("of two pairs of names that fit, the note says which was taken, and how to take the other", () => {
  const record = { verbatimLatitude: 10, verbatimLongitude: 20, decimalLatitude: -11, decimalLongitude: -21 };
  for (const file of [`${Object.keys(record)}\n${Object.values(record)}\n`, JSON.stringify([record])]) {
    const { numbers, note } = readTable(file, { attributes: true });
    expect(numbers).toEqual([-21, -11]);
    expect(note).toMatch(/Took "decimalLongitude" and "decimalLatitude".*`columns` 2,1 would take "verbatimLongitude"/);
    expect(readTable(file, { columns: "2,1" })).toEqual({ numbers: [20, 10], note: "" });
  }
});

test.each([
  ["1251", "\xd8\xe8\xf0\xee\xf2\xe0;\xc4\xee\xeb\xe3\xee\xf2\xe0"],
  ["1253", "\xd0\xeb\xdc\xf4\xef\xf2;\xcc\xde\xea\xef\xf2"],
  ["1250", "Szeroko\x9c\xe6;D\xb3ugo\x9c\xe6"],
])("a header in Windows-%s shows its code page", (page, header) => {
  const { numbers, note } = readTable(Buffer.from(`${header}\r\n55,75;37,5\r\n`, "latin1"));
  expect([numbers, note]).toEqual([[37.5, 55.75], expect.stringContaining(`Windows-${page}`)]);
});

test.each([
  '"Normals:0","Normals:1","Normals:2","Points:0","Points:1","Points:2"\n0,0,1,1,2,3\n0,0,1,4,5,6\n',
  "Velocity_X,Velocity_Y,Points_0,Points_1,Points_2,Points_Magnitude\n9,9,1,2,3,9\n9,9,4,5,6,9\n",
  "N[x],N[y],N[z],P[x],P[y],P[z]\n0,0,1,1,2,3\n0,0,1,4,5,6\n",
  "ptnum,P[0],P[1],P[2]\n0,1,2,3\n1,4,5,6\n",
  "P.x,P.y,P.z,pscale\n1,2,3,9\n4,5,6,9\n",
  "//X Y Z R G B\n2\n1 2 3 200 40 40\n4 5 6 200 40 40\n",
  "//X,Y,Z\n2\n1,2,3\n4,5,6\n",
])("the export %j of ParaView, Houdini or CloudCompare holds two points in 3D", (file) => {
  expect(readTable(file).numbers).toEqual([1, 2, 3, 4, 5, 6]);
});

test("a count under the header must be right, and a component is picked by its own name", () => {
  expect(() => readTable("//X Y Z\n3\n1 2 3\n4 5 6\n")).toThrow(/count 3, but has 2/);
  expect(readTable("P[x],P[y],P[z]\n1,2,3\n", { columns: "p[z],p[y]" }).numbers).toEqual([3, 2]);
});

test.each([
  ["1.5 2 3 0 0 1\n4 5 6 0 0 1\n", "1,2,3"],
  ["1,7,8\n2,5,5\n3,9,4\n", "1,2,3"],
  ["tree,a,b\noak,7,8\nash,5,5\n", "3,2"],
])("a guess at %j shows the columns that read it otherwise", (file, columns) => {
  expect(readTable(file).note).toContain(`\`columns\` ${columns} would`);
});

test("a refusal to guess shows columns too", () => {
  expect(() => readTable("a,b,c\n7,2,3\n")).toThrow("as in `columns` 1,2 or 2,3");
});

test("dots are warned of only where they may mark thousands", () => {
  expect(readTable("x;y\n5.094;8.604\n12.153;988\n")).toMatchObject({
    numbers: [5.094, 8.604, 12.153, 988],
    note: expect.stringMatching(/5\.094 they may mark thousands/),
  });
  for (const file of ["x;y\n5.094;0.604\n", "x;y\n5.094;8.6\n", "x,y\n5.094,8.604\n", "x y\n5.094 8.604\n"])
    expect(readTable(file).note).toBe("");
});
