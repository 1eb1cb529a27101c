// What every codec gives back, and the helpers that they share.

import { InputError, type Image } from "@bluenoise/core";
import type { ColourDescription } from "../colour/described.js";

/** A picture as its file stores it, and what the file says of its colours and its orientation. */
export interface Stored {
  image: Image;
  /** An ICC profile. */
  profile?: Uint8Array;
  /** It applies where there is no profile. */
  description?: ColourDescription;
  /** As EXIF numbers them, from 1 to 8. */
  orientation?: number;
}

/** Passes a note on to the user. */
export type Warn = (message: string) => void;

/** A chunk of a PNG or a WebP, or a box of an AVIF. */
export interface Chunk {
  type: string;
  data: Uint8Array;
}

/** The data of the first chunk of this type that is long enough. */
export function dataOf(chunks: Chunk[], wanted: string, leastBytes = 0): Uint8Array | undefined {
  return chunks.find(({ type, data }) => type === wanted && data.length >= leastBytes)?.data;
}

export function damaged(label: string, cause = ""): InputError {
  return new InputError(`The ${label} is damaged or cut short${cause && ` (${cause})`}.`);
}

export function warnOfFrames(label: string, frames: number, warn: Warn): void {
  if (frames > 1) warn(`The ${label} has ${frames} frames, and the first was read.`);
}

/**
 * Copies RGBA pixels into an image of grey (1 channel), grey and alpha (2), RGB (3) or RGBA (4).
 * By default it is RGB if every pixel is opaque, and RGBA otherwise.
 */
export function fromRgba(
  { width, height, data: rgba }: Omit<Image, "channels">,
  channels = isOpaque(rgba) ? 3 : 4,
): Image {
  const data = new Uint8Array(width * height * channels);
  if (channels === 4) {
    data.set(rgba);
  } else if (channels === 3) {
    for (let from = 0, to = 0; to < data.length; from += 4, to += 3) {
      data[to] = rgba[from];
      data[to + 1] = rgba[from + 1];
      data[to + 2] = rgba[from + 2];
    }
  } else {
    for (let from = 0, to = 0; to < data.length; from += 4) {
      data[to++] = rgba[from];
      if (channels === 2) data[to++] = rgba[from + 3];
    }
  }
  return { width, height, channels, data };
}

function isOpaque(rgba: Image["data"]): boolean {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 255) return false;
  return true;
}
