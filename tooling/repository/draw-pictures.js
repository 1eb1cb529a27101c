// Redraws every picture in docs/pictures/.

import { mkdirSync, writeFileSync } from "node:fs";
import { bestCandidate } from "@bluenoise/best-candidate";
import { colouredMask } from "@bluenoise/coloured-mask";
import { createDomain, createRandom, progressiveImage } from "@bluenoise/core";
import { encodePng, encodePointsPng } from "@bluenoise/core/png";
import { dither } from "@bluenoise/dither";
import { poissonDisk } from "@bluenoise/poisson-disk";
import { progressive } from "@bluenoise/progressive";
import { createScatter } from "@bluenoise/progressive/scatter";
import { sequence } from "@bluenoise/sequence";
import { spectrumMatching, stipple } from "@bluenoise/spectrum-matching";
import { relax } from "@bluenoise/spectrum-matching/relax";
import { surface } from "@bluenoise/surface";
import { thin } from "@bluenoise/thin";
import { vectorMask } from "@bluenoise/vector-mask";
import { TorusGeometry } from "three";
import { voidAndCluster } from "@bluenoise/void-and-cluster";

const folder = new URL("../../docs/pictures/", import.meta.url);
mkdirSync(folder, { recursive: true });

function savePicture(name, width, height, channels, valueAt) {
  const data = new Uint8Array(channels * width * height).map((_, at) => {
    const pixel = Math.floor(at / channels);
    return valueAt(pixel % width, Math.floor(pixel / width), at % channels);
  });
  writeFileSync(new URL(name, folder), encodePng({ width, height, channels, data }));
}

function savePoints(name, points, look) {
  writeFileSync(new URL(name, folder), encodePointsPng(points, look));
}

const { ranks } = voidAndCluster({ size: 128, seed: 1 });
const mask = (x, y) => ranks[((y >> 1) % 128) * 128 + ((x >> 1) % 128)] / ranks.length;
savePicture("void-and-cluster.png", 880, 192, 1, (x, y) => {
  if (x < 192) return 256 * mask(x, y);
  const ramp = ((x >> 1) - 100) / 340;
  return x < 200 || mask(x, y) < ramp * ramp * (3 - 2 * ramp) ? 255 : 0;
});

const coloured = [{ period: 8 }, { colour: "pink" }, { colour: "red" }].map((options) =>
  colouredMask({ size: 192, ...options }),
);
savePicture("coloured-mask.png", 880, 192, 1, (x, y) => {
  const levelOf = ({ ranks }, column) => ranks[192 * y + (column % 192)] / ranks.length;
  if (x < 480) return levelOf(coloured[0], x) < 1 - x / 480 ? 0 : 255;
  const [panel, column] = [Math.floor((x - 480) / 200), ((x - 480) % 200) - 8];
  return column < 0 ? 255 : 256 * levelOf(coloured[1 + panel], column);
});

/** Point sets of the unit square's shape, side by side. */
function savePanels(name, sets, dotSize = 0.014) {
  const coordinates = sets.flatMap(({ coordinates, domain }, panel) =>
    [...coordinates].map((x, i) => (x - domain.origin[i % 2]) / domain.size[i % 2] + (i % 2 ? 0 : 1.08 * panel)),
  );
  const domain = createDomain({ size: [1.08 * sets.length - 0.08, 1] });
  savePoints(name, { domain, coordinates: Float64Array.from(coordinates) }, { dotSize });
}

const fromMiddle = ([x, y]) => Math.hypot(x - 0.5, y - 0.5);
const star = (outer, inner) =>
  Array.from({ length: 10 }, (_, i) =>
    [Math.sin, Math.cos].map((wave) => 0.5 - (i % 2 ? inner : outer) * wave((i * Math.PI) / 5)),
  );
savePanels("poisson-disk.png", [
  poissonDisk({ radius: 0.035 }),
  poissonDisk({ radius: 0.035, method: "dense" }),
  poissonDisk({ radius: (at) => 0.016 + 0.09 * fromMiddle(at) }),
  poissonDisk({ size: 1, radius: 0.02, polygon: [star(0.5, 0.28), star(0.2, 0.1)] }),
]);
savePanels("best-candidate.png", [
  ...[64, 256, 1024].map((count) => bestCandidate({ count })),
  bestCandidate({ count: 1024, wrap: false, density: (at) => (1 + Math.cos(20 * fromMiddle(at))) ** 2 }),
]);

