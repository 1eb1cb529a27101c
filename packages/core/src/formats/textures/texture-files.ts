import { asBytes, type Bytes } from "../../arguments.js";
import { badOption, InputError } from "../../errors.js";
import type { Texture, TextureLayout } from "../../results.js";
import { checkLayout, checkTexture, rankCount } from "../../texture/layout.js";
import { quantize, withQuantizeDefaults } from "../../texture/quantize.js";
import { startsWith } from "../bytes.js";
import { cutIntoFiles, fileLayout, fileSuffixes } from "./capacity.js";
import { ranksOf, type RankFormat, type TextureEncodeOptions, type ValueFormat } from "./format.js";
import { decodeTextureJson, json } from "./json.js";
import { decodeTextureKtx2, ktx2 } from "./ktx2.js";
import { decodeTextureNpy, npy } from "./npy.js";
import { decodeTexturePng, png } from "./png.js";
import { isPnm } from "../images/pnm.js";
import { decodeTexturePgm, pgm } from "./pgm.js";
import { decodeTextureRaw, raw } from "./raw.js";
import { textureRecord } from "../record.js";
import { KTX2_SIGNATURE, NPY_SIGNATURE, PNG_SIGNATURE, RAW_SIGNATURE } from "../signatures.js";
import { c, glsl, wgsl } from "./source-code.js";
import { firstCharacter } from "../text.js";

const FORMATS: Record<TextureFormat, ValueFormat | RankFormat> = {
  png,
  npy,
  raw,
  pgm,
  ktx2,
  h: c,
  c,
  glsl,
  wgsl,
  json,
};
const MAX_FILES = 65536;

/** A format's name is its file extension. */
export type TextureFormat = "png" | "npy" | "raw" | "pgm" | "ktx2" | "h" | "c" | "glsl" | "wgsl" | "json";
export const textureFormats = Object.keys(FORMATS) as readonly TextureFormat[];

export interface EncodedFile {
  /** What goes between the name and the extension: "" for a single file, else "_07" or "_1_07". */
  suffix: string;
  bytes: Uint8Array;
}

/** The suffixes of the files that `encodeTextureFiles` would give, and any error, before there are ranks to lose. */
export function planTextureFiles(
  layout: TextureLayout,
  format: TextureFormat,
  options: TextureEncodeOptions = {},
): string[] {
  checkLayout(layout);
  const codec = codecFor(format);
  if (withQuantizeDefaults(options).distribution !== "uniform" && "writeRanks" in codec) {
    throw new InputError(
      `${codec.label} holds ranks, which are always uniform; drop \`distribution\`, or use PNG or KTX2.`,
      "distribution",
    );
  }
  const file = fileLayout(layout, codec);
  const count = rankCount(layout) / rankCount(file);
  if (count > MAX_FILES) {
    throw new InputError(`That is ${count} ${codec.label} files, and the limit is ${MAX_FILES}; .npy holds it in one.`);
  }
  return fileSuffixes(layout, file);
}

/** One file where the format can hold the whole texture, else a file for each layer and slice. */
export function* encodeTextureFiles(
  texture: Texture,
  format: TextureFormat,
  options: TextureEncodeOptions = {},
): Generator<EncodedFile> {
  checkTexture(texture);
  const suffixes = planTextureFiles(texture, format, options);
  const codec = codecFor(format);
  const file = fileLayout(texture, codec);
  if ("writeRanks" in codec) {
    for (const [index, ranks] of cutIntoFiles(texture, file, ranksOf(texture)).entries()) {
      yield { suffix: suffixes[index], bytes: codec.writeRanks(file, ranks) };
    }
    return;
  }
  const record = textureRecord(texture, options);
  for (const [index, values] of cutIntoFiles(texture, file, quantize(texture, options)).entries()) {
    yield { suffix: suffixes[index], bytes: codec.writeValues({ ...file, values, record, name: options.name }) };
  }
}

/** Reads PNG, PGM, PPM, .npy, Peters' .raw, KTX2 or our JSON, going by the content. */
export function decodeTexture(content: Bytes): Texture {
  const bytes = asBytes(content);
  if (startsWith(bytes, PNG_SIGNATURE)) return decodeTexturePng(bytes);
  if (startsWith(bytes, NPY_SIGNATURE)) return decodeTextureNpy(bytes);
  if (startsWith(bytes, KTX2_SIGNATURE)) return decodeTextureKtx2(bytes);
  if (startsWith(bytes, RAW_SIGNATURE)) return decodeTextureRaw(bytes);
  if (isPnm(bytes)) return decodeTexturePgm(bytes);
  if (firstCharacter(bytes) === "{") return decodeTextureJson(bytes);
  const problem = bytes.length === 0 ? "The file is empty" : "The file is in no known format";
  throw new InputError(`${problem}; a texture is PNG, PGM, .npy, Peters' .raw, KTX2 or JSON.`);
}

function codecFor(format: TextureFormat): ValueFormat | RankFormat {
  if (!Object.hasOwn(FORMATS, format)) throw badOption("format", `one of ${textureFormats.join(", ")}`, format);
  return FORMATS[format];
}
