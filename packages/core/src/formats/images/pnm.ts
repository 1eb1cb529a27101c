import { InputError, quote } from "../../errors.js";
import type { Image, Source } from "../../results.js";
import { latin1 } from "../bytes.js";
import { checkImageSize } from "./limits.js";
import { RECORD_KEY, sourceFromRecord } from "../record.js";

export function isPnm(bytes: Uint8Array): boolean {
  return /^P[2356][\s#]/.test(latin1(bytes.subarray(0, 3)));
}

/** PGM or PPM, binary or plain. Samples are scaled so that the file's maximum becomes 255 or 65535. */
export function decodePnm(bytes: Uint8Array): Image & { source?: Source } {
  if (!isPnm(bytes)) throw new InputError("This is not a PGM or PPM: it does not start with P2, P3, P5 or P6.");
  const variant = bytes[1] - ZERO;
  const channels = variant % 3 === 0 ? 3 : 1;
  const label = channels === 3 ? "PPM" : "PGM";
  const reader = new NumberReader(bytes, label);
  const [width, height, maximum] = [reader.next(), reader.next(), reader.next()];
  checkImageSize(label, width, height);
  if (maximum < 1 || maximum > 65535) throw new InputError(`The ${label} is damaged: its maximum is ${maximum}.`);

  const isDeep = maximum > 255;
  const isPlain = variant < 5;
  const count = width * height * channels;
  const raster = bytes.subarray(reader.endOfHeader());
  if (raster.length < (isPlain ? 2 * count - 1 : isDeep ? 2 * count : count)) {
    throw new InputError(`The ${label} is cut short: ${raster.length} bytes cannot hold ${width}x${height} pixels.`);
  }
  const data = new (isDeep ? Uint16Array : Uint8Array)(count);
  const scale = (isDeep ? 65535 : 255) / maximum;
  for (let i = 0; i < count; i++) {
    const sample = isPlain ? reader.next() : isDeep ? raster[2 * i] * 256 + raster[2 * i + 1] : raster[i];
    if (sample > maximum) throw new InputError(`The ${label} is damaged: ${sample} is over its maximum, ${maximum}.`);
    data[i] = Math.round(sample * scale);
  }
  const record = new RegExp(`# ${RECORD_KEY} (.*)`).exec(latin1(bytes.subarray(0, Math.min(reader.offset, 1 << 16))));
  return { width, height, channels, data, ...sourceFromRecord(record?.[1]) };
}

const [LINE_FEED, RETURN, SPACE, HASH, ZERO] = [10, 13, 32, 35, 48];

/** Reads whole numbers between white space and comments. */
class NumberReader {
  offset = 2;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly label: string,
  ) {}

  /** One white space follows the last number, or a comment and the end of its line. */
  endOfHeader(): number {
    const { bytes } = this;
    if (bytes[this.offset] === HASH)
      while (this.offset < bytes.length && bytes[this.offset] !== LINE_FEED && bytes[this.offset] !== RETURN)
        this.offset++;
    return this.offset + 1;
  }

  next(): number {
    const { bytes } = this;
    for (let inComment = false; this.offset < bytes.length; this.offset++) {
      const byte = bytes[this.offset];
      if (byte === HASH) inComment = true;
      else if (byte === LINE_FEED || byte === RETURN) inComment = false;
      else if (!inComment && byte > SPACE) break;
    }
    if (this.offset >= bytes.length) throw new InputError(`The ${this.label} is cut short.`);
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
}
