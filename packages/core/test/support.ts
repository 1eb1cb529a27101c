import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { createRandom, setPlane, texelCount } from "../src/index.js";

/** Other people's files, which are not part of this repository. */
export const corpus = process.env.BLUENOISE_CORPUS ?? "";
export const hasCorpus = corpus !== "" && existsSync(corpus);
export const fromCorpus = (path) => new Uint8Array(readFileSync(join(corpus, path)));

export const text = (bytes) => new TextDecoder().decode(bytes);
export const bytes = (string) => new TextEncoder().encode(string);

/** A texture of white noise. */
export function shuffledTexture(shape, channels = 1, layers = 1) {
  const texels = texelCount(shape);
  const texture = { kind: "texture", shape, channels, layers, ranks: new Uint32Array(texels * channels * layers) };
  const random = createRandom(texels);
  for (let layer = 0; layer < layers; layer++) {
    for (let channel = 0; channel < channels; channel++) {
      const keys = Array.from({ length: texels }, () => random.float());
      setPlane(
        texture,
        { layer, channel },
        Uint32Array.from(keys.keys()).sort((a, b) => keys[a] - keys[b]),
      );
    }
  }
  return texture;
}

export function textures({ minAxes = 1, maxAxes = 4, maxChannels = 4, maxLayers = 1, minLength = 1 } = {}) {
  return fc
    .tuple(
      fc.array(fc.integer({ min: minLength, max: 7 }), { minLength: minAxes, maxLength: maxAxes }),
      fc.integer({ min: 1, max: maxChannels }),
      fc.integer({ min: 1, max: maxLayers }),
    )
    .map((layout) => shuffledTexture(...layout));
}

/** A file with a few bytes changed, or cut short. */
export function damagedCopies(file) {
  const place = fc.oneof(fc.nat(Math.min(file.length - 1, 130)), fc.nat(file.length - 1));
  const changed = fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 4 }).map((changes) => {
    const copy = Uint8Array.from(file);
    for (const [at, value] of changes) copy[at] = value;
    return copy;
  });
  return fc.oneof(
    changed,
    place.map((length) => file.subarray(0, length)),
  );
}
