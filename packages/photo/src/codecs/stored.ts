import { InputError, type Image } from "@bluenoise/core";

/** A picture as its file stores it, and what the file says of its colours and its way up. */
export interface Stored {
  image: Image;
  /** An ICC profile. */
  profile?: Uint8Array;
  /** Without a profile: light is the stored value to this power, unless it is sRGB's curve. */
  exponent?: number;
  /** Without a profile: x and y of white, red, green and blue, unless they are sRGB's. */
  primaries?: number[];
  /** EXIF's, from 1 to 8. */
  orientation?: number;
}

export type Tell = (message: string) => void;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function textAt(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

export function damaged(label: string, cause = ""): InputError {
  return new InputError(`The ${label} is damaged or cut short${cause && ` (${cause})`}.`);
}

/** Keeps these of the four channels. By default: all, or all but an alpha that is opaque throughout. */
export function fromRgba({ width, height, data: rgba }: Omit<Image, "channels">, channels?: number): Image {
  let isOpaque = channels === undefined;
  for (let at = 3; at < rgba.length && isOpaque; at += 4) isOpaque = rgba[at] === 255;
  channels ??= isOpaque ? 3 : 4;
  const data = new Uint8Array(width * height * channels);
  if (channels === 4) data.set(rgba);
  for (let from = 0, to = 0; channels === 3 && to < data.length; from += 4, to += 3) {
    data[to] = rgba[from];
    data[to + 1] = rgba[from + 1];
    data[to + 2] = rgba[from + 2];
  }
  for (let from = 0, to = 0; channels < 3 && to < data.length; from += 4) {
    data[to++] = rgba[from];
    if (channels > 1) data[to++] = rgba[from + 3];
  }
  return { width, height, channels, data };
}
