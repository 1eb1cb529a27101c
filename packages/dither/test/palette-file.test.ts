import { InputError } from "@bluenoise/core";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import fc from "fast-check";
import { expect, test } from "vitest";
import { dither, readPalette } from "../src/index.js";

const DIGITS = ["141828", "963c46", "5aaa78", "f5ebd2"];
const PALETTE = DIGITS.map((digits) => `#${digits}`);
const fileOf = (line) => DIGITS.map(line).join("\n");

function read(text) {
  const heard = [];
  return { colours: readPalette(Buffer.from(text), { onMessage: (line) => heard.push(line) }), heard };
}

test.each([
  [["night", "brick", "dark moss", "cream"], false],
  [["0", "1", "2", "3"], false],
  [["face", "cafe", "beef", "12345"], false],
  [["100", "200", "300", "400"], true],
  [["50", "100", "150", "1000"], true],
  [["navy", "red", "green", "beige"], true],
  [["facade", "bed", "decade", "ace"], true],
  [["night", "facade", "dark red", "100000"], true],
  [["", "red", "", ""], true],
])("the labels %j are passed over, before or after", (labels, couldBeColours) => {
  for (const mark of ["", "#", "0x"]) {
    for (const between of [" ", "\t", ",", ": ", " = "]) {
      const before = fileOf((digits, at) => labels[at] + between + mark + digits);
      const after = fileOf((digits, at) => mark + digits + between + labels[at]);
      for (const text of [before, after]) {
        const heard = couldBeColours ? [expect.stringMatching(/taken for labels/)] : [];
        expect(read(text), text).toEqual({ colours: PALETTE, heard });
      }
    }
  }
});

test.each([
  ["on both sides", fileOf((digits, at) => `${at + 1}. ${digits} (ink ${100 * at})`)],
  ["under a heading", `name,hex\n${fileOf((digits) => `"ink","#${digits}"`)}`],
  ["as CSS variables", fileOf((digits, at) => `--ink-${at}: #${digits};`)],
  ["that are all six hex digits", fileOf((digits) => `#${digits} facade`)],
  ["before several colours", "dark: 141828 963c46\nlight: 5aaa78 f5ebd2"],
  ["beside alpha", fileOf((digits, at) => `${at + 1}00 ${digits}ff`)],
])("labels %s leave the colours", (_, text) => {
  expect(read(text).colours).toEqual(PALETTE);
});

test.each([
  ["#000, #ff8800, white", ["#000000", "#ff8800", "#ffffff"]],
  ["#000 #ff8800\n#fff #112233", ["#000000", "#ff8800", "#ffffff", "#112233"]],
  ["black white\nf80 123\n141828", ["#000000", "#ffffff", "#ff8800", "#112233", "#141828"]],
  ["20 24 40 night\n150,60,70", ["#141828", "#963c46"]],
  ["000 ink\nfff paper", ["#000000", "#ffffff"]],
])("%j is all colours", (text, colours) => {
  expect(read(text)).toEqual({ colours, heard: [] });
});

test.each([
  [fileOf((digits) => `${digits}ff`), PALETTE],
  [fileOf((digits) => `#${digits}FF`), PALETTE],
  [fileOf((digits) => `FF${digits}`), PALETTE],
  [fileOf((digits) => `#ff${digits}`), PALETTE],
  [fileOf((digits) => `0xFF${digits}`), PALETTE],
  ["ff0000ff\n00ff00ff", ["#ff0000", "#00ff00"]],
  [";paint.net Palette File\nFF0000FF\n80FF00FF", ["#0000ff", "#ff00ff"]],
  ["ff0000ff\nffff00ff", ["#0000ff", "#ff00ff"], /AARRGGBB/],
  ["#ff0000ff\n#ffff00ff", ["#ff0000", "#ffff00"], /RRGGBBAA/],
  [fileOf((digits) => `80${digits}`), PALETTE, /AARRGGBB/],
  [fileOf((digits, at) => digits + (at ? "ff" : "00")), PALETTE, /RRGGBBAA/],
])("alpha is found in %j", (text, colours, warning = undefined) => {
  expect(read(text)).toEqual({ colours, heard: warning ? [expect.stringMatching(warning)] : [] });
});

test.each([
  ["141828 night\n96zc46 red", 2],
  ["14182 night\n963c46 brick", 1],
  ["141828 963c4 5aaa78", 1],
  ["black whte red", 1],
  ["141828\nbrick\n5aaa78", 2],
  ["night 20 24 140\nbrick 150 60 70", 2],
])("a mistyped colour in %j is not taken for a label", (text, line) => {
  expect(() => read(text)).toThrow(`Line ${line} `);
});

test("a palette that was meant as a count is warned of, or refused", () => {
  const mask = voidAndCluster({ size: 8 });
  const heardFor = (palette) => {
    const heard = [];
    dither(
      { width: 1, height: 1, data: Uint8Array.of(9) },
      { mask, palette },
      { onMessage: (line) => heard.push(line) },
    );
    return heard;
  };
  expect(heardFor("256")).toEqual([expect.stringMatching(/one colour #225566/)]);
  expect([heardFor(["128"]).length, read("256").heard.length]).toEqual([1, 1]);
  expect(["#256", "000", "256,fff", "225566"].flatMap(heardFor)).toEqual([]);
  for (const count of ["2", "16", "4096"]) expect(() => heardFor(count)).toThrow("does not count");
});

test("a damaged palette gives colours or an InputError", () => {
  const files = [
    "GIMP Palette\nName: a\n245 235 210 paper\n20 24 40 ink",
    "JASC-PAL\n0100\n2\n245 235 210\n20 24 40",
    fileOf((digits, at) => `${at}00 #${digits}ff red`),
    fileOf((digits) => `0xff${digits},face`),
  ];
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from("#0x \n,f")));
  const damage = fc.array(fc.tuple(fc.nat(70), byte), { maxLength: 8 });
  fc.assert(
    fc.property(fc.constantFrom(...files), damage, fc.nat(120), (text, changes, length) => {
      const bytes = Buffer.from(text).subarray(0, length);
      for (const [at, value] of changes) bytes[at] = value;
      let outcome;
      try {
        outcome = readPalette(bytes);
      } catch (error) {
        outcome = error;
      }
      expect(outcome instanceof InputError || outcome.every((colour) => /^#[\da-f]{6}$/.test(colour))).toBe(true);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a JASC palette with fewer colours than it states is refused", () => {
  expect(() => readPalette(Buffer.from("JASC-PAL\n0100\n2\n1 2 3"))).toThrow("has 2 colours, and has 1");
});

test("transparent pixels of a swatch image are no colours", () => {
  expect(readPalette({ width: 2, height: 1, data: Uint8Array.of(9, 9, 9, 0, 1, 2, 3, 255) })).toEqual(["#010203"]);
});
