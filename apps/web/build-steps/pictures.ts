// The pictures of the first screen. The product makes each of them, at every build.

import { analyzeMask } from "@bluenoise/analysis";
import type { Entry } from "@bluenoise/catalogue";
import { bayerMask, whiteNoiseMask } from "@bluenoise/catalogue/reference-masks";
import { sampleLandscape } from "@bluenoise/catalogue/sample-landscape";
import {
  createRandom,
  progressiveImage,
  quantize,
  withPreset,
  type Image,
  type PointSet,
  type SamplerPlugin,
} from "@bluenoise/core";
import { encodeImage } from "@bluenoise/core/files";
import { dither } from "@bluenoise/dither";
import { adjustPhoto } from "@bluenoise/photo";
import { poissonDisk } from "@bluenoise/poisson-disk";
import { progressive } from "@bluenoise/progressive";
import { createScatter, spacingMap } from "@bluenoise/progressive/scatter";
import { spectrumMatching, stipple } from "@bluenoise/spectrum-matching";
import { relax } from "@bluenoise/spectrum-matching/relax";
import { vectorMask } from "@bluenoise/vector-mask";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { typedOptions } from "../src/tool.js";
import { areaOf, mapImage } from "../src/views/painted-map.js";
import { greyOf, Scene, texelPicker } from "../src/views/render-scene.js";
import { coloursOf, GROUND, radiusOf } from "../src/views/world-look.js";
import { descriptions, entries, jobs, textsOf } from "./catalogue.js";

const SIZE = [360, 160];
/** More would make the first screen large. */
const MOST_DOTS = 3000;
const [BLUE, NAVY, PALE] = ["#1d5fd6", "#14285c", "#eaf1fd"];

/** Dots to a third of a unit, each as a step from the one before, which is what makes the file small. */
function dots(coordinates: ArrayLike<number>, diameter: number, colour: string): string {
  const places = Array.from({ length: coordinates.length / 2 }, (_, index) =>
    [0, 1].map((axis) => Math.round(3 * coordinates[2 * index + axis])),
  );
  places.sort(([ax, ay], [bx, by]) => (ay >> 3) - (by >> 3) || ax - bx);
  const path = places
    .map(([x, y], index) => `m${x - (places[index - 1]?.[0] ?? 0)} ${y - (places[index - 1]?.[1] ?? 0)}h0`)
    .join("");
  return `<path stroke="${colour}" stroke-width="${(3 * diameter).toFixed(1)}" d="${path}"/>`;
}

function svg([width, height]: number[], paper: string, ...paths: string[]): string {
  const box = `viewBox="0 0 ${3 * width} ${3 * height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${box} stroke-linecap="round"><path fill="${paper}" d="M0 0H9999V9999H0"/>${paths.join("")}</svg>`;
}

/** Dots of one size and colour. */
function dotted(places: ArrayLike<number>, diameter: number, colour: string, paper = PALE, size = SIZE): string {
  return svg(size, paper, dots(places, diameter, colour));
}

/** In 16 greys. */
function greyPng([width, height]: number[], greyAt: (x: number, y: number) => number): Uint8Array {
  const data = new Uint8Array(width * height).map(
    (_, at) => 17 * Math.round(greyAt(at % width, Math.floor(at / width)) / 17),
  );
  return encodeImage({ width, height, channels: 1, data }, "png", { depth: 4 });
}

function world(): string {
  const kinds = [
    { name: "tree", spacing: [6, 40], clearance: 2.4 },
    { name: "bush", spacing: [4, 14], clearance: 1.2 },
    { name: "grass", spacing: [1.9, 5] },
  ];
  const map = mapImage("meadow");
  const classes = kinds.map((kind) => ({
    ...kind,
    spacing: spacingMap(map, areaOf("meadow"), kind.spacing[0], kind.spacing[1]),
  }));
  const placed = createScatter(progressiveImage(progressive())).place(
    { x: -80, y: -40, width: 160, height: 71 },
    classes,
  );
  const layers = coloursOf(kinds.map(({ name }) => name)).map((colour, kind) => {
    const own = placed.coordinates
      .map((x, at) => 2.25 * (x + (at % 2 ? 40 : 80)))
      .filter((_, at) => placed.classes.indices[at >> 1] === kind);
    return dots(own, 4.5 * radiusOf(kinds[kind]), colour);
  });
  return svg(SIZE, GROUND, ...layers.reverse());
}

function mesh(): string {
  const { coordinates, surface } = (entries.find(({ meshOf }) => meshOf) as SamplerPlugin).generate({
    mesh: "torus",
    count: 2600,
  }) as Required<PointSet>;
  const [cosine, sine] = [Math.cos(0.55), Math.sin(0.55)];
  const shades: number[][] = [[], [], []];
  for (let at = 0; at < coordinates.length; at += 3) {
    const [x, y, z] = coordinates.subarray(at);
    const [nx, ny, nz] = surface.normals.subarray(at);
    const isHidden = Array.from({ length: 40 }, (_, step) => 0.1 + step / 15).some(
      (t) => Math.hypot(Math.hypot(x, z + t * cosine) - 1, y + t * sine) < 0.39,
    );
    if (sine * ny + cosine * nz < 0.05 || isHidden) continue;
    const light = -0.4 * nx + 0.85 * ny + 0.3 * nz;
    shades[light > 0.7 ? 2 : light > 0.15 ? 1 : 0].push(180 + 78 * x, 80 - 78 * (cosine * y - sine * z));
  }
  return svg(SIZE, "#101b38", ...shades.map((own, shade) => dots(own, 2.9, ["#3d6fd0", "#86b2ff", "#e6efff"][shade])));
}

