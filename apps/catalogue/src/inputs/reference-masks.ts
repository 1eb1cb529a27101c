// What blue noise is compared with.

import { createRandom, type Texture } from "@bluenoise/core";

const maskOf = (side: number, ranks: Uint32Array): Texture => ({
  kind: "texture",
  shape: [side, side],
  channels: 1,
  layers: 1,
  ranks,
});

export function whiteNoiseMask(side: number): Texture {
  const random = createRandom(0);
  const ranks = new Uint32Array(side * side);
  for (let texel = 0; texel < ranks.length; texel++) {
    const other = random.below(texel + 1);
    ranks[texel] = ranks[other];
    ranks[other] = texel;
  }
  return maskOf(side, ranks);
}

/** The side must be a power of two. */
export function bayerMask(side: number): Texture {
  const rankAt = (x: number, y: number, length: number): number =>
    length === 1 ? 0 : (((2 * (x & 1)) ^ (3 * (y & 1))) * length * length) / 4 + rankAt(x >> 1, y >> 1, length / 2);
  return maskOf(
    side,
    new Uint32Array(side * side).map((_, texel) => rankAt(texel % side, Math.floor(texel / side), side)),
  );
}
