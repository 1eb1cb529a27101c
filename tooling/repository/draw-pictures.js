// Redraws every picture in docs/pictures/.

import { mkdirSync, writeFileSync } from "node:fs";
import { encodePng } from "@bluenoise/core/png";
import { voidAndCluster } from "@bluenoise/void-and-cluster";

const folder = new URL("../../docs/pictures/", import.meta.url);
mkdirSync(folder, { recursive: true });

function saveGrey(name, width, height, greyAt) {
  const data = new Uint8Array(width * height).map((_, i) => greyAt(i % width, Math.floor(i / width)));
  writeFileSync(new URL(name, folder), encodePng({ width, height, channels: 1, data }));
}

const { ranks } = voidAndCluster({ size: 128, seed: 1 });
const mask = (x, y) => ranks[((y >> 1) % 128) * 128 + ((x >> 1) % 128)] / ranks.length;
saveGrey("void-and-cluster.png", 880, 192, (x, y) => {
  if (x < 192) return 256 * mask(x, y);
  const ramp = ((x >> 1) - 100) / 340;
  return x < 200 || mask(x, y) < ramp * ramp * (3 - 2 * ramp) ? 255 : 0;
});
