// Netpbm's formats: PBM for black and white, PGM for greys and PPM for colours. Each has a header of numbers in text.
// The samples are text too in the "plain" variants, P1 to P3, and binary in P4 to P6.

import { latin1, textAt } from "@bluenoise/internal/bytes";
import { isPnm } from "@bluenoise/internal/images/pnm-signature";
import { InputError, quote } from "@bluenoise/internal/errors";
import type { Image, Source } from "../../results.js";
import { RECORD_KEY, sourceFromRecord } from "../record.js";
import { checkImageSize } from "./limits.js";

const [LINE_FEED, RETURN, SPACE, HASH, ZERO] = [10, 13, 32, 35, 48];
const LABELS = ["PBM", "PGM", "PPM"];

/** Samples are scaled so that white becomes 255 or 65535. */
export function decodePnm(bytes: Uint8Array): Image & { source?: Source } {
  if (!isPnm(bytes))
    throw new InputError("This is not a PBM, PGM or PPM: it does not start as one does, with P1 to P6.");
  const reader = new PnmReader(bytes);
  const image = reader.label === "PBM" ? readBits(reader) : readSamples(reader);
  const record = new RegExp(`# ${RECORD_KEY} (.*)`).exec(textAt(bytes, 0, Math.min(reader.offset, 1 << 16)));
  return { ...image, ...sourceFromRecord(record?.[1]) };
}

/** A set bit is black. In the binary variant each row starts a new byte, from its highest bit. */
function readBits(reader: PnmReader): Image {
  const { isPlain, width, height } = reader;
  const rowBytes = isPlain ? width : Math.ceil(width / 8);
  const raster = reader.raster(rowBytes * height);
  const data = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const bit = isPlain ? reader.nextBit() : (raster[y * rowBytes + (x >> 3)] >> (7 - (x & 7))) & 1;
      data[y * width + x] = bit ? 0 : 255;
    }
  }
  return { width, height, channels: 1, data };
}

function readSamples(reader: PnmReader): Image {
  const { label, isPlain, width, height } = reader;
  const maximum = reader.next();
  if (maximum < 1 || maximum > 65535) throw new InputError(`The ${label} is damaged: its maximum is ${maximum}.`);
  const isDeep = maximum > 255;
  const channels = label === "PPM" ? 3 : 1;
  const count = width * height * channels;
  const binaryBytes = isDeep ? 2 * count : count;
  const raster = reader.raster(isPlain ? 2 * count - 1 : binaryBytes);
  const data = new (isDeep ? Uint16Array : Uint8Array)(count);
  const scale = (isDeep ? 65535 : 255) / maximum;
  for (let i = 0; i < count; i++) {
    let sample: number;
    if (isPlain) sample = reader.next();
    else sample = isDeep ? raster[2 * i] * 256 + raster[2 * i + 1] : raster[i];
    if (sample > maximum) throw new InputError(`The ${label} is damaged: ${sample} is over its maximum, ${maximum}.`);
    data[i] = Math.round(sample * scale);
  }
  return { width, height, channels, data };
}

/** Reads whole numbers between white space and comments, starting with the picture's size. */
class PnmReader {
  offset = 2;
  readonly label: string;
  readonly isPlain: boolean;
  readonly width: number;
  readonly height: number;

  constructor(private readonly bytes: Uint8Array) {
    const variant = bytes[1] - ZERO;
    this.label = LABELS[(variant - 1) % 3];
    this.isPlain = variant <= 3;
    this.width = this.next();
    this.height = this.next();
    checkImageSize(this.label, this.width, this.height);
  }

  /** The bytes after the header. They are counted first, so that a short file cannot claim much memory. */
  raster(leastBytes: number): Uint8Array {
    const { bytes, label, width, height } = this;
    // The header ends with one byte of white space after its last number, or with the line of a comment there.
    if (bytes[this.offset] === HASH)
      while (this.offset < bytes.length && bytes[this.offset] !== LINE_FEED && bytes[this.offset] !== RETURN)
        this.offset++;
    const raster = bytes.subarray(this.offset + 1);
    if (raster.length < leastBytes)
      throw new InputError(`The ${label} is cut short: ${raster.length} bytes cannot hold ${width}x${height} pixels.`);
    return raster;
  }

  next(): number {
    const { bytes } = this;
    this.skipToDigit();
    const start = this.offset;
    let value = 0;
    for (; bytes[this.offset] > SPACE && bytes[this.offset] !== HASH; this.offset++) {
      const digit = bytes[this.offset] - ZERO;
      if (digit < 0 || digit > 9) {
        const found = quote(latin1(bytes.subarray(start, this.offset + 1)));
        throw new InputError(`The ${this.label} is damaged: ${found} at byte ${start} is not a whole number.`);
      }
      value = value * 10 + digit;
    }
    return value;
  }

  /** The digits of a plain PBM need no space between them. */
  nextBit(): number {
    this.skipToDigit();
    const bit = this.bytes[this.offset] - ZERO;
    if (bit !== 0 && bit !== 1) {
      const found = quote(textAt(this.bytes, this.offset, 1));
      throw new InputError(`The ${this.label} is damaged: ${found} at byte ${this.offset} is not 0 or 1.`);
    }
    this.offset++;
    return bit;
  }

  private skipToDigit(): void {
    const { bytes } = this;
    for (let inComment = false; this.offset < bytes.length; this.offset++) {
      const byte = bytes[this.offset];
      if (byte === HASH) inComment = true;
      else if (byte === LINE_FEED || byte === RETURN) inComment = false;
      else if (!inComment && byte > SPACE) break;
    }
    if (this.offset >= bytes.length) throw new InputError(`The ${this.label} is cut short.`);
  }
}
