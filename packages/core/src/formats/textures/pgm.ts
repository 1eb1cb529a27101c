import { concat, utf8 } from "@bluenoise/internal/bytes";
import { asBytes, type Bytes } from "../../arguments.js";
import type { Texture } from "../../results.js";
import { textureFromImage } from "../../texture/from-values.js";
import type { QuantizeOptions } from "../../texture/quantize.js";
import { decodePnm } from "../images/pnm.js";
import { RECORD_KEY } from "../record.js";
import { encodeValues, type ValueFormat } from "./format.js";

export const pgm: ValueFormat = {
  label: "PGM",
  axes: 2,
  layeredAxes: 0,
  channels: 1,
  writeValues({ shape: [width, height = 1], values, record }) {
    const isDeep = values instanceof Uint16Array;
    const header = `P5\n# ${RECORD_KEY} ${record}\n${width} ${height}\n${isDeep ? 65535 : 255}\n`;
    const bigEndian = isDeep ? new Uint8Array(values.map((value) => (value << 8) | (value >> 8)).buffer) : values;
    return concat([utf8(header), bigEndian]);
  },
};

/** A texture of one channel as a binary PGM. */
export function encodeTexturePgm(texture: Texture, options: QuantizeOptions = {}): Uint8Array {
  return encodeValues(pgm, texture, options);
}

/** Reads a PGM or PPM file as a texture. */
export function decodeTexturePgm(content: Bytes): Texture {
  return textureFromImage(decodePnm(asBytes(content)));
}
