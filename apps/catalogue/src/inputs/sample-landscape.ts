import { createRandom, type Image } from "@bluenoise/core";

const [WIDTH, HEIGHT, SHORE] = [720, 480, 310];
const SUN = { x: 478, y: 168, radius: 40 };
/** From far to near: the mean height of each ridge, how rugged it is, and its colour. */
const RIDGES = [
  { height: 104, rugged: 95, colour: [172, 136, 170] },
  { height: 64, rugged: 80, colour: [112, 92, 146] },
  { height: 24, rugged: 46, colour: [54, 56, 104] },
];
/** Each pine's place and height. */
const PINES = [
  [34, 300],
  [104, 236],
  [162, 160],
  [208, 96],
  [672, 150],
  [708, 200],
];
const SHADOW = [14, 22, 40];

type Colour = number[];

const clamp = (share: number): number => Math.max(0, Math.min(1, share));
const mix = (from: Colour, to: Colour, share: number): Colour => {
  const part = clamp(share);
  return part > 0 ? from.map((value, channel) => value + (to[channel] - value) * part) : from;
};

const random = createRandom(5);
const KNOTS = Array.from({ length: 256 }, () => random.float() - 0.5);

/** Rough, from about −0.5 to 0.5. */
function wobble(at: number, octaves: number): number {
  let sum = 0;
  for (let octave = 0, scale = 1; octave < octaves; octave++, scale *= 2) {
    const knot = Math.floor(at * scale);
    const [from, to] = [0, 1].map((step) => KNOTS[(knot + step + 37 * octave) & 255]);
    sum += (from + (to - from) * (at * scale - knot)) / scale;
  }
  return sum;
}

/** A lake at sunset: long gradients, which show banding, and hard edges, which show sharpness. */
export function sampleLandscape(): Image {
  const crests = RIDGES.map(({ height, rugged }, ridge) =>
    Array.from({ length: WIDTH }, (_, x) => SHORE - height - rugged * wobble(x / 130 + 21.3 * ridge, 5)),
  );
  const above = (x: number, y: number): Colour => {
    const fromSun = Math.hypot(x - SUN.x, y - SUN.y);
    let colour = mix(mix([86, 130, 196], [244, 176, 160], y / 150), [255, 232, 176], (y - 130) / 90);
    colour = mix(colour, [255, 240, 206], 0.9 * Math.exp(-(fromSun - SUN.radius) / 75));
    colour = mix(colour, [255, 255, 255], SUN.radius - fromSun);
    RIDGES.forEach((ridge, index) => {
      const depth = y - crests[index][x];
      if (depth > 0) colour = mix(colour, mix(ridge.colour, [244, 200, 186], depth / (130 + 70 * index)), depth);
    });
    return colour;
  };
  const data = new Uint8ClampedArray(3 * WIDTH * HEIGHT);
  for (let y = 0; y < HEIGHT; y++) {
    const near = (y - SHORE) / (HEIGHT - SHORE);
    const ripple = Math.round((6 + 40 * near) * wobble(y / 2.2, 2));
    for (let x = 0; x < WIDTH; x++) {
      const mirrored = Math.max(0, Math.min(WIDTH - 1, x + ripple));
      const colour =
        y < SHORE ? above(x, y) : mix(above(mirrored, SHORE - 1.25 * (y - SHORE)), [40, 70, 120], 0.14 + 0.3 * near);
      data.set(mix(colour, SHADOW, foreground(x, y)), 3 * (y * WIDTH + x));
    }
  }
  return { width: WIDTH, height: HEIGHT, channels: 3, data };
}

/** How much of a pixel the near bank and its pines cover. */
function foreground(x: number, y: number): number {
  const bank = (at: number): number => HEIGHT + 8 - 70 * clamp(1 - at / 330) ** 0.7 - 46 * clamp((at - 590) / 130);
  let cover = y > HEIGHT - 80 ? y - bank(x) - 8 * wobble(x / 14, 3) : 0;
  for (const [trunk, height] of PINES) {
    if (Math.abs(x - trunk) > 0.3 * height) continue;
    const down = (y - bank(trunk) + height) / height;
    if (down < 0) continue;
    const boughs = down < 0.9 ? 0.2 * height * down * (0.6 + 0.4 * ((down * 11) % 1) + 0.25 * wobble(y / 3 + x, 1)) : 0;
    cover = Math.max(cover, Math.max(boughs, 0.014 * height * down) - Math.abs(x - trunk));
  }
  return cover;
}
