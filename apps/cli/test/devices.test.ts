import { decodePng, encodePng } from "@bluenoise/core/png";
import { decodePhoto } from "@bluenoise/photo";
import { expect, test } from "vitest";
import { workspace } from "./run.js";

const photo = encodePng({
  width: 30,
  height: 20,
  channels: 3,
  data: new Uint8Array(1800).map((_, at) => at / 8 + 30 * (at % 3)),
});

test("a photo becomes a panel's frame, the same in every format", async () => {
  const { succeed, write, read } = workspace();
  write("photo.png", photo);
  write("inks.hex", "ffffff\n000000\n0000ff\n");
  for (const format of ["png", "bmp", "bin", "h"])
    succeed(`dither photo.png --size 13x7 --palette inks.hex --method search --indexed -o frame.${format}`);
  const [png, bin, header] = [read("frame.png"), read("frame.bin"), read("frame.h").toString()];
  expect([png[24], png[25], png.subarray(41, 50).toString("hex")]).toEqual([2, 3, "ffffff0000000000ff"]);
  const inks = [
    [255, 255, 255],
    [0, 0, 0],
    [0, 0, 255],
  ];
  const pixels = Array.from(
    { length: 91 },
    (_, at) => inks[(bin[4 * Math.floor(at / 13) + ((at % 13) >> 2)] >> (6 - 2 * ((at % 13) & 3))) & 3],
  );
  expect(new Set(pixels).size).toBe(3);
  expect([...decodePng(png).data]).toEqual(pixels.flat());
  expect([...(await decodePhoto(read("frame.bmp"))).data]).toEqual(pixels.flat());
  expect(/frame_pixels\[28\] = \{(.*)\}/s.exec(header)[1].split(",").map(Number)).toEqual([...bin]);
});

test("a depth gives that many greys, and refuses what does not fit", () => {
  const { succeed, refuse, write, read } = workspace();
  write("photo.png", photo);
  succeed("dither photo.png --depth 2 -o packed.png");
  succeed("dither photo.png --grey --levels 4 -o plain.png");
  expect([read("packed.png")[24], decodePng(read("packed.png"))]).toEqual([2, decodePng(read("plain.png"))]);
  refuse("dither photo.png --depth 2 --palette cga -o a.png", /holds 4 colours, and there are 16/);
  const [packed, same] = JSON.parse(succeed("analyze packed.png photo.png --against photo.png --json").stdout);
  expect([packed.error[1] > 1, same.error[1]]).toEqual([true, 0]);
});

test("in a folder, a bad file does not stop the others, and no input is replaced", () => {
  const { run, refuse, write, read } = workspace();
  for (const name of ["a.png", "a.dat"]) write(name, photo);
  write("bad.png", photo.subarray(0, 60));
  const { status, stderr } = run("dither a.png bad.png a.dat -o out/");
  expect([status, read("out/a.png")]).toEqual([2, read("out/a-2.png")]);
  expect(stderr).toMatch(/bad.png: The PNG is damaged[^]*1 of the 3 files failed/);
  refuse("dither a.png -o ./", /is an input/);
  refuse("stipple a.png a.dat -o dots.svg", /must be a folder/);
});

test("on paper, dots are in millimetres, inside the margin, and ordered for short travel", () => {
  const { succeed, refuse, write, read } = workspace();
  write("photo.png", photo);
  for (const line of ["stipple photo.png --method relax", "best-candidate --count 3000 --size 3x2"]) {
    succeed(`${line} --paper a5 --margin 20mm --dot-size 2mm -o plot.svg`);
    const svg = read("plot.svg").toString();
    const dots = [...svg.matchAll(/cx="(\d+\.?\d?\d?)" cy="(\d+\.?\d?\d?)" r="1"/g)].map(([, x, y]) => [
      Number(x),
      Number(y),
    ]);
    expect([svg.includes('width="210mm" height="148mm"'), svg.includes("<rect"), dots.length]).toEqual([
      true,
      false,
      svg.split("<circle").length - 1,
    ]);
    expect(dots.filter(([x, y]) => x < 20 || x > 190 || y < 20 || y > 128)).toEqual([]);
    const travel = dots.slice(1).reduce((sum, [x, y], at) => sum + Math.hypot(x - dots[at][0], y - dots[at][1]), 0);
    expect(travel).toBeLessThan(1.15 * Math.sqrt(dots.length * 162 * 108));
  }
  refuse("relax --dot-size 1mm -o a.svg", /needs a --paper/);
});
