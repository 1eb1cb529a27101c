import { linearFromSrgb, type ImageInput } from "@bluenoise/core/kit";

/** Where an image's colour and alpha are, whatever its channels and depth. */
export interface Samples {
  data: ImageInput["data"];
  stride: number;
  /** From one colour to the next; 0 in a grey image. */
  colourStep: number;
  /** The value of white. */
  white: number;
}

/** RGBA as one little-endian number for each pixel. */
export interface Target {
  width: number;
  pixels: Int32Array<ArrayBuffer>;
}

export const OPAQUE = 255 << 24;

export function samplesOf({ width, height, data }: ImageInput): Samples {
  const stride = data.length / (width * height);
  return { data, stride, colourStep: stride < 3 ? 0 : 1, white: data.BYTES_PER_ELEMENT === 2 ? 65535 : 255 };
}

const lightTables = new Map<string, Float64Array>();

/** For each stored value, what is to be kept on average, from 0 to 1: its light, or the value itself. */
export function lightTable(white: number, linear: boolean): Float64Array {
  const key = `${white} ${linear}`;
  const table =
    lightTables.get(key) ??
    Float64Array.from({ length: white + 1 }, (_, value) => (linear ? linearFromSrgb(value / white) : value / white));
  lightTables.set(key, table);
  return table;
}

/** Rec. 709. */
export function luminance(red: number, green: number, blue: number): number {
  // Written so that a grey is exactly itself.
  return green + 0.2126 * (red - green) + 0.0722 * (blue - green);
}

/** The same picture as 16-bit grey. */
export function toGrey({ data, stride, white }: Samples, linear: boolean): Samples {
  const light = lightTable(white, linear);
  const deepLight = lightTable(65535, linear);
  // Finer than 16 bits, because the dark values lie close together in linear light.
  const valueOfLight = new Uint16Array(2 ** 20 + 1);
  for (let step = 0, value = 0; step < valueOfLight.length; step++) {
    while (value < 65535 && deepLight[value] + deepLight[value + 1] < step / 2 ** 19) value++;
    valueOfLight[step] = value;
  }
  const grey = new Uint16Array(data.length / stride);
  for (let pixel = 0, at = 0; pixel < grey.length; pixel++, at += stride) {
    grey[pixel] =
      data[at] === data[at + 1] && data[at] === data[at + 2]
        ? data[at] * (65535 / white)
        : valueOfLight[(luminance(light[data[at]], light[data[at + 1]], light[data[at + 2]]) * 2 ** 20 + 0.5) | 0];
  }
  return { data: grey, stride: 1, colourStep: 0, white: 65535 };
}
