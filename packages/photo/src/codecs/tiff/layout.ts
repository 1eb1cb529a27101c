import { InputError } from "@bluenoise/core";
import { checkImageSize } from "@bluenoise/core/kit";
import { damaged, type Warn } from "../stored.js";
import { TAG, type Directory } from "./directory.js";

export const PHOTOMETRIC = { whiteIsZero: 0, blackIsZero: 1, rgb: 2, palette: 3, cmyk: 5, yCbCr: 6 };
export type Compression = "none" | "huffman" | "group3" | "group4" | "lzw" | "jpeg" | "deflate" | "packBits";

const COMPRESSIONS: Partial<Record<number, Compression>> = {
  1: "none",
  2: "huffman",
  3: "group3",
  4: "group4",
  5: "lzw",
  7: "jpeg",
  8: "deflate",
  32773: "packBits",
  32946: "deflate",
};
const UNREAD_COMPRESSIONS: Partial<Record<number, string>> = {
  6: "old-style JPEG",
  34661: "JBIG",
  34676: "LogLuv",
  34712: "JPEG 2000",
  34887: "LERC",
  34925: "LZMA",
  50000: "Zstandard",
  50001: "WebP",
  50002: "JPEG XL",
};
/** The samples that make a colour, by photometric interpretation. */
const COLOUR_SAMPLES: Partial<Record<number, number>> = { 0: 1, 1: 1, 2: 3, 3: 1, 5: 4, 6: 3 };
const UNREAD_COLOURS: Partial<Record<number, string>> = {
  8: "Lab colours",
  9: "Lab colours",
  10: "Lab colours",
  32803: "a camera's raw samples",
  34892: "a camera's raw samples",
};
const UNREAD_SAMPLE_FORMATS: Partial<Record<number, string>> = { 2: "signed", 3: "floating-point" };
const MOST_SAMPLES = 8;

/** How the picture's samples are stored. A chunk is a strip or a tile. */
export interface Layout {
  width: number;
  height: number;
  bitsPerSample: number;
  samplesPerPixel: number;
  /** How many of a pixel's samples make its colour. The rest are alpha, or have no stated meaning. */
  colourSamples: number;
  photometric: number;
  /** 1 where a pixel's samples lie together, and else one for each sample. */
  planes: number;
  chunkWidth: number;
  chunkHeight: number;
  offsets: number[];
  byteCounts: number[];
  compression: Compression;
  isLittleEndian: boolean;
  /** FillOrder 2: each byte of the compressed data starts at its lowest bit. */
  hasReversedBits: boolean;
  /** Predictor 2: a sample is stored as its difference from the one to its left. */
  hasDifferences: boolean;
  /** Whether a row of a Group 3 fax may be coded against the row above. */
  isTwoDimensional: boolean;
  jpegTables?: Uint8Array;
}

/** What is wanted of a strip or tile: its rows that lie inside the picture. */
export interface Wanted {
  rows: number;
  rowBytes: number;
  onLostRow(): void;
}

export function unread(feature: string): InputError {
  return new InputError(`The TIFF has ${feature}, which this reader does not take; save it as PNG.`);
}

