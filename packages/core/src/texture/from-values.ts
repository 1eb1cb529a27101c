import { badOption, InputError } from "@bluenoise/internal/errors";
import { shuffledIndices } from "@bluenoise/internal/shuffle";
import { createRandom } from "../random.js";
import type { Image, Texture, TextureLayout } from "../results.js";
import { createTexture, texelCount } from "./layout.js";

/** A counting sort with up to this many keys is cheap, and it covers every 16-bit value. */
const FEW_KEYS = 65536;
/** In a mask with fewer texels, a channel may be constant or equal to another by chance. */
const LEAST_TEXELS_TO_JUDGE = 16;

/**
 * Ranks the values of each plane. Equal values, as an 8-bit file has them, take their ranks in a fixed random order:
 * the order of the rows would show as a sweep. Quantizing the result again gives back any values that we wrote.
 */
export function textureFromValues(layout: TextureLayout, values: ArrayLike<number>): Texture {
  const texture = createTexture(layout);
  if (values?.length !== texture.ranks.length) throw badOption("values", `${texture.ranks.length} numbers`, values);
  const { channels, layers } = texture;
  const texels = texelCount(texture.shape);
  const random = createRandom(0);
  const order = shuffledIndices(texels, (limit) => random.below(limit));
  for (let layer = 0; layer < layers; layer++) {
    for (let channel = 0; channel < channels; channel++) {
      const start = layer * texels * channels + channel;
      // A counting sort. The values of a large one-channel image serve as its keys, which spares a copy.
      const { keys, keyCount } =
        channels === 1 && texels > FEW_KEYS && (values instanceof Uint8Array || values instanceof Uint16Array)
          ? { keys: values.subarray(start, start + texels), keyCount: 256 ** values.BYTES_PER_ELEMENT }
          : sortKeys(texels, (texel) => values[start + texel * channels]);
      const nextRank = new Uint32Array(keyCount + 1);
      for (let texel = 0; texel < texels; texel++) nextRank[keys[texel] + 1]++;
      for (let key = 0; key < keyCount; key++) nextRank[key + 1] += nextRank[key];
      for (let i = 0; i < texels; i++) texture.ranks[start + order[i] * channels] = nextRank[keys[order[i]]]++;
    }
  }
  return texture;
}

export function textureFromImage({ source, ...image }: Image & Pick<Texture, "source">): Texture {
  const { width, height, channels, data } = withoutFillerChannels(image);
  return { ...textureFromValues({ shape: [width, height], channels, layers: 1 }, data), ...(source && { source }) };
}

/** Whole numbers below `keyCount` that sort as the values do. Values that are small whole numbers are their own keys. */
function sortKeys(count: number, valueAt: (index: number) => number): { keys: Uint32Array; keyCount: number } {
  const keys = new Uint32Array(count);
  const limit = Math.max(count, FEW_KEYS);
  let keyCount = 0;
  for (let i = 0; i < count; i++) {
    keys[i] = valueAt(i);
    if (keys[i] !== valueAt(i) || keys[i] >= limit)
      return { keys: positionsWhenSorted(keys, valueAt), keyCount: count };
    if (keys[i] >= keyCount) keyCount = keys[i] + 1;
  }
  return { keys, keyCount };
}

/** For each value, how many values are smaller. */
function positionsWhenSorted(keys: Uint32Array, valueAt: (index: number) => number): Uint32Array {
  const sorted = Float64Array.from(keys, (_, i) => valueAt(i)).sort();
  if (Number.isNaN(sorted.at(-1))) throw new InputError("The mask holds NaN, which has no rank.");
  return keys.map((_, i) => {
    const value = valueAt(i);
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (sorted[middle] < value) low = middle + 1;
      else high = middle;
    }
    return low;
  });
}

/**
 * Drops the channels that hold no noise of their own. Christoph Peters' 8-bit masks, for one, are padded to RGBA with
 * constants or with copies of red.
 */
export function withoutFillerChannels(image: Image): Image {
  const { width, height, channels, data } = image;
  const isNoise = (channel: number): boolean => {
    let [varies, differs] = [false, channel === 0];
    for (let at = 0; at < data.length && !(varies && differs); at += channels) {
      varies ||= data[at + channel] !== data[channel];
      differs ||= data[at + channel] !== data[at];
    }
    return varies && differs;
  };
  const kept = [0, 1, 2, 3].filter(
    (channel) => channel < channels && (width * height < LEAST_TEXELS_TO_JUDGE || isNoise(channel)),
  );
  if (kept.length === channels) return image;
  if (kept.length === 0) kept.push(0);
  const values = data.slice(0, width * height * kept.length);
  for (let i = 0; i < values.length; i++)
    values[i] = data[Math.floor(i / kept.length) * channels + kept[i % kept.length]];
  return { width, height, channels: kept.length, data: values };
}
