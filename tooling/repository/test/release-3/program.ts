// A program written against release 3. It uses what that release added, and switches over each new union with no
// default case, so it stops compiling if one is widened. Never edit this file, or what it prints.

import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { analyzeMask, analyzePoints, choosePalette, colouredMask, dither, ditherRgb565 } from "bluenoise";
import { analyzeFile, ditherPhoto, sampleMesh, scatterObjects, stipplePhoto, thinCloud } from "bluenoise";
import { encodeImage, encodePalette, encodePoints, insideMesh, pointCount, progressive, quantize } from "bluenoise";
import { sequence, surface, thin, thresholdMask, vectorMask, voidAndCluster, withPreset } from "bluenoise";
import type { AnalyzeFileOptions, DitherPhotoOptions, FileAnalysis, FileContent, MaskAnalysis } from "bluenoise";
import type { DitherOptions, Image, Mesh, MeshPart, MeshTexture, Packing, StipplePhotoOptions } from "bluenoise";
import { colouredMaskPlugin, type ColouredMaskOptions } from "bluenoise/coloured-mask";
import { decodePoints, decodeWeights, encodeTextureFiles, pointSourceFormats } from "bluenoise/core/files";
import type { PointSourceFormat } from "bluenoise/core/files";
import { encodeTextureNpy } from "bluenoise/core/formats";
import { readPalette, type ChoosePaletteOptions } from "bluenoise/dither";
import { adjustPhoto, decodePhoto, pixelsFor } from "bluenoise/photo";
import { sequencePlugin, type SequenceOptions } from "bluenoise/sequence";
import { stipplePresets } from "bluenoise/spectrum-matching";
import type { InsideMeshOptions } from "bluenoise/surface/inside";
import { thinOptions, type ThinnedPoints, type ThinOptions } from "bluenoise/thin";
import * as worker from "bluenoise/worker";
import { colouredMask as colouredMaskAlone } from "@bluenoise/coloured-mask";
import { sequence as sequenceAlone } from "@bluenoise/sequence";
import { insideMesh as insideMeshAlone } from "@bluenoise/surface/inside";
import { thin as thinAlone } from "@bluenoise/thin";
import { swatch, tagged } from "./plugins.js";

const print = (what: string, value: unknown): void => console.log(`${what}: ${JSON.stringify(value)}`);
const hash = (data: ArrayBufferView): string =>
  createHash("sha256")
    .update(new Uint8Array(data.buffer, data.byteOffset, data.byteLength))
    .digest("hex")
    .slice(0, 16);
const text = (content: string): Uint8Array => new TextEncoder().encode(content);
const rounded = (figure: number): number => Number(figure.toPrecision(3));
const quietly = { onMessage: (): void => {} };

/** Every member of a union. It compiles only if there is a key for each member, and for no other. */
const every = <Union extends string | undefined>(members: Record<NonNullable<Union>, 0>): NonNullable<Union>[] =>
  Object.keys(members) as NonNullable<Union>[];

// Coloured masks and sequences

type Colour = NonNullable<MaskAnalysis["colour"]>;
const measureOf = (colour: Colour): number => (colour.name === "green" ? colour.period : colour.slope);
for (const colour of every<ColouredMaskOptions["colour"]>({ green: 0, pink: 0, red: 0 })) {
  const texture = colouredMask({ size: 32, colour, seed: 1 });
  const found = analyzeMask(texture).colour;
  print(colour, [hash(texture.ranks), found?.name, found && rounded(measureOf(found))]);
}
print("colours", [
  every<Colour["name"]>({ green: 0, pink: 0, red: 0 }).length,
  hash(colouredMaskAlone({ size: 16, period: 4, channels: 2 }).ranks),
  hash(colouredMaskPlugin.generate({ size: [16, 8], slope: 1.5, count: 2 }).ranks),
]);

for (const values of every<SequenceOptions["values"]>({ square: 0, disk: 0, sphere: 0, hemisphere: 0, cosine: 0 }))
  print(values, hash(sequence({ count: 32, values, seed: 1 }).coordinates));
