import { encodePng } from "@bluenoise/core/png";
import { expect, test } from "vitest";
import { workspace } from "./run.js";

const PEN = 0.5;
const SIDE = 30;
const FLAGS = `--preset plotter --no-auto-levels --gamma 1 --paper ${SIDE}x${SIDE}mm --margin 0`;

function withGrey(grey) {
  const space = workspace();
  space.write("grey.png", encodePng({ width: 32, height: 32, channels: 1, data: new Uint8Array(1024).fill(grey) }));
  return space;
}

/** The share of the sheet that a pen inks when it follows each stroke, and the outline of each circle. */
function inkedShare(svg) {
  const numbersOf = (pattern) => [...svg.matchAll(pattern)].map((match) => match.slice(1).map(Number));
  const touches = [
    ...numbersOf(/d="M(\S+) (\S+)h(\S+)"/g).flatMap(([x, y, length]) => [0, length].map((along) => [x + along, y])),
    ...numbersOf(/cx="(\S+)" cy="(\S+)" r="(\S+)"/g).flatMap(([x, y, radius]) =>
      Array.from({ length: 26 }, (_, step) => [x + radius * Math.cos(step / 4), y + radius * Math.sin(step / 4)]),
    ),
  ];
  const perMillimetre = 20;
  const [side, reach] = [SIDE * perMillimetre, (PEN / 2) * perMillimetre];
  const sheet = new Uint8Array(side * side);
  for (const [x, y] of touches.map((touch) => touch.map((part) => part * perMillimetre)))
    for (let row = Math.max(0, Math.floor(y - reach)); row < Math.min(side, y + reach); row++)
      for (let column = Math.max(0, Math.floor(x - reach)); column < Math.min(side, x + reach); column++)
        if (Math.hypot(column + 0.5 - x, row + 0.5 - y) <= reach) sheet[row * side + column] = 1;
  return sheet.reduce((sum, ink) => sum + ink, 0) / sheet.length;
}

test.each([212, 128, 64])("a pen that follows the strokes for the grey %i gives its tone", (grey) => {
  const svg = String(withGrey(grey).succeed(`stipple grey.png ${FLAGS} --format svg`).stdout);
  expect(svg).toContain(`fill="none" stroke="#000000" stroke-width="${PEN}" stroke-linecap="round"`);
  expect(new Set(svg.match(/h[\d.]+"/g))).toEqual(new Set(['h0.01"']));
  expect(Math.abs(inkedShare(svg) - (1 - grey / 255))).toBeLessThan(0.025);
});

test("a pen that follows circles lays far more ink", () => {
  const svg = String(withGrey(212).succeed(`stipple grey.png ${FLAGS} --no-strokes --format svg`).stdout);
  expect(inkedShare(svg)).toBeGreaterThan(0.6);
});

test("a pen's dots are counted, and too few of them or a size with no unit get a warning", () => {
  const { succeed, refuse } = withGrey(212);
  const { stdout, stderr } = succeed(`stipple grey.png ${FLAGS} --format svg`);
  const count = String(stdout).split("<path").length - 1;
  expect(stderr).toBe(`The pen makes ${count} dots.\n`);
  expect(succeed(`stipple grey.png ${FLAGS} --count 100 -o a.svg`).stderr).toContain(`tone needs ${count}`);
  for (const line of ["stipple grey.png --count 50", "poisson-disk --count 50"])
    expect(succeed(`${line} --paper a5 --dot-size 0.5 -o a.svg`).stderr).toMatch(/--dot-size 0.5 has no unit.*0.5mm/);
  refuse("poisson-disk --count 50 --strokes -o b.svg", /--strokes needs a --paper/);
  refuse("stipple grey.png --paper a5 --strokes --vary-size 1 -o b.svg", /--strokes or --vary-size/);
});

test("on paper, each class is a numbered layer, and its name stays text", () => {
  const { succeed } = workspace();
  succeed("progressive --size 32 -o tile.png");
  const line = 'scatter tile.png --class "oak"<:9 --class fern:3 --paper a6 --dot-size 1mm --strokes --format svg';
  const svg = String(succeed(line).stdout);
  expect(svg).toContain('xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"');
  const layers = [...svg.matchAll(/stroke-width="1" .* inkscape:groupmode="layer" inkscape:label="([^"]*)"/g)];
  expect(layers.map(([, label]) => label)).toEqual(["1: &#34;oak&#34;&#60;", "2: fern"]);
});
