import { decodePoints } from "@bluenoise/core/files";
import { decodeCurveTable } from "@bluenoise/core/formats";
import { decodePng } from "@bluenoise/core/png";
import { dither } from "@bluenoise/dither";
import { spectrumMatching } from "@bluenoise/spectrum-matching";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { expect, test } from "vitest";
import { workspace } from "./run.js";

test("analyze tells the kinds apart by content, and says what it assumed", () => {
  const { succeed, read } = workspace();
  succeed("void-and-cluster --channels 4 --format png -o a.dat");
  succeed("poisson-disk --size 80 --radius 2 --format txt -o b.PNG");
  succeed("progressive --size 64 -o c.png");
  const { stdout, stderr } = succeed("analyze a.dat b.PNG c.png --json -o report.png");
  expect(JSON.parse(stdout)).toMatchObject(
    ["mask", "points", "progressive"].map((kind) => ({ kind, verdict: "blue noise" })),
  );
  expect(stderr).toMatch(/b.PNG: .*assuming --size 80x80/);
  // Text is drawn, so the font was found: the title is the only ink in the first rows.
  const { width, channels, data } = decodePng(read("report.png"));
  expect(data.subarray(0, 45 * width * channels).some((value) => value < 100)).toBe(true);
  expect(succeed("analyze c.png --as mask").stdout.toString()).toMatch(/^Kind +mask$/m);
});

test("analyze averages files, and exports the radial spectrum", () => {
  const { succeed, refuse, read } = workspace();
  for (const seed of [1, 2]) succeed(`best-candidate --seed ${seed} -o ${seed}.json`);
  expect(succeed("analyze 1.json 2.json --average -o s.csv").stdout.toString()).toMatch(/mean of 2/);
  const curve = decodeCurveTable(read("s.csv"));
  expect([curve.length, curve[20][1] < 0.2, Math.abs(curve[300][1] - 1) < 0.3]).toEqual([301, true, true]);
  refuse("analyze 1.json 2.json -o t.csv", /add --average/);
  refuse("analyze 1.json --as progressive", /1.json: .*spacing/);
  refuse("analyze missing.png", /no such file/);
});

test("dither gives the library's pixels, with a mask from a file or its own", () => {
  const { succeed, refuse, write, read } = workspace();
  const image = { width: 40, height: 30, data: new Uint8Array(3600).map((_, i) => (7 * i) % 256) };
  write("in.ppm", Buffer.concat([Buffer.from("P6 40 30 255\n"), image.data]));
  const rgb = ({ data }) => Uint8Array.from(data.filter((_, i) => i % 4 < 3));
  succeed("void-and-cluster --size 16 -o mask.raw");
  succeed("dither in.ppm --mask mask.raw --levels 3 --no-linear --frame 2 -o a.png");
  expect(decodePng(read("a.png")).data).toEqual(
    rgb(dither(image, { mask: voidAndCluster({ size: 16 }), levels: 3, linear: false, frame: 2 })),
  );
  succeed("dither in.ppm --grey -o b.png");
  expect(decodePng(read("b.png"))).toMatchObject({
    channels: 1,
    data: rgb(dither(image, { mask: voidAndCluster({ size: 256 }), grey: true })).filter((_, i) => i % 3 === 0),
  });
  refuse("dither in.ppm --palette red,blurple -o c.png", /--palette has "blurple"/);
  refuse("dither in.ppm -o c.jpg", /extensions png/);
  refuse("dither mask.raw -o c.png", /mask.raw: .*PNG, JPEG/);
});

test("a target is a preset or a file", () => {
  const { succeed, refuse, write } = workspace();
  write("target.csv", "Frequency;Power\n0;0\n0,5;2\n1;1\n");
  const { stdout } = succeed("spectrum-matching --count 200 --target target.csv --start grid");
  const expected = spectrumMatching({
    count: 200,
    target: [
      [0, 0],
      [0.5, 2],
      [1, 1],
    ],
    start: "grid",
  });
  expect(decodePoints(stdout).coordinates).toEqual(expected.coordinates);
  refuse("spectrum-matching --target gren", /one of blue, ccvt.*or a file/);
});

test("stipple draws dots in the image's pixels", () => {
  const { succeed, refuse, write, read } = workspace();
  write("in.pgm", "P2 4 2 255  0 0 255 255  0 0 255 255");
  succeed("stipple in.pgm --count 40 --dot-size 0.2 --invert -o a.svg");
  const svg = read("a.svg").toString();
  expect(svg).toMatch(/viewBox="0 0 4 2".*fill="#000000"\/>\n<g fill="#ffffff">/s);
  expect(svg.match(/<circle cx="[23]\.[^>]* r="0.1"/g)).toHaveLength(40);
  write("white.pgm", "P2 1 1 255 255");
  refuse("stipple white.pgm -o b.svg", /nothing dark.*--invert/);
});

test("what a table's reader assumed is told, even when quiet, and --columns settles it wherever one is read", () => {
  const { succeed, write } = workspace();
  write("scan.xyz", "0.5 0.25 0.75 0 1\n0.125 0.5 0.5 1 0\n");
  expect(succeed("-q convert scan.xyz").stderr).toMatch(
    /^scan.xyz: No header .* 5D points; --columns 1,2,3 would read only the first three.\n$/,
  );
  for (const line of ["convert scan.xyz", "best-candidate --count 2 --initial scan.xyz"]) {
    const { stdout, stderr } = succeed(`${line} --columns 3,2`);
    expect(String(stdout)).toBe("x,y\n0.75,0.25\n0.5,0.5\n");
    expect(stderr).toBe(line.startsWith("convert") ? "The output leaves out the input's columns 1, 4, 5.\n" : "");
  }
});

test("points on the Earth go to GeoJSON and back, and --y-up turns any picture", () => {
  const { succeed, write, read } = workspace();
  write("field.geojson", '{"type":"Polygon","coordinates":[[[10,60],[10.01,60],[10,60.01]]]}');
  succeed("poisson-disk --polygon field.geojson --radius 100m -o a.geojson");
  expect(JSON.parse(read("a.geojson")).bluenoise.options).toMatchObject({ radius: "100m", origin: [10, 60] });
  const drawn = succeed("poisson-disk --polygon field.geojson --radius 100m --format svg").stdout;
  expect(succeed("convert a.geojson --format svg").stdout).toEqual(drawn);
  write("one.csv", "x,y\n0.5,0.25\n");
  expect(String(succeed("convert one.csv --y-up --format svg").stdout)).toContain('cy="0.75"');
});

test("analyze refuses two uses of standard output, and one spectrum for two files", () => {
  const { refuse } = workspace();
  refuse("analyze a.csv --json -o - --format svg", /both want standard output/);
  refuse("analyze a.csv b.csv -o spectrum.csv", /takes 1 file/);
});
