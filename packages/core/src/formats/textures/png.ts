import type { Bytes } from "../../arguments.js";
import type { Texture, VectorTexture } from "../../results.js";
import { textureFromImage } from "../../texture/from-values.js";
import type { QuantizeOptions } from "../../texture/quantize.js";
import { decodePng, pack } from "../images/png.js";
import { encodeValues, type ValueFormat } from "./format.js";

export const png: ValueFormat = {
  label: "PNG",
  axes: 2,
  layeredAxes: 0,
  writeValues({ shape: [width, height = 1], channels, values, record }) {
    // Noise does not compress, so it is stored.
    return pack({ width, height, channels, data: values }, 0, record);
  },
};

/** A 2D texture as grey, grey and alpha, RGB or RGBA, with no gamma or colour chunk. */
export function encodeTexturePng(texture: Texture | VectorTexture, options: QuantizeOptions = {}): Uint8Array {
  return encodeValues(png, texture, options);
}

/** Reads a PNG as a texture, by ranking the values of each channel. */
export function decodeTexturePng(content: Bytes): Texture {
  return textureFromImage(decodePng(content));
}
