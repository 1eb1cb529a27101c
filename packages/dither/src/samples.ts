import { linearFromSrgb, type ImageInput } from "@bluenoise/core/kit";

/** Where an image's colour and alpha are, whatever its channels and depth. */
export interface Samples {
  data: ImageInput["data"];
  /** The number of channels, which is the step from one pixel to the next. */
  stride: number;
  /** The step from red to green and from green to blue. It is 0 in a grey image, so the same loops read both kinds. */
  colourStep: number;
  /** The value of white. */
  white: number;
}

export const OPAQUE = 255 << 24;

/** Splits 0xrrggbb into red, green and blue from 0 to 255. */
export function channelsOf(colour: number): [number, number, number] {
  return [colour >> 16, (colour >> 8) & 255, colour & 255];
}

export function samplesOf({ width, height, data }: ImageInput): Samples {
  const stride = data.length / (width * height);
  return { data, stride, colourStep: stride < 3 ? 0 : 1, white: data.BYTES_PER_ELEMENT === 2 ? 65535 : 255 };
}

const lightTables = new Map<string, Float64Array>();

/**
 * Maps each stored value to the quantity that dithering keeps on average, from 0 to 1: linear light, or else the value
 * itself. The rest of the package calls both "light".
 */
export function lightTable(white: number, linear: boolean): Float64Array {
  const key = `${white} ${linear}`;
  const table =
    lightTables.get(key) ??
    Float64Array.from({ length: white + 1 }, (_, value) => (linear ? linearFromSrgb(value / white) : value / white));
  lightTables.set(key, table);
  return table;
}

/** Red, green and blue from 0 to 1. */
export type Light = [number, number, number];

/** The light of a colour that is given as 0xrrggbb. */
export function lightOf(colour: number, linear: boolean): Light {
  const table = lightTable(255, linear);
  return channelsOf(colour).map((value) => table[value]) as Light;
}

/** NaN gives 0. */
export function clampToUnit(value: number): number {
  if (value >= 1) return 1;
  return value > 0 ? value : 0;
}

/** Luminance by the weights of Rec. 709. */
export function luminance(red: number, green: number, blue: number): number {
  // Written so that a grey is exactly itself.
  return green + 0.2126 * (red - green) + 0.0722 * (blue - green);
}

/** Light is looked up in this many steps. It takes more than 16 bits, since dark values are close together in light. */
const LIGHT_STEPS = 2 ** 20;

/** The same picture as 16-bit grey. */
export function toGrey({ data, stride, white }: Samples, linear: boolean): Samples {
  const light = lightTable(white, linear);
  const deepLight = lightTable(65535, linear);
  // The inverse of `deepLight`: the nearest 16-bit value to each step of light.
  const valueOfLight = new Uint16Array(LIGHT_STEPS + 1);
  for (let step = 0, value = 0; step < valueOfLight.length; step++) {
    while (value < 65535 && deepLight[value] + deepLight[value + 1] < (2 * step) / LIGHT_STEPS) value++;
    valueOfLight[step] = value;
  }
  const grey = new Uint16Array(data.length / stride);
  for (let pixel = 0, at = 0; pixel < grey.length; pixel++, at += stride) {
    grey[pixel] =
      data[at] === data[at + 1] && data[at] === data[at + 2]
        ? data[at] * (65535 / white)
        : valueOfLight[(luminance(light[data[at]], light[data[at + 1]], light[data[at + 2]]) * LIGHT_STEPS + 0.5) | 0];
  }
  return { data: grey, stride: 1, colourStep: 0, white: 65535 };
}