const samples = sequenceAlone({ count: 64 });
print("sequence", [hash(samples.coordinates), hash(sequencePlugin.generate({ count: 20 }).coordinates)]);
print(
  "integration",
  analyzePoints(samples).figures.integration?.map(({ count, disk, gauss, white_disk, white_gauss }) =>
    [count, disk, gauss, white_disk, white_gauss].map(rounded),
  ),
);
print("source formats", [
  pointSourceFormats,
  every<PointSourceFormat>({ h: 0, glsl: 0, wgsl: 0, hlsl: 0 }).map((format) =>
    hash(Buffer.concat([...encodePoints(samples, format, { name: "mine" })])),
  ),
]);
const vectors = vectorMask({ size: 16, frames: 1 });
print("vectors", [hash(quantize(vectors)), encodeTextureNpy(vectors).length > 0]);

// Photos and dithering

const photo: Image = { width: 24, height: 16, channels: 3, data: new Uint8Array(24 * 16 * 3) };
photo.data.forEach((_, at) => (photo.data[at] = [3.5 * (at % 72), at / 4.6, 200 - at / 9][at % 3]));
const photoFile: FileContent = encodeImage(photo, "png");
const mask = voidAndCluster({ size: 16, seed: 2 });
const [{ bytes: maskFile }] = encodeTextureFiles(mask, "png");

const choice: ChoosePaletteOptions = { colours: 4, linear: false };
const palette = choosePalette([photo], choice);
print("chosen", [palette, choosePalette(photo, { colours: 2, grey: true })]);
print(
  "palette files",
  every<Parameters<typeof encodePalette>[1]>({ gpl: 0, hex: 0 }).map((format) =>
    readPalette(encodePalette(palette, format), quietly),
  ),
);
for (const mapping of every<DitherOptions["mapping"]>({ clip: 0, panel: 0 }))
  print(mapping, hash(dither(photo, { mask, palette, mapping, solidText: true }).data));
const small = ditherRgb565(photo, { mask });
for (const byteOrder of every<Packing["byteOrder"]>({ little: 0, big: 0 }))
  print(byteOrder, hash(encodeImage(small, "bin", { rgb565: true, byteOrder })));
print("print size", [pixelsFor("2in", 300), hash(encodeImage({ ...photo, dpi: 300 }, "bmp"))]);
print("turned", [
  hash(adjustPhoto(photo, { rotate: 90 }).data),
  hash(adjustPhoto(photo, { rotate: "auto", size: [8, 12] }).data),
]);

// The names of presets are only ever given, so a release may add to them.
const DITHER_PRESETS = ["spectra-6", "e-paper-red", "e-paper", "thermal", "laser", "pixel-art"] as const;
for (const preset of DITHER_PRESETS) {
  const options: DitherPhotoOptions = { preset, width: 24, ...(preset !== "laser" && { mask: maskFile }) };
  print(preset, hash(await ditherPhoto(photoFile, { ...options, format: "bin" }, quietly)));
}
const picture = await ditherPhoto(new Blob([photoFile]), { mask, colours: 3 }, quietly);
print("dither photo", [picture.kind, picture.palette?.colours, hash(picture.data)]);

for (const preset of ["screen", "print", "plotter"] as const) {
  const options: StipplePhotoOptions = { preset, count: 60 };
  const dots = await stipplePhoto(photoFile, { ...options, format: undefined }, quietly);
  print(preset, [stipplePresets[preset].method, hash(dots.coordinates)]);
}

// Meshes