const samples = sequence({ count: 1024 });
savePanels("sequence.png", [
  ...[64, 256, 1024].map((count) => ({ ...samples, coordinates: samples.coordinates.subarray(0, 2 * count) })),
  sequence({ count: 1024, values: "disk" }),
]);

const forest = createScatter(progressiveImage(progressive({ size: 256, seed: 1 }))).place(
  { x: -100, y: 0, width: 240, height: 70 },
  [
    { name: "tree", spacing: 12, clearance: 3.5, suppress: (x) => x > 60 },
    { name: "bush", spacing: 5 },
    { name: "grass", spacing: (x) => 3.2 + x / 60 },
  ],
);
savePoints("scatter.png", forest, { dotSize: 1.1 });

/** A lit ball on a pale ground, as RGB. */
function ball(side) {
  const data = new Uint8Array(3 * side * side).map((_, i) => {
    const [x, y] = [Math.floor(i / 3) % side, Math.floor(i / 3 / side)].map(
      (pixel) => (2.4 * (pixel + 0.5)) / side - 1.2,
    );
    const z = Math.sqrt(1 - x * x - y * y);
    if (Number.isNaN(z)) return 255 * (1 - 0.75 * Math.exp(-2 * (x - 0.3) ** 2 - 30 * (y - 0.9) ** 2));
    const lit = Math.max(0, -0.45 * x - 0.6 * y + 0.66 * z);
    return Math.min(255, [235, 150, 70][i % 3] * (0.2 + 0.8 * lit) + 170 * lit ** 30);
  });
  return { width: side, height: side, data };
}

const dithered = [{ grey: true }, {}, { palette: "#1a1c2c,#b13e53,#ffcd75,white" }].map(
  (options) => dither(ball(280), { mask: voidAndCluster({ size: 128 }), ...options }).data,
);
savePicture("dither.png", 840, 280, 4, (x, y, part) => dithered[Math.floor(x / 280)][4 * (280 * y + (x % 280)) + part]);

savePanels(
  "spectrum-matching.png",
  [{ target: "ccvt" }, { target: "green" }, { target: "pink" }, { target: "green", stretch: 4, angle: 45 }].map(
    (options) => spectrumMatching({ count: 1000, ...options }),
  ),
  0.012,
);
savePanels("relax.png", [
  relax({ count: 256 }),
  relax({ count: 1024 }),
  relax({ count: 1024, wrap: false, density: (at) => fromMiddle(at) ** 2 }),
]);
const stippled = stipple(ball(400), { method: "relax", count: 9000, linear: false });
savePoints("stipple.png", stippled, { dotSize: stippled.dotSize });

const vectors = ["square", "sphere", "cosine"].map((values) => vectorMask({ size: 64, values }));
savePicture("vector-mask.png", 800, 256, 3, (x, y, part) => {
  if (x % 272 >= 256) return 255;
  const { data, channels } = vectors[Math.floor(x / 272)];
  return part < channels ? 256 * data[((y >> 2) * 64 + ((x % 272) >> 2)) * channels + part] : 0;
});

const torus = new TorusGeometry(1, 0.4, 64, 128).rotateX(-0.75);
const onTorus = surface({
  mesh: { positions: torus.attributes.position.array, indices: torus.index.array },
  count: 9000,
});
const facing = onTorus.coordinates.filter((_, i) => i % 3 < 2 && onTorus.surface.normals[i - (i % 3) + 2] > 0);
const roundTorus = createDomain({ origin: [-2.2, -1.2], size: [4.4, 2.4] });
savePoints("surface.png", { domain: roundTorus, coordinates: facing }, { dotSize: 0.018, yUp: true });

// A scanner on a tripod sweeps the ground in rings, which lie closest together round its own feet.
const jitter = createRandom(1);
const scanned = Array.from({ length: 60_000 }, (_, index) => {
  const distance = 0.15 * Math.tan(0.3 + (1.12 * Math.floor(index / 400)) / 150) + 0.004 * jitter.float();
  const angle = (2 * Math.PI * ((index % 400) + jitter.float())) / 400;
  return [distance * Math.cos(angle), distance * Math.sin(angle)];
});
const thinned = Array.from(thin(scanned, { radius: 0.035 }).indices, (index) => scanned[index]);
const sideBySide = [...scanned, ...thinned.map(([x, y]) => [x + 2.2, y])];
const roundScans = createDomain({ origin: [-1.1, -1.1], size: [4.4, 2.2] });
savePoints("thin.png", { domain: roundScans, coordinates: sideBySide.flat() }, { dotSize: 0.011 });
