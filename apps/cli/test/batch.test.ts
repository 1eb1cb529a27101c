import { mkdirSync, readdirSync } from "node:fs";
import { encodePng } from "@bluenoise/core/png";
import { expect, test } from "vitest";
import { workspace } from "./run.js";

const photoOf = (step, width = 20) =>
  encodePng({ width, height: width, channels: 3, data: new Uint8Array(3 * width ** 2).map((_, at) => step * at) });

test("a number that tells two results apart never takes the name of another file", () => {
  const { cwd, succeed, write, read } = workspace();
  mkdirSync(`${cwd}/in`);
  write("in/x.png", photoOf(3));
  write("in/x.dat", photoOf(5));
  write("x-2.png", "unrelated");
  expect(succeed("dither in/x.dat in/x.png -o ./ -q").stderr).toMatch(/x.png has the name of another.* x-3.png/);
  expect(String(read("x-2.png"))).toBe("unrelated");
  expect(read("x-3.png")).toEqual(succeed("dither in/x.png --format png").stdout);
});

test.each([
  ["x.png", "void-and-cluster --size 8 -o x.png", "dither x.dat --mask x.png -o ./"],
  ["x.png", "dither x.dat --palette cga -o x.png", "dither x.dat --palette x.png -o ./"],
  ["x.hex", "dither x.dat --colours 3 -o x.hex", "dither x.dat --palette x.hex --format hex -o ./"],
  ["x_0.png", "void-and-cluster --size 8 --frames 2 --format npy -o x_0.png", "convert x_0.png -o x.png"],
])("%s is not replaced by a result that the user did not name so (%#)", (name, making, line) => {
  const { succeed, refuse, write, read } = workspace();
  write("x.dat", photoOf(3));
  succeed(making);
  const before = read(name);
  refuse(line, /is an input, and was not replaced/);
  expect(read(name)).toEqual(before);
});

test("a bad photo is reported, and the others share the palette that they would have without it", () => {
  const { run, succeed, write, read } = workspace();
  // These are large enough that only a sample of their pixels is taken.
  write("a.png", photoOf(0.37, 400));
  write("b.png", photoOf(0.011, 400));
  write("bad.png", photoOf(3).subarray(0, 60));
  succeed("dither a.png b.png --colours 4 -o clean.hex");
  for (const flags of ["-o shared.hex", "--shared-palette --format hex -o out/"]) {
    const { status, stderr } = run(`dither bad.png a.png missing.png b.png --colours 4 ${flags}`);
    expect([status, stderr.match(/bad.png: The PNG is damaged|Cannot read missing.png/g).length]).toEqual([2, 2]);
  }
  for (const name of ["shared.hex", "out/a.hex", "out/b.hex"]) expect(read(name)).toEqual(read("clean.hex"));
});

test("a folder stands for its pictures", () => {
  const { cwd, succeed, refuse, write } = workspace();
  mkdirSync(`${cwd}/in/deeper.png`, { recursive: true });
  for (const name of ["10.png", "9.PNG", "._9.png", "notes.txt"]) write(`in/${name}`, photoOf(3));
  expect(succeed("dither in -o out/").stderr).toMatch(/Passed over 2 of 4 entries[^]*9.png[^]*10.png/);
  expect(readdirSync(`${cwd}/out`).sort()).toEqual(["10.png", "9.png"]);
  refuse("dither in/deeper.png -o out/", /no pictures/);
});

test("inputs whose names differ only in case get results of their own", () => {
  const { succeed, write } = workspace();
  for (const name of ["a.pgm", "A.ppm"]) write(name, "P2 2 1 255 0 255\n");
  expect(succeed("dither a.pgm A.ppm -o out/").stderr).toMatch(/A-2\.png/);
});

test.each(["dither --method search --colours 3", "stipple --count 40 --target green"])(
  "%s in threads writes and reports what one thread does, in the same order",
  (line) => {
    const { run, write, read } = workspace();
    const names = ["a", "bad", "c", "d", "e", "f"];
    names.forEach((name, index) =>
      write(`${name}.png`, name === "bad" ? "no picture" : photoOf(index + 3, index ? 12 : 90)),
    );
    const [one, two] = [1, 2].map((threads) => {
      const { status, stderr } = run(
        `${line} ${names.join(".png ")}.png gone.png --format png --threads ${threads} -o out/`,
      );
      return { status, stderr, files: names.filter((name) => name !== "bad").map((name) => read(`out/${name}.png`)) };
    });
    expect(one).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/a.png.*bad.png.*f.png.*gone.png.*2 of the 7/s),
    });
    expect(two).toEqual(one);
  },
);
