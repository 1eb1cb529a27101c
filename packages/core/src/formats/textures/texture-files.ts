import { isPnm } from "@bluenoise/internal/images/pnm-signature";
import { badOption, InputError } from "@bluenoise/internal/errors";
import { bytesOf, startsWith } from "@bluenoise/internal/bytes";
import { firstCharacter } from "@bluenoise/internal/text";
import { padded } from "@bluenoise/internal/padded";
import { asBytes, type Bytes } from "../../arguments.js";
import type { Texture, TextureLayout, VectorTexture } from "../../results.js";
import { checkLayout, checkTextureOrVectors, rankCount } from "../../texture/layout.js";
import { quantize, withQuantizeDefaults } from "../../texture/quantize.js";
import { atlasGrid, inAtlas } from "./atlas.js";
import { dds, DDS_SIGNATURE, readDds } from "./dds.js";
import { fileLayout, fileSuffixes } from "./capacity.js";
import { ranksOf, type RankFormat, type TextureEncodeOptions, type ValueFormat } from "./format.js";
import { decodeTextureJson, json } from "./json.js";
import { decodeTextureKtx2, ktx2 } from "./ktx2.js";
import { decodeTextureNpy, encodeTextureNpy, npy } from "./npy.js";
import { decodeTexturePng, png } from "./png.js";
import { decodeTexturePgm, pgm } from "./pgm.js";
import { decodeTextureRaw, raw } from "./raw.js";
import { textureRecord } from "../record.js";
import { KTX2_SIGNATURE, NPY_SIGNATURE, PNG_SIGNATURE, RAW_SIGNATURE } from "../signatures.js";
import { c, glsl, wgsl, wgslNote } from "./source-code.js";

const bin: ValueFormat = { label: ".bin", axes: 4, layeredAxes: 4, writeValues: ({ values }) => bytesOf(values) };
const FIRST_FORMATS = { png, npy, raw, pgm, ktx2, h: c, c, glsl, wgsl, json };
const FORMATS: Record<AnyTextureFormat, ValueFormat | RankFormat> = { ...FIRST_FORMATS, dds, bin };
const MAX_FILES = 65536;
/** Shader compilers refuse constant arrays that are much longer. */
const MOST_IN_A_SHADER = 4096;

/** A format's name is its file extension. */
export type TextureFormat = "png" | "npy" | "raw" | "pgm" | "ktx2" | "h" | "c" | "glsl" | "wgsl" | "json";
/** A format that `encodeTextureFiles` writes, named by its file extension. */
export type AnyTextureFormat = TextureFormat | "dds" | "bin";
/** The formats of the first release. */
export const textureFormats = Object.keys(FIRST_FORMATS) as readonly TextureFormat[];
/** Every `AnyTextureFormat`, as a list. */
export const allTextureFormats = Object.keys(FORMATS) as readonly AnyTextureFormat[];

/** How `encodeTextureFiles` stores a texture. */
export interface TextureFileOptions extends TextureEncodeOptions {
  /** All frames or slices in one 2D picture, row by row. */
  atlas?: boolean;
  /** Fill up to four channels, with 0 for a colour and an opaque alpha. */
  pad?: boolean;
  /** Hears what a user should know about the files. */
  onMessage?(message: string): void;
}

/** One of the files that hold a texture. */
export interface EncodedFile {
  /** What goes between the name and the extension: "" for a single file, else "_07" or "_1_07". */
  suffix: string;
  bytes: Uint8Array;
}

/** The suffixes of the files that `encodeTextureFiles` would give, and any error, before there are ranks to lose. */
export function planTextureFiles(
  layout: TextureLayout,
  format: AnyTextureFormat,
  options: TextureFileOptions = {},
): string[] {
  checkLayout(layout);
  const codec = codecFor(format);
  const isVectors = (layout as Partial<VectorTexture>).kind === "vectors";
  const isTriangular = withQuantizeDefaults(options).distribution !== "uniform";
  if (isVectors && (isTriangular || format === "raw" || format === "json"))
    throw new InputError(
      `${isTriangular ? "`distribution`" : codec.label} is for masks of ranks, and not for a vector mask.`,
    );
  if (isTriangular && "writeRanks" in codec) {
    throw new InputError(
      `${codec.label} holds ranks, which are always uniform; drop \`distribution\`, or use PNG or KTX2.`,
      "distribution",
    );
  }
  const rearranges = options.atlas ? "atlas" : options.pad && "pad";
  if (rearranges && ("writeRanks" in codec || format === "json"))
    throw new InputError(`\`${rearranges}\` does not apply to ${codec.label}; use PNG, KTX2, DDS or .bin.`, rearranges);
  const stored = storedLayout(layout, format, options);
  checkLayout(stored);
  const file = fileLayout(stored, codec);
  const count = rankCount(stored) / rankCount(file);
  if (count > MAX_FILES) {
    throw new InputError(`That is ${count} ${codec.label} files, and the limit is ${MAX_FILES}; .npy holds it in one.`);
  }
  return fileSuffixes(stored, file);
}

