// Whatever is handed to a public function, it works or throws an InputError.

import * as analysis from "@bluenoise/analysis";
import * as plots from "@bluenoise/analysis/plots";
import * as report from "@bluenoise/analysis/report";
import * as bestCandidate from "@bluenoise/best-candidate";
import * as core from "@bluenoise/core";
import * as files from "@bluenoise/core/files";
import * as formats from "@bluenoise/core/formats";
import * as png from "@bluenoise/core/png";
import * as dither from "@bluenoise/dither";
import * as photo from "@bluenoise/photo";
import * as poisson from "@bluenoise/poisson-disk";
import * as progressive from "@bluenoise/progressive";
import * as scatter from "@bluenoise/progressive/scatter";
import * as pixels from "@bluenoise/pixel-sampler";
import * as sequence from "@bluenoise/sequence";
import * as spectrum from "@bluenoise/spectrum-matching";
import * as relax from "@bluenoise/spectrum-matching/relax";
import * as mesh from "@bluenoise/mesh";
import * as surface from "@bluenoise/surface";
import * as inside from "@bluenoise/surface/inside";
import * as thin from "@bluenoise/thin";
import * as vectors from "@bluenoise/vector-mask";
import * as coloured from "@bluenoise/coloured-mask";
import * as voidAndCluster from "@bluenoise/void-and-cluster";
import { afterEach, beforeEach, expect, test, vi } from "vitest";

const mask = voidAndCluster.voidAndCluster({ size: 8 });
const tile = progressive.progressive({ size: 16, minSpacing: 2 });
const image = core.progressiveImage(tile);
const measured = analysis.analyzeMask(mask);
const named = [{ name: "a", analysis: measured }];
const world = scatter.createScatter(image);
const area = { x: 0, y: 0, width: 32, height: 32 };
const plane = { layer: 0, channel: 0 };
const schemas = { seed: core.option.seed() };
const fileOf = (format) => Buffer.concat([...files.encodePoints(tile, format)]);
const textureFile = (format) => [...files.encodeTextureFiles(mask, format)][0].bytes;
const about = { name: "a", summary: "", options: {} };
const few = { count: 9, iterations: 1 };

const modules = [
  analysis,
  plots,
  report,
  bestCandidate,
  core,
  files,
  formats,
  png,
  dither,
  photo,
  poisson,
  progressive,
  scatter,
  spectrum,
  relax,
  mesh,
  pixels,
  sequence,
  surface,
  inside,
  thin,
  coloured,
  vectors,
  voidAndCluster,
];
const functions = Object.assign({}, world, ...modules);

/** Sound arguments for each function. */
// prettier-ignore
const CALLS = {
  analyzeMask: [mask, {}, {}], analyzePoints: [tile, {}], analyzeProgressive: [tile, {}], averageAnalyses: [[measured]],
  radialSpectrum: [measured], explainVerdict: [measured],
  analyzeSurface: [[[0, 0, 0], [0.5, 0.2, 0.1]], { positions: [0, 0, 0, 1, 0, 0, 0, 1, 0] }, {}], summarize: [[measured]], picturesOf: [measured], plotsOf: [named],
  plotSvg: [plots.plotsOf(named)[0]], reportHtml: [named], reportSvg: [named],
  bestCandidate: [{ count: 9 }, {}], bestCandidatePoints: [{ count: 9 }], poissonDisk: [{ radius: 0.2 }, {}],
  progressive: [{ size: 16 }, {}], makeProgressive: [tile, {}], voidAndCluster: [{ size: 8 }, {}],
  spectrumMatching: [few, {}], spectrumMatchingAsync: [few, {}], targetSpectrum: [{}],
  stipple: [image, { count: 9 }, {}], stippleAsync: [image, { count: 9 }, {}], dither: [image, { mask }, {}],
  choosePalette: [image, { colours: 2 }, {}], encodePalette: ["red", "gpl"], ditherRgb565: [image, { mask }, {}],
  analyzeDither: [image, image, {}], summarizeDither: [[]], encodeImage: [image, "bmp", {}], readPalette: [Buffer.from("f80")],
  adjustPhoto: [image, { width: 3 }, {}], decodePhoto: [png.encodePng(image), {}, {}], isPhoto: [Buffer.from("a")],
  pixelsFor: ["8mm", 300],
  relax: [{ count: 9 }, {}], analyzeAdaptive: [tile, image, {}],
  vectorMask: [{ size: 2 }, {}], frameShader: [{}, "glsl"], analyzeFrames: [vectors.vectorMask({ size: 2 }), {}], summarizeFrames: [[]],
  colouredMask: [{ size: 2 }, {}],
  surface: [{ mesh: { positions: [0, 0, 0, 1, 0, 0, 0, 1, 0] }, count: 3 }, {}], decodeMesh: [Buffer.from("v 0 0 0\nf 1 1 1"), {}],
  insideMesh: [{ mesh: { positions: [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1], indices: [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3] }, count: 3 }, {}],
  pixelSampler: [{}, {}], createPixelSampler: [{}], pixelSamplerShader: ["glsl"],
  sequence: [{ count: 9 }, {}],
  thin: [tile, { radius: 0.2 }, {}],
  createScatter: [image, {}], spacingMap: [image, area, 2, 4], points: [area, 4], pointNear: [1, 1, 4, 4],
  place: [area, [{ name: "a", spacing: 4 }]],
  animate: [mask, 2], createDomain: [{ size: 1 }], createRandom: [1], createRegistry: [[]], describeOptions: [schemas],
  defineSampler: [{ ...about, sample() {} }], defineTexture: [{ ...about, layout() {}, rank() {} }],
  defineTool: [{ ...about, input: { name: "a", read() {} }, gives: "image", apply() {} }], withHints: [schemas, {}],
  withPreset: [{ options: schemas, presets: { a: { about: "", options: { seed: 1 } } } }, "a", {}],
  distance: [tile.domain, [0, 0], [1, 1]], getPlane: [mask, plane], setPlane: [core.animate(mask, 1), plane, mask.ranks],
  isFileForm: ["image"], optionFromText: ["size", "2x2"], optionToText: ["size", [2]], parseOptions: [schemas, {}],
  perAxis: ["a", 1, 2], pointCount: [tile], pointsFromProgressiveImage: [image], progressiveImage: [tile],
  quantize: [mask, {}], texelCount: [[2]], threshold: [mask, 0.5, {}], triangular: [0.5],
  textureFromValues: [{ shape: [2], channels: 1, layers: 1 }, [3, 1]],
  decodeFile: [fileOf("csv"), "points", {}], decodeImage: [fileOf("png")], decodePoints: [fileOf("csv"), {}],
  decodeTexture: [textureFile("png")], optionFromFile: ["points", fileOf("csv"), {}],
  decodeWeights: [Buffer.from("1\n0.5\n"), {}],
  decodeCurveTable: [Buffer.from("0,0\n1,1"), {}], decodePointsJson: [fileOf("json"), {}],
  decodePointsNpy: [fileOf("npy"), {}], decodePointsTable: [fileOf("txt"), {}], decodePng: [fileOf("png")],
  decodeProgressivePng: [fileOf("png")],
  encodePoints: [tile, "svg", {}], encodeTextureFiles: [mask, "h", {}], planTextureFiles: [mask, "png", {}],
  encodePng: [image], encodeProgressivePng: [tile], encodeSpectrumCsv: [[[0, 1]]],
};
for (const name of Object.keys(functions)) {
  const [, direction, kind, format] = /^(en|de)code(Texture|Points)(\w+)$/.exec(name) ?? [];
  if (kind)
    CALLS[name] ??= direction === "de" ? [textureFile(format.toLowerCase())] : [kind === "Texture" ? mask : tile, {}];
}

