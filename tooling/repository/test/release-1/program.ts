// A program written against release 1. It uses every entry point, and switches over every exported union with no
// default case, so it stops compiling if one is widened. Never edit this file, or what it prints.

import { createHash } from "node:crypto";
import { analyzeMask, analyzePoints, analyzeProgressive, summarize, type Analysis } from "@bluenoise/analysis";
import { plotsOf, plotSvg } from "@bluenoise/analysis/plots";
import { reportHtml } from "@bluenoise/analysis/report";
import { bestCandidate, type BestCandidateOptions } from "@bluenoise/best-candidate";
import { conformanceChecks } from "@bluenoise/conformance";
import { createRegistry, describeOptions, InputError, progressiveImage, quantize, threshold } from "@bluenoise/core";
import type { Image, OptionInfo, Plugin, QuantizeOptions, Registry } from "@bluenoise/core";
import { decodeFile, encodePoints, encodeTextureFiles, pointFormats, textureFormats } from "@bluenoise/core/files";
import type { DecodedFile, FileKind, PointFormat, TextureFormat } from "@bluenoise/core/files";
import { decodeCurveTable, decodePointsTable, decodeTextureKtx2, encodeTextureKtx2 } from "@bluenoise/core/formats";
import { Fft } from "@bluenoise/core/fourier";
import { NeighbourGrid, type Density, type Points } from "@bluenoise/core/kit";
import { decodePng, encodeTexturePng } from "@bluenoise/core/png";
import { dither, type DitherOptions } from "@bluenoise/dither";
import { poissonDisk, poissonDiskPlugin, type PoissonDiskOptions } from "@bluenoise/poisson-disk";
import PoissonDiskSampling from "@bluenoise/poisson-disk/compat";
import { poissonDisk as litePoissonDisk } from "@bluenoise/poisson-disk/lite";
import { progressive, type ProgressiveOptions } from "@bluenoise/progressive";
import { createScatter, type Spacing } from "@bluenoise/progressive/scatter";
import { spectrumMatching, stipple, type SpectrumMatchingOptions } from "@bluenoise/spectrum-matching";
import { voidAndCluster, voidAndClusterPlugin } from "@bluenoise/void-and-cluster";
import { jitter, relax, shuffle } from "./plugins.js";

const print = (what: string, value: unknown): void => console.log(`${what}: ${JSON.stringify(value)}`);
const hash = (data: ArrayBufferView): string =>
  createHash("sha256")
    .update(new Uint8Array(data.buffer, data.byteOffset, data.byteLength))
    .digest("hex")
    .slice(0, 16);

/** A switch in short form: it compiles only if there is a case for each member of the union, and for no other. */
const switchOver =
  <Union extends string | number | undefined>() =>
  <Result>(value: NonNullable<Union>, cases: Record<NonNullable<Union>, Result>): Result =>
    cases[value];

function sizeOfResult(plugin: Plugin): number {
  switch (plugin.kind) {
    case "sampler":
      return plugin.generate({}).coordinates.length;
    case "texture":
      return plugin.generate({}).ranks.length;
  }
}

function sizeOfFile(file: DecodedFile): number {
  switch (file.kind) {
    case "mask":
      return file.texture.ranks.length;
    case "points":
    case "progressive":
      return file.points.coordinates.length;
  }
}

function sizeOfSubject(analysis: Analysis): number {
  switch (analysis.kind) {
    case "mask":
      return analysis.figures.distinct;
    case "points":
    case "progressive":
      return analysis.figures.count;
  }
}

function whiteOf({ data }: Image): number {
  if (data instanceof Uint16Array) return 65535;
  return (data satisfies Uint8Array | Uint8ClampedArray).BYTES_PER_ELEMENT * 255;
}

function lengthOf(points: Points): number {
  return "coordinates" in points ? points.coordinates.length : points.length;
}

function leastRadius(radius: NonNullable<PoissonDiskOptions["radius"]>): number {
  if (typeof radius === "number") return radius;
  return typeof radius === "function" ? radius([0, 0]) : radius[0];
}

const spacingAtOrigin = (spacing: Spacing): number => (typeof spacing === "function" ? spacing(0, 0) : spacing);
const densityAtOrigin = (density: Density): number => ("data" in density ? density.data[0] : density([0, 0]));

// prettier-ignore
const controlOf = ({ form }: OptionInfo): string =>
  switchOver<OptionInfo["form"]>()(form, {
    number: "box", numbers: "box", range: "box", size: "box", seed: "box", text: "box", choice: "menu", flag: "tick",
    wrap: "tick", image: "file", points: "file", json: "file", curve: "file", spectrum: "file", code: "none",
  });

// prettier-ignore
const isReadBack = {
  texture: (format: TextureFormat) => switchOver<TextureFormat>()(format, {
    png: true, npy: true, raw: true, pgm: true, ktx2: true, json: true, h: false, c: false, glsl: false, wgsl: false,
  }),
  points: (format: PointFormat) => switchOver<PointFormat>()(format, {
    csv: true, json: true, npy: true, txt: true, psa: true, svg: false, png: false,
  }),
};

// prettier-ignore
const isGood = ({ verdict }: Analysis): boolean => switchOver<Analysis["verdict"]>()(verdict, {
  "blue noise": true, "partly blue": true, "white noise": false, clustered: false, "regular pattern": false,
  "too small to judge": false,
});