const WRAPS = every<NonNullable<MeshTexture["wrap"]>[number]>({ repeat: 0, mirror: 0, clamp: 0 });
const parts: MeshPart[] = [
  { name: "wall", material: { name: "paint", colour: [1, 0, 0] } },
  { name: "roof", otherNames: ["top"], material: { texture: { image: photo, wrap: WRAPS.slice(1) } } },
];
const mesh: Mesh = {
  positions: [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1],
  indices: [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3],
  uvs: [0, 0, 1, 0, 0, 1, 1, 1],
  parts,
  faceParts: [0, 0, 0, 1],
};
for (const uvOrigin of every<Mesh["uvOrigin"]>({ top: 0, bottom: 0 })) {
  const points = surface({ mesh: { ...mesh, uvOrigin }, count: 40, materials: true, density: photo });
  print(uvOrigin, [hash(points.coordinates), points.classes?.names, hash(points.surface.colours ?? text(""))]);
}
const filling: InsideMeshOptions = { mesh, count: 30, seed: 1 };
print("inside", [hash(insideMesh(filling).coordinates), hash(insideMeshAlone({ mesh, radius: 0.2 }).coordinates)]);
print("part", hash(surface({ mesh, part: "top", radius: 0.2 }).coordinates));
const along = (axis: number) => (index: number) => mesh.positions[3 * index + axis];
const position = { count: 3, itemSize: 3, getX: along(0), getY: along(1), getZ: along(2) };
print("geometry", hash(surface({ mesh: { attributes: { position }, index: null }, count: 10 }).coordinates));
const model = text("mtllib paint.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl red\nf 1 2 3\n");
const beside = { "paint.mtl": text("newmtl red\nKd 1 0 0\n") };
const sampled = await sampleMesh(model, { count: 5, materials: true, beside }, quietly);
print("model", [hash(sampled.coordinates), sampled.classes?.names, [...(sampled.surface?.colours ?? [])].slice(0, 3)]);
print("weights", [...decodeWeights(text("0.5\n1\n0\n"))]);

// Thinning

const spacing: ThinOptions = { radius: 0.2, seed: 1 };
const kept: ThinnedPoints = thin(samples, spacing);
print("thin", [hash(kept.indices), hash(kept.coordinates), Object.keys(thinOptions).includes("geographic")]);
print("flat", [...thinAlone({ coordinates: samples.coordinates, dimensions: 2 }, { count: 5 }).indices]);
const places = text("name,longitude,latitude\nMill,2.5,48.9\nPond,2.501,48.9\nWell,2.3,48.4\n");
const thinned = await thinCloud(places, { radius: "1km" }, quietly);
print("places", [[...thinned.indices], thinned.attributes?.map(({ name, values }) => [name, Array.from(values)])]);
print("attributes", decodePoints(places, { attributes: true, ...quietly }).attributes?.[0].name);

// The other calls that take a file, and the worker

const tile = Buffer.concat([...encodePoints(progressive({ size: 16 }), "json")]);
print("scatter", hash((await scatterObjects(tile, { region: [0, 0, 20, 20], spacing: 3 }, quietly)).coordinates));
print("threshold", hash(await thresholdMask(maskFile, { level: 0.1, format: "csv" }, quietly)));
const KINDS = every<FileAnalysis["kind"]>({ mask: 0, points: 0, progressive: 0, dither: 0, frames: 0 });
const against: AnalyzeFileOptions = { against: photoFile };
print("analyze", [
  KINDS.length,
  (await analyzeFile(maskFile)).kind,
  (await analyzeFile(encodeImage(picture, "png"), { ...against, format: undefined })).kind,
  (await analyzeFile(maskFile, { format: "csv" })).length > 0,
]);
print("worker", [
  hash((await worker.voidAndCluster({ size: 16, seed: 2 })).ranks) === hash(mask.ranks),
  hash((await worker.thin(samples, spacing)).indices) === hash(kept.indices),
  hash((await worker.decodePhoto(photoFile)).data) === hash((await decodePhoto(photoFile)).data),
]);

// Presets of plugins

print("presets", [withPreset(tagged, "far", { seed: 1 }), withPreset(tagged, "far", { wide: true })]);
print("tagged", pointCount(tagged.generate(withPreset(tagged, "few"))));
const words = { name: "words.txt", bytes: text("blue noise\n\n") };
print("swatch", (await swatch.run(words, withPreset(swatch, "display"))).packing);

// The commands read this.
writeFileSync(words.name, words.bytes);
