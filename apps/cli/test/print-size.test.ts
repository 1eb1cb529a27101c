import { expect, test } from "vitest";
import { workspace } from "./run.js";

const RAMP = `P2 8 4 255 ${Array.from({ length: 32 }, (_, at) => 8 * at).join(" ")}\n`;
const sizeOfPng = (png) => [png.readUInt32BE(16), png.readUInt32BE(20)];

test("sizes on paper become pixels, and need a dpi", () => {
  const { write, succeed, refuse, read } = workspace();
  write("in.pgm", RAMP);
  succeed("dither in.pgm --size 1x0.5in --dpi 100 -o a.png");
  expect(sizeOfPng(read("a.png"))).toEqual([100, 50]);
  expect(read("a.png").readUInt32BE(read("a.png").indexOf("pHYs") + 4)).toBe(3937);
  succeed("dither in.pgm --width 8mm --dpi 300 --rotate 90 -o b.png");
  expect(sizeOfPng(read("b.png"))).toEqual([94, 188]);
  refuse("dither in.pgm --width 8mm -o c.png", /--width 8mm needs a --dpi/);
  refuse("dither in.pgm --width 8ft --dpi 300 -o c.png", /--width must be .* or a length such as 80mm/);
});

test("a stippled picture has its size on paper", () => {
  const { write, succeed } = workspace();
  write("in.pgm", RAMP);
  const drawn = (flags) => succeed(`stipple in.pgm ${flags} -o -`).stdout;
  const small = "--width 10mm --dpi 254";
  expect(String(drawn(`--preset print --count 50 ${small} --format svg`))).toContain('width="10mm" height="5mm"');
  expect(String(drawn(`--preset plotter ${small} --format svg`))).toMatch(
    /width="10mm" height="5mm".*stroke-width="0.5"/s,
  );
  // A4 is 297 mm wide, less two margins of 10.
  expect(sizeOfPng(drawn("--preset print --count 50 --dpi 25.4 --format png"))[0]).toBe(277);
});
