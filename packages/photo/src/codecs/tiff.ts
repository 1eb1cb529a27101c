// UTIF unpacks the strips and tiles. What the samples mean is worked out here, since it passes over what it does not know.

import { InputError, type Image } from "@bluenoise/core";
import { checkImageSize } from "@bluenoise/core/kit";
import UTIF from "utif2";
import { damaged, type Stored, type Tell } from "./stored.js";
import { firstDirectory, ORIENTATION } from "./tiff-tags.js";

const TAG = {
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  meaning: 262,
  samples: 277,
  planar: 284,
  map: 320,
  extra: 338,
  format: 339,
  profile: 34675,
};
const [STRIPS, TILES] = [
  [273, 279],
  [324, 325],
];
const [WHITE_IS_ZERO, BLACK_IS_ZERO, RGB, PALETTE, CMYK, YCBCR] = [0, 1, 2, 3, 5, 6];
/** None, three kinds of fax, LZW, JPEG, Deflate under two numbers, and PackBits. */
const COMPRESSIONS = [1, 2, 3, 4, 5, 7, 8, 32946, 32773];
const JPEG = 7;

type Tags = Map<number, number[]>;

export function decode(bytes: Uint8Array, tell: Tell): Stored {
  const { tags, hasMore } = firstDirectory(bytes);
  const one = (tag: number, otherwise = 1): number => tags.get(tag)?.[0] ?? otherwise;
  const [width, height, bits, samples, compression] = [
    one(TAG.width, 0),
    one(TAG.height, 0),
    one(TAG.bits),
    one(TAG.samples),
    one(TAG.compression),
  ];
  const meaning = compression === JPEG && one(TAG.meaning) === YCBCR ? RGB : one(TAG.meaning, WHITE_IS_ZERO);
  const colours = meaning === CMYK ? 4 : meaning === RGB ? 3 : 1;
  checkImageSize("TIFF", width, height);
  if (tags.has(322)) checkImageSize("TIFF's tile", one(322), one(323));
  const unread =
    (!COMPRESSIONS.includes(compression) && `compression ${compression}`) ||
    (![WHITE_IS_ZERO, BLACK_IS_ZERO, RGB, PALETTE, CMYK].includes(meaning) && `colour model ${meaning}`) ||
    ((![1, 2, 4, 8, 16].includes(bits) || one(TAG.format) !== 1) && `signed, fractional or ${bits}-bit samples`) ||
    ((samples < colours || samples > 8) && `${samples} samples in a pixel`);
  if (unread) throw new InputError(`The TIFF has ${unread}, which is not read; save it as PNG.`);
  if (hasMore) tell("The TIFF has several pages, and the first was read.");
  if (meaning === CMYK) tell("The TIFF is CMYK, and its colours are only estimated; save it as RGB for true ones.");

  const planes = one(TAG.planar) === 2 ? samples : 1;
  const unpacked = Array.from({ length: planes }, (_, plane) => unpack(bytes, tags, plane, planes));
  const rowBytes = Math.ceil((width * bits * samples) / planes / 8);
  if (unpacked.some(({ length }) => length < rowBytes * height)) throw damaged("TIFF");
  const sampleAt = (x: number, y: number, sample: number): number => {
    const data = unpacked[planes > 1 ? sample : 0];
    const bit = (planes > 1 ? x : x * samples + sample) * bits;
    const at = y * rowBytes + (bit >> 3);
    return bits === 16 ? data[at] + 256 * data[at + 1] : (data[at] >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
  };
  const profile = meaning === CMYK ? undefined : tags.get(TAG.profile);
  return {
    image: interpret(
      {
        width,
        height,
        bits,
        meaning,
        colours,
        alpha: samples > colours ? one(TAG.extra, 2) : 0,
        map: tags.get(TAG.map) ?? [],
      },
      sampleAt,
    ),
    profile: profile && Uint8Array.from(profile),
    orientation: one(ORIENTATION),
  };
}

function unpack(bytes: Uint8Array, tags: Tags, plane: number, planes: number): Uint8Array {
  const own = new Map(tags).set(TAG.samples, [(tags.get(TAG.samples)?.[0] ?? 1) / planes]).set(TAG.planar, [1]);
  own.set(TAG.bits, new Array(own.get(TAG.samples)?.[0]).fill(tags.get(TAG.bits)?.[0] ?? 1));
  const [starts, lengths] = (tags.has(TILES[0]) ? TILES : STRIPS).map((tag) => {
    const all = tags.get(tag) ?? [];
    return own
      .set(tag, all.slice((plane * all.length) / planes, ((plane + 1) * all.length) / planes))
      .get(tag) as number[];
  });
  if (starts.length === 0 || starts.some((start, at) => !(start + lengths[at] <= bytes.length))) throw damaged("TIFF");
  const directory = Object.fromEntries([...own].map(([tag, values]) => [`t${tag}`, values])) as unknown as UTIF.IFD;
  UTIF.decodeImage(bytes.slice().buffer as ArrayBuffer, directory);
  return directory.data;
}

interface Layout {
  width: number;
  height: number;
  bits: number;
  meaning: number;
  colours: number;
  /** 0 for none, 1 where the colours have been multiplied by it, and 2 where they have not. */
  alpha: number;
  map: number[];
}

function interpret(
  { width, height, bits, meaning, colours, alpha, map }: Layout,
  sampleAt: (x: number, y: number, sample: number) => number,
): Image {
  const [most, white] = [(1 << bits) - 1, bits === 16 ? 65535 : 255];
  const shown = meaning <= BLACK_IS_ZERO ? 1 : 3;
  const channels = shown + (alpha ? 1 : 0);
  const data = new (bits === 16 ? Uint16Array : Uint8Array)(width * height * channels);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const opacity = alpha ? sampleAt(x, y, colours) / most : 1;
      for (let channel = 0; channel < shown; channel++) {
        const sample = sampleAt(x, y, meaning === PALETTE ? 0 : channel);
        let value = meaning === PALETTE ? map[(channel << bits) + sample] / 65535 : sample / most;
        if (meaning === WHITE_IS_ZERO) value = 1 - value;
        else if (meaning === CMYK) value = (1 - value) * (1 - sampleAt(x, y, 3) / most);
        data[to++] = white * (alpha === 1 && opacity > 0 ? Math.min(1, value / opacity) : value) + 0.5;
      }
      if (alpha) data[to++] = white * opacity + 0.5;
    }
  }
  return { width, height, channels, data };
}
