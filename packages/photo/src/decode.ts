import {
  InputError,
  option,
  parseOptions,
  withHints,
  type Image,
  type OptionsInput,
  type RunOptions,
} from "@bluenoise/core";
import { asBytes, startProgress, upright } from "@bluenoise/core/kit";
import { damaged, textAt, type Stored, type Tell } from "./codecs/stored.js";
import { convertDescribed } from "./colour/described.js";

/** The schema of the options, for apps that offer them. */
export const decodeOptions = withHints(
  {
    profile: option.flag("Whether the file's colour profile or gamma is applied", { default: true }),
    plainJpeg: option.checked("Read JPEG as decodeImage does, which is slower and rounds otherwise", {
      isValid: (value): value is boolean => typeof value === "boolean",
      form: "code",
      expected: "true or false",
    }),
  },
  { profile: { label: "Colour profile", advanced: true } },
);

interface Codec {
  decode(bytes: Uint8Array, tell: Tell, prefersPlain: boolean): Stored | Promise<Stored>;
}

const pnm: Codec = { decode: async (bytes) => ({ image: (await import("@bluenoise/core/files")).decodeImage(bytes) }) };

/** Each format's name, how its files start, and its codec, which loads when it is first needed. */
const FORMATS: [string, RegExp, () => Promise<Codec>][] = [
  ["PNG", /^\x89PNG/, () => import("./codecs/png.js")],
  ["JPEG", /^\xff\xd8\xff/, () => import("./codecs/jpeg.js")],
  ["WebP", /^RIFF.{4}WEBP/s, () => import("./codecs/webp.js")],
  ["AVIF", /^.{4}ftyp(.{4})*?avi[fs]/s, () => import("./codecs/avif.js")],
  ["GIF", /^GIF8[79]a/, () => import("./codecs/gif.js")],
  ["TIFF", /^(II\*\0|MM\0\*)/, () => import("./codecs/tiff.js")],
  ["BMP", /^BM.{13}\0\0\0/s, () => import("./codecs/bmp.js")],
  ["PGM or PPM", /^P[2356][\s#]/, async () => pnm],
];

const UNREAD: [string, RegExp][] = [
  // Its decoders are under the LGPL, and HEVC under patents that need a licence.
  [
    "HEIC, as iPhones take, which is not read. Export it as JPEG, or run: sips -s format jpeg in.heic --out out.jpg (macOS), or: magick in.heic out.jpg",
    /^.{4}ftyp(hei[cxms]|hev[cx]|m[is]f1)/s,
  ],
  ["JPEG XL, which is not read; save it as PNG or JPEG", /^\xff\n|^.{4}JXL /s],
  ["BigTIFF, which is not read; save it as PNG", /^(II\+\0|MM\0\+)/],
  ["a Photoshop file, which is not read; export it as PNG", /^8BPS/],
  ["a drawing or a document, and not a picture of pixels; export it as PNG", /^(%PDF|\s*<(\?xml|svg))/],
];

/** Whether these bytes start as a picture does that `decodePhoto` reads. */
export function isPhoto(bytes: Uint8Array | ArrayBufferLike): boolean {
  return FORMATS.some(([, start]) => start.test(textAt(asBytes(bytes), 0, 64)));
}

/**
 * Reads PNG, JPEG, WebP, AVIF, GIF, TIFF, BMP, PGM or PPM, upright and in sRGB. `profile: false` gives the stored values.
 *
 * @example
 * const photo = await decodePhoto(await file.arrayBuffer());
 */
export async function decodePhoto(
  content: Uint8Array | ArrayBufferLike,
  options?: OptionsInput<typeof decodeOptions>,
  run: RunOptions = {},
): Promise<Image> {
  const { profile: converts, plainJpeg = false } = parseOptions(decodeOptions, options);
  const { finish } = startProgress(run);
  const tell: Tell = (message) => run.onMessage?.(message);
  const { image, profile, exponent, primaries, orientation = 1 } = await readStored(asBytes(content), tell, plainJpeg);
  if (converts && profile) {
    const isDone = await (await import("./colour/profile.js")).convertByProfile(image, profile).catch(() => false);
    if (!isDone) tell("Its colour profile is damaged or does not suit it, so the colours are taken as sRGB.");
  } else if (converts) {
    convertDescribed(image, exponent, primaries);
  }
  const { width, height, channels, data } = upright(image, orientation);
  return finish({ width, height, channels, data });
}

async function readStored(bytes: Uint8Array, tell: Tell, prefersPlain: boolean): Promise<Stored> {
  const start = textAt(bytes, 0, 64);
  const [name, , load] = FORMATS.find(([, pattern]) => pattern.test(start)) ?? [];
  if (!name || !load) {
    const [known] = UNREAD.find(([, pattern]) => pattern.test(start)) ?? [];
    const names = FORMATS.map(([each]) => each).join(", ");
    throw new InputError(
      `The file is ${known ?? `${bytes.length ? "in no known format" : "empty"}; a picture is ${names}`}.`,
    );
  }
  const codec = await load();
  try {
    return await codec.decode(bytes, tell, prefersPlain);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const isOwnWords = error instanceof Error && error.constructor === Error;
    throw damaged(name, isOwnWords ? error.message.replace(/\.$/, "").slice(0, 80) : "");
  }
}