/** It refuses a picture that is too large, or of a kind that is not read. */
export function layoutOf(directory: Directory, warn: Warn): Layout {
  const { first, isLittleEndian } = directory;
  const [width, height] = [first(TAG.imageWidth) ?? 0, first(TAG.imageLength) ?? 0];
  checkImageSize("TIFF", width, height);
  const code = first(TAG.compression) ?? 1;
  const compression = COMPRESSIONS[code];
  if (!compression) throw unread(`${UNREAD_COMPRESSIONS[code] ?? "an unknown"} compression (number ${code})`);

  const samplesPerPixel = first(TAG.samplesPerPixel) ?? 1;
  const bitsPerSample = depthOf(directory, samplesPerPixel);
  const photometric = first(TAG.photometricInterpretation) ?? usualPhotometric(samplesPerPixel, bitsPerSample, warn);
  const colourSamples = COLOUR_SAMPLES[photometric];
  if (!colourSamples) throw unread(UNREAD_COLOURS[photometric] ?? `the colour model ${photometric}`);
  if (photometric === PHOTOMETRIC.cmyk && first(TAG.inkSet) === 2) throw unread("other inks than CMYK");
  if (samplesPerPixel < colourSamples || samplesPerPixel > MOST_SAMPLES)
    throw unread(`${samplesPerPixel} samples in a pixel`);

  const planes = first(TAG.planarConfiguration) === 2 ? samplesPerPixel : 1;
  if (compression === "jpeg" && bitsPerSample !== 8) throw unread(`JPEG of ${bitsPerSample} bits`);
  if (photometric === PHOTOMETRIC.yCbCr && (compression !== "jpeg" || planes > 1)) {
    const subsampling = directory.numbers(TAG.yCbCrSubSampling) ?? [2, 2];
    if (subsampling.some((step) => step !== 1)) throw unread("subsampled YCbCr outside JPEG");
  }
  // libtiff, which writes most files, heeds the predictor only with these two.
  const predictor = compression === "lzw" || compression === "deflate" ? (first(TAG.predictor) ?? 1) : 1;
  if (predictor > 2 || (predictor === 2 && ![8, 16, 32].includes(bitsPerSample)))
    throw unread(`predictor ${predictor} on ${bitsPerSample}-bit samples`);

  return {
    width,
    height,
    bitsPerSample,
    samplesPerPixel,
    colourSamples,
    photometric,
    planes,
    ...chunksOf(directory, width, height, planes),
    compression,
    isLittleEndian,
    hasReversedBits: first(TAG.fillOrder) === 2 && compression !== "jpeg",
    hasDifferences: predictor === 2,
    isTwoDimensional: ((first(TAG.t4Options) ?? 0) & 1) === 1,
    jpegTables: directory.bytes(TAG.jpegTables),
  };
}

function depthOf({ first, numbers }: Directory, samplesPerPixel: number): number {
  const depths = numbers(TAG.bitsPerSample)?.slice(0, samplesPerPixel) ?? [1];
  const [bits = 1] = depths;
  const format = first(TAG.sampleFormat) ?? 1;
  // 4 is "undefined", which the specification reads as unsigned.
  if (format !== 1 && format !== 4) throw unread(`${UNREAD_SAMPLE_FORMATS[format] ?? "complex"} samples`);
  if (depths.some((depth) => depth !== bits)) throw unread("samples of unequal depths");
  if (!(bits >= 1 && bits <= 16) && bits !== 32) throw unread(`${bits}-bit samples`);
  return bits;
}

function usualPhotometric(samplesPerPixel: number, bitsPerSample: number, warn: Warn): number {
  const [photometric, name] =
    samplesPerPixel >= 3
      ? [PHOTOMETRIC.rgb, "RGB"]
      : bitsPerSample === 1
        ? [PHOTOMETRIC.whiteIsZero, "black on white"]
        : [PHOTOMETRIC.blackIsZero, "grey"];
  warn(`The TIFF does not say what its samples mean, so they are taken as ${name}.`);
  return photometric;
}

function chunksOf(
  { first, numbers }: Directory,
  width: number,
  height: number,
  planes: number,
): Pick<Layout, "chunkWidth" | "chunkHeight" | "offsets" | "byteCounts"> {
  const chunkWidth = first(TAG.tileWidth) ?? width;
  const chunkHeight = first(TAG.tileLength) ?? Math.min(height, first(TAG.rowsPerStrip) || height);
  checkImageSize("TIFF's tile", chunkWidth, chunkHeight);
  const offsets = numbers(TAG.tileOffsets) ?? numbers(TAG.stripOffsets) ?? [];
  const byteCounts = numbers(TAG.tileByteCounts) ?? numbers(TAG.stripByteCounts) ?? [];
  if (![width, height, chunkWidth, chunkHeight].every(Number.isInteger)) throw damaged("TIFF", "a size is a fraction");
  if (offsets.length < planes * Math.ceil(width / chunkWidth) * Math.ceil(height / chunkHeight))
    throw damaged("TIFF", "it lists too few strips or tiles");
  return { chunkWidth, chunkHeight, offsets, byteCounts };
}