function render(): Uint8Array {
  const half = [90, 80];
  const [scene, vectors] = [new Scene(half), vectorMask({ size: 64, values: "disk", frames: 32 })];
  const [white, blue] = [true, false].map((isWhite) =>
    [0, 1].map((frame) => scene.render(vectors, texelPicker(vectors, half[0], frame, isWhite))),
  );
  return greyPng([180, 80], (x, y) =>
    x === 90 ? 255 : greyOf((x < 90 ? white : blue).reduce((sum, light) => sum + light[y * 90 + (x % 90)] / 2, 0)),
  );
}

/** For each card that has no picture of its own: the entry's example, or else its initial. */
export async function examplePictures(): Promise<Record<string, string>> {
  const drawn: Record<string, string> = {};
  for (const [index, entry] of entries.entries()) {
    const name = `${entry.name}-example.svg`;
    if (!jobs.some(({ picture }) => picture === name)) continue;
    const { preset, ...given } = typedOptions(descriptions[index], textsOf(entry.page?.example));
    const options =
      preset && entry.presets
        ? withPreset(entry, preset as string, given)
        : { ...given, ...(preset ? { preset } : {}) };
    const canRun = descriptions[index].options.every((info) => !info.required || info.name in options);
    const initial = `<text x="540" y="330" font-size="260" font-family="sans-serif" text-anchor="middle" fill="${BLUE}">${entry.name[0].toUpperCase()}</text>`;
    drawn[name] = svg(SIZE, PALE, (canRun && (await drawExample(entry, options))) || initial);
  }
  return drawn;
}

async function drawExample(entry: Entry, options: Record<string, unknown>): Promise<string | undefined> {
  if (entry.kind === "texture") {
    const texture = entry.generate(options);
    const [greys, [width, height = 1]] = [quantize(texture), texture.shape];
    const png = greyPng([90, 40], (x, y) => greys[((y % height) * width + (x % width)) * texture.channels]);
    return `<image width="100%" style="image-rendering:pixelated" href="data:image/png;base64,${Buffer.from(png).toString("base64")}"/>`;
  }
  if (entry.kind !== "sampler") return undefined;
  const { coordinates, domain } = await entry.generateAsync(options);
  const { origin, size } = domain;
  const count = Math.min(MOST_DOTS, coordinates.length / size.length);
  const scale = 0.9 * Math.min(SIZE[0] / size[0], SIZE[1] / (size[1] ?? 0));
  const places = Array.from({ length: 2 * count }, (_, at) => {
    const axis = at % 2;
    const fromMiddle = coordinates[(at >> 1) * size.length + axis] - origin[axis] - size[axis] / 2;
    return SIZE[axis] / 2 + scale * (fromMiddle || 0);
  });
  return dots(places, Math.min(4, 70 / Math.sqrt(count)), BLUE);
}

export function pictures(): Record<string, string | Uint8Array> {
  const random = createRandom(3);
  const small = [200, 140];
  const mask = voidAndCluster({ size: 64 });
  const greys = quantize(mask);
  const lake = (size: number[], gamma = 1): Image => adjustPhoto(sampleLandscape(), { size, gamma });
  // A card shows the middle of this, pixel for pixel, since scaling would change its tones.
  const dithered = dither(lake([408, 255]), {
    mask,
    palette: "#10162c,#4a4680,#6f9ad6,#e58f8f,#ffe9bd",
    method: "search",
  });
  const stippled = stipple(lake([720, 320], 1.5), { method: "relax", linear: false, count: 7000 });
  const spectra = [mask, whiteNoiseMask(64), bayerMask(64)].map((each) => analyzeMask(each).pictures.spectrum.data);
  const white = Array.from({ length: 560 }, (_, at) => small[at % 2] * random.float());
  const halved = stippled.coordinates.map((x) => x / 2);
  const apart = poissonDisk({ size: SIZE, radius: ([x]: readonly number[]) => 6 + x / 30, wrap: false });
  const streaks = spectrumMatching({
    size: SIZE,
    count: 1500,
    target: "green",
    centre: 0.3,
    height: 6,
    stretch: 2.5,
    angle: 30,
  });
  return {
    "white.svg": dotted(white, 4, NAVY, PALE, small),
    "blue.svg": dotted(relax({ size: small, count: 280 }).coordinates, 4, BLUE, PALE, small),
    "texture.png": greyPng([120, 54], (x, y) =>
      x < 48 ? greys[y * 64 + x] : greys[y * 64 + (x % 64)] < 255 * ((x - 46) / 76) ** 1.5 ? 255 : 17,
    ),
    "render.png": render(),
    "dither.png": encodeImage({ ...dithered, channels: 4 }, "png", { indexed: true }),
    "stipple.svg": dotted(halved, stippled.dotSize / 2, "#17171c", "#fbf8f1"),
    "points.svg": dotted(apart.coordinates, 4, BLUE),
    "world.svg": world(),
    "mesh.svg": mesh(),
    "spectrum.svg": dotted(streaks.coordinates, 3, "#5b2ea6", "#f4eefb"),
    "check.png": greyPng([216, 96], (x, y) => {
      const [column, row] = [(x % 70) - 6, y - 16];
      return column < 0 || row < 0 || row > 63 || x >= 210 ? 34 : spectra[Math.floor(x / 70)][row * 64 + column];
    }),
  };
}
