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
import { textAt } from "@bluenoise/internal/bytes";
import { isPnm } from "@bluenoise/internal/images/pnm-signature";
import { damaged, type Stored, type Warn } from "./codecs/stored.js";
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
  {
    profile: {
      label: "Colour profile",
      advanced: true,
      whenOff: "Ignore the file's colour profile or gamma, and take its values as sRGB",
    },
  },
);

interface Codec {
  decode(bytes: Uint8Array, warn: Warn, plainJpeg: boolean): Stored | Promise<Stored>;
}

interface Format {
  name: string;
  matches(bytes: Uint8Array): boolean;
  /** A codec loads when it is first needed. */
  load(): Promise<Codec>;
}

const pnm: Codec = { decode: async (bytes) => ({ image: (await import("@bluenoise/core/files")).decodeImage(bytes) }) };

// The annotation lets a bundler drop FORMATS, and every codec with it, from a program that decodes nothing.
/* @__NO_SIDE_EFFECTS__ */
function startsLike(signature: RegExp): Format["matches"] {
  return (bytes) => signature.test(textAt(bytes, 0, 64));
}

const FORMATS: Format[] = [
  { name: "PNG", matches: startsLike(/^\x89PNG/), load: () => import("./codecs/png.js") },
  { name: "JPEG", matches: startsLike(/^\xff\xd8\xff/), load: () => import("./codecs/jpeg.js") },
  { name: "WebP", matches: startsLike(/^RIFF.{4}WEBP/s), load: () => import("./codecs/webp.js") },
  { name: "AVIF", matches: startsLike(/^.{4}ftyp(.{4})*?avi[fs]/s), load: () => import("./codecs/avif.js") },
  { name: "GIF", matches: startsLike(/^GIF8[79]a/), load: () => import("./codecs/gif.js") },
  { name: "TIFF", matches: startsLike(/^(II[*+]\0|MM\0[*+])/), load: () => import("./codecs/tiff.js") },
  { name: "BMP", matches: startsLike(/^BM.{13}\0\0\0/s), load: () => import("./codecs/bmp.js") },
  { name: "PBM, PGM or PPM", matches: isPnm, load: async () => pnm },
];

/** Formats that are known but not read: what to tell the user, and how their files start. */
const UNREAD: [string, RegExp][] = [
  // Its decoders are under the LGPL, and HEVC under patents that need a licence.
  [
    "HEIC, as iPhones take, which is not read. Export it as JPEG, or run: sips -s format jpeg in.heic --out out.jpg (macOS), or: magick in.heic out.jpg",
    /^.{4}ftyp(hei[cxms]|hev[cx]|m[is]f1)/s,
  ],
  ["JPEG XL, which is not read; save it as PNG or JPEG", /^\xff\n|^.{4}JXL /s],
  ["PAM or PFM, which is not read; save it as PNG", /^P[7Ff]\n/],
  ["a Photoshop file, which is not read; export it as PNG", /^8BPS/],
  ["a drawing or a document, and not a picture of pixels; export it as PNG", /^(%PDF|\s*<(\?xml|svg))/],
];

/** Whether these bytes start as a picture does that `decodePhoto` reads. */
export function isPhoto(bytes: Uint8Array | ArrayBufferLike): boolean {
  return FORMATS.some(({ matches }) => matches(asBytes(bytes)));
}

/**
 * Reads PNG, JPEG, WebP, AVIF, GIF, TIFF, BMP, PBM, PGM or PPM, upright and in sRGB. `profile: false` gives the stored values.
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
  const warn: Warn = (message) => run.onMessage?.(message);
  const { image, profile, description, orientation = 1 } = await readStored(asBytes(content), warn, plainJpeg);
  if (converts && profile) {
    const isConverted = await (await import("./colour/profile.js")).convertByProfile(image, profile).catch(() => false);
    if (!isConverted) warn("Its colour profile is damaged or does not suit it, so the colours are taken as sRGB.");
  } else if (converts && description) {
    convertDescribed(image, description);
  }
  const { width, height, channels, data } = upright(image, orientation);
  return finish({ width, height, channels, data });
}

async function readStored(bytes: Uint8Array, warn: Warn, plainJpeg: boolean): Promise<Stored> {
  const format = FORMATS.find(({ matches }) => matches(bytes));
  if (!format) throw unreadFormat(bytes);
  const codec = await format.load();
  try {
    return await codec.decode(bytes, warn, plainJpeg);
  } catch (error) {
    if (error instanceof InputError) throw error;
    // A plain Error is a codec's own account of the file. A RangeError or its like would mean nothing to the user.
    const isExplained = error instanceof Error && error.constructor === Error;
    throw damaged(format.name, isExplained ? error.message.replace(/\.$/, "").slice(0, 80) : "");
  }
}

function unreadFormat(bytes: Uint8Array): InputError {
  const [known] = UNREAD.find(([, signature]) => startsLike(signature)(bytes)) ?? [];
  const names = FORMATS.map(({ name }) => name).join(", ");
  return new InputError(
    `The file is ${known ?? `${bytes.length ? "in no known format" : "empty"}; a picture is ${names}`}.`,
  );
}