/** One file where the format can hold the whole texture, else a file for each layer and slice. */
export function* encodeTextureFiles(
  texture: Texture | VectorTexture,
  format: AnyTextureFormat,
  options: TextureFileOptions = {},
): Generator<EncodedFile> {
  checkTextureOrVectors(texture);
  const suffixes = planTextureFiles(texture, format, options);
  const { atlas, pad, onMessage, ...rest } = options;
  const codec = codecFor(format);
  const stored = storedLayout(texture, format, options);
  const file = fileLayout(stored, codec);
  // A slice keeps the ranks that it has in the whole volume.
  const rangeOf = (index: number): number[] => [index * rankCount(file), (index + 1) * rankCount(file)];
  if ("writeRanks" in codec) {
    if (texture.kind === "vectors") return yield { suffix: suffixes[0], bytes: encodeTextureNpy(texture) };
    const ranks = ranksOf(texture);
    for (const [index, suffix] of suffixes.entries())
      yield { suffix, bytes: codec.writeRanks(file, ranks.subarray(...rangeOf(index))) };
    return;
  }
  if (!pad && stored.channels > texture.channels)
    onMessage?.("DDS has no format of three channels, so an opaque alpha was added.");
  const tooLong = format === "wgsl" && wgslNote(rankCount(file));
  if (tooLong) onMessage?.(tooLong);
  if (format === "glsl" && rankCount(file) > MOST_IN_A_SHADER)
    onMessage?.(
      `An array of ${rankCount(file)} values is too large for many shader compilers, WebGL2's among them; keep to ${MOST_IN_A_SHADER}, or use a texture.`,
    );

  let values = quantize(texture, rest);
  if (atlas) values = inAtlas(values, texture);
  if (stored.channels > texture.channels) values = padded(values, texture.channels);
  const { generator = "", options: used } = texture.source ?? {};
  const record = textureRecord(
    atlas ? { source: { generator, options: { ...used, atlas: atlasGrid(texture) } } } : texture,
    rest,
  );
  for (const [index, suffix] of suffixes.entries()) {
    const part = values.subarray(...rangeOf(index));
    yield { suffix, bytes: codec.writeValues({ ...file, values: part, record, name: options.name }) };
  }
}

function storedLayout(
  layout: TextureLayout,
  format: AnyTextureFormat,
  { atlas, pad }: TextureFileOptions,
): TextureLayout {
  const channels = pad || (format === "dds" && layout.channels === 3) ? 4 : layout.channels;
  if (!atlas) return { shape: layout.shape, channels, layers: layout.layers };
  const [columns, rows] = atlasGrid(layout);
  return { shape: [columns * layout.shape[0], rows * (layout.shape[1] ?? 1)], channels, layers: 1 };
}

/** Reads PNG, PGM, PPM, .npy, Peters' .raw, KTX2, DDS or our JSON, going by the content. */
export function decodeTexture(content: Bytes): Texture {
  const bytes = asBytes(content);
  if (startsWith(bytes, PNG_SIGNATURE)) return decodeTexturePng(bytes);
  if (startsWith(bytes, NPY_SIGNATURE)) return decodeTextureNpy(bytes);
  if (startsWith(bytes, KTX2_SIGNATURE)) return decodeTextureKtx2(bytes);
  if (startsWith(bytes, RAW_SIGNATURE)) return decodeTextureRaw(bytes);
  if (startsWith(bytes, DDS_SIGNATURE)) return readDds(bytes).texture;
  if (isPnm(bytes)) return decodeTexturePgm(bytes);
  if (firstCharacter(bytes) === "{") return decodeTextureJson(bytes);
  const problem = bytes.length === 0 ? "The file is empty" : "The file is in no known format";
  throw new InputError(`${problem}; a texture is PNG, PGM, .npy, Peters' .raw, KTX2 or JSON.`);
}

function codecFor(format: AnyTextureFormat): ValueFormat | RankFormat {
  if (!Object.hasOwn(FORMATS, format)) throw badOption("format", `one of ${allTextureFormats.join(", ")}`, format);
  return FORMATS[format];
}