type Preset = Extract<SpectrumMatchingOptions["target"], string>;
type Start = Extract<SpectrumMatchingOptions["start"], string>;
print("choices", [
  switchOver<FileKind>()("points", { mask: 1, points: 2, progressive: 3 }),
  switchOver<QuantizeOptions["depth"]>()(8, { 8: 1, 16: 2 }),
  switchOver<QuantizeOptions["distribution"]>()("uniform", { uniform: 1, triangular: 2 }),
  switchOver<DitherOptions["distribution"]>()("uniform", { uniform: 1, triangular: 2 }),
  switchOver<PoissonDiskOptions["method"]>()("dense", { maximal: 1, bridson: 2, dense: 3 }),
  switchOver<BestCandidateOptions["method"]>()("fast", { fast: 1, classic: 2, fixed: 3 }),
  switchOver<ProgressiveOptions["schedule"]>()("barrett", { farthest: 1, barrett: 2 }),
  switchOver<SpectrumMatchingOptions["method"]>()("paper", { fast: 1, paper: 2 }),
  switchOver<SpectrumMatchingOptions["backend"]>()("cpu", { auto: 1, cpu: 2, gpu: 3 }),
  switchOver<Preset>()("red", { blue: 1, ccvt: 2, step: 3, green: 4, pink: 5, red: 6, magenta: 7 }),
  switchOver<Start>()("grid", { white: 1, grid: 2, cluster: 3 }),
]);
print("shapes", [leastRadius([2, 3]), spacingAtOrigin(4), densityAtOrigin(() => 5), lengthOf([[0, 0]])]);

const mask = voidAndCluster({ size: 32, seed: 1 });
const photo = decodePng(encodeTexturePng(mask));
const points = poissonDisk({ size: 40, radius: 2, seed: 1 });
const tile = progressive({ size: 32, seed: 1 });
const triangle = { type: "Polygon", coordinates: JSON.parse("[[[0, 0], [40, 0], [0, 30]]]") };
const region = { x: -9, y: 0, width: 50, height: 20 };
print("mask", [hash(mask.ranks), hash(quantize(mask, { depth: 16 })), hash(threshold(mask, 0.1).coordinates)]);
print("poisson", [hash(points.coordinates), hash(litePoissonDisk({ size: 40, radius: 2, seed: 1 }).coordinates)]);
print("polygon", hash(poissonDisk({ polygon: triangle, radius: 1 }).coordinates));
print("best candidate", hash(bestCandidate({ count: 100 }).coordinates));
print("scatter", hash(createScatter(progressiveImage(tile)).points(region, 4).coordinates));
print("spectrum", hash(spectrumMatching({ count: 100, target: "green" }).coordinates));
print("stipple", hash(stipple(photo, { count: 100 }).coordinates));
print("dither", [whiteOf(photo), hash(dither(photo, { mask, levels: 3 }).data)]);

let state = 1;
const rng = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
print(
  "compat",
  hash(Float64Array.from(new PoissonDiskSampling({ shape: [30, 20], minDistance: 2 }, rng).fill().flat())),
);

const text = (content: string): Uint8Array => new TextEncoder().encode(content);
const sizesIn = (files: Uint8Array[]): number[] => files.map((bytes) => sizeOfFile(decodeFile(bytes)));
print("formats", [textureFormats, pointFormats]);
print(
  "textures",
  sizesIn(textureFormats.filter(isReadBack.texture).map((format) => [...encodeTextureFiles(mask, format)][0].bytes)),
);
print(
  "points",
  sizesIn(pointFormats.filter(isReadBack.points).map((format) => Buffer.concat([...encodePoints(points, format)]))),
);
print("ktx2", decodeTextureKtx2(encodeTextureKtx2(mask)).shape);
print("tables", [
  decodeCurveTable(text("frequency,power\n0,0\n1,1\n")),
  [...decodePointsTable(text("y;x\n1,5;2\n")).coordinates],
]);
print(
  "mapped",
  [text("x,y\n1,2\n"), text("3 4\n5 6\n")].map(decodePointsTable).map(({ coordinates }) => [...coordinates]),
);

const analyses = [analyzeMask(mask), analyzePoints(points), analyzeProgressive(tile)];
const named = [{ name: "mask", analysis: analyses[0] }];
print("analyses", [analyses.map(sizeOfSubject), analyses.map(isGood), summarize(analyses)[0].values]);
print("reports", [plotSvg(plotsOf(named)[0]).includes("<svg"), reportHtml(named).includes("data:image/png")]);

const fft = new Fft([4]);
fft.real.set([1, 2, 3, 4]);
fft.forward();
const grid = new NeighbourGrid([10, 10], [true, true], 1, 100);
grid.add(Float64Array.of(9.5, 0));
print("kit", [fft.real[0], grid.within(Float64Array.of(0, 0), 1)]);

const registry: Registry = createRegistry([voidAndClusterPlugin, jitter, shuffle, relax]);
print("registry", registry.list().map(sizeOfResult));
print("controls", describeOptions(jitter.options).map(controlOf));
print("every control", describeOptions(poissonDiskPlugin.options).every(controlOf));
for (const plugin of [jitter, shuffle]) for (const { run } of conformanceChecks(plugin, { options: {} })) run();
try {
  poissonDisk({ radius: -1 });
} catch (error) {
  print("error", error instanceof InputError && error.option);
}