async function outcomeOf(name, args) {
  const result = await functions[name](...args);
  return result?.next ? [result.next().value] : result;
}

let warn;
beforeEach(() => void (warn = vi.spyOn(console, "warn").mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

test("every exported function is listed here", () => {
  const exported = Object.keys(functions).filter(
    (name) => typeof functions[name] === "function" && name !== "InputError",
  );
  // Only a run can make a sound argument for `help`.
  expect(exported.filter((name) => !CALLS[name])).toEqual(["help"]);
  expect(() => core.help("work")).toThrow("`helpers`");
  expect(() => voidAndCluster.voidAndCluster({}, { helpers: 2 })).toThrow("`helpers` must be a list of workers");
});

test.each(Object.entries(CALLS))("%s refuses junk with an InputError", async (name, sound) => {
  await outcomeOf(name, sound);
  const faults = [];
  for (const [index, argument] of sound.entries()) {
    const isPlain = typeof argument === "object" && !Array.isArray(argument) && !ArrayBuffer.isView(argument);
    const holed =
      isPlain && argument !== measured
        ? Object.keys(argument).flatMap((key) => [null, "7"].map((value) => [{ ...argument, [key]: value }, key]))
        : [];
    for (const [junk, key] of [...[null, 16, "32", [null], () => 1].map((value) => [value]), ...holed]) {
      const error = await outcomeOf(name, sound.with(index, junk)).then(
        () => undefined,
        (thrown) => thrown,
      );
      if (error && error.name !== "InputError") faults.push(`argument ${index + 1}, ${key ?? junk}: ${error.message}`);
    }
  }
  expect(faults).toEqual([]);
});

test("what gave a wrong result is refused", () => {
  expect(() => world.points({ ...area, width: "32" }, 4)).toThrow('`width` must be a number, not "32"');
  expect(() => core.quantize(mask, 16)).toThrow("{ depth: 16 }");
  expect(() => poisson.poissonDisk({ radius: 0.2, region: async () => false })).toThrow("not a promise");
  expect(() => world.place(area, [{ name: "a", spacing: 4, suppress: async () => false }])).toThrow("not a promise");
});

test("a misspelt option is warned of, and the call goes on", () => {
  expect(scatter.createScatter(image, { scal: 2 }).points(area, 4)).toEqual(world.points(area, 4));
  core.quantize(mask, { bits: 16 });
  formats.encodeTextureKtx2(mask, { depht: 16 });
  files.encodePoints(tile, "svg", { dotsize: 1 });
  poisson.poissonDisk({ radius: 0.2 }, { progress() {} });
  expect(warn.mock.calls.map(([line]) => /"(\w+)"/.exec(line)[1])).toEqual([
    "scal",
    "bits",
    "depht",
    "dotsize",
    "progress",
  ]);
});

test("an ArrayBuffer serves for bytes, and a list for points", async () => {
  for (const [name, [first, ...rest]] of Object.entries(CALLS).filter(([name]) => name.startsWith("decode")))
    expect(await functions[name](Uint8Array.from(first).buffer, ...rest), name).toEqual(
      await functions[name](first, ...rest),
    );
  const list = Array.from({ length: core.pointCount(tile) }, (_, at) => [
    ...tile.coordinates.subarray(2 * at, 2 * at + 2),
  ]);
  expect(files.decodePoints(Buffer.concat([...files.encodePoints(list, "npy")])).coordinates).toEqual(tile.coordinates);
  expect(analysis.analyzePoints(list).figures.count).toBe(list.length);
  expect(progressive.makeProgressive(list).coordinates).toHaveLength(2 * list.length);
});
