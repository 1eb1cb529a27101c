import * as v from "valibot";
import { InputError } from "@bluenoise/internal/errors";
import { concat, utf8 } from "@bluenoise/internal/bytes";
import { asBytes, type Bytes } from "../../arguments.js";
import type { Texture } from "../../results.js";
import { textureFromValues } from "../../texture/from-values.js";
import { rankCount } from "../../texture/layout.js";
import type { QuantizeOptions } from "../../texture/quantize.js";
import { encodeValues, type StoredTexture, type ValueFormat } from "./format.js";
import { checkJson, parseJson } from "../json.js";
import { sourceFrom } from "../record.js";
import { listValues, TEXT_CAPACITY } from "./source-code.js";

export const TEXTURE_JSON_FORMAT = "bluenoise-texture";

export const json: ValueFormat = {
  ...TEXT_CAPACITY,
  label: "JSON",
  writeValues({ shape, channels, layers, values, record }) {
    const header = JSON.stringify({ format: TEXTURE_JSON_FORMAT, version: 1, shape, channels, layers });
    const opening = `${header.slice(0, -1)},${record.slice(1, -1)},"values":[\n`;
    return concat([utf8(opening), listValues(values, ""), utf8("]}\n")]);
  },
};

/** An object with `shape`, `channels`, `layers`, `depth`, the source, and `values` as one flat array. */
export function encodeTextureJson(texture: Texture, options: QuantizeOptions = {}): Uint8Array {
  return encodeValues(json, texture, options);
}

/** Reads the JSON that `encodeTextureJson` writes. */
export function decodeTextureJson(content: Bytes): Texture {
  return readJsonTexture(asBytes(content)).texture;
}

export function readJsonTexture(bytes: Uint8Array): StoredTexture {
  const schema = v.looseObject({
    format: v.literal(TEXTURE_JSON_FORMAT),
    version: v.literal(1),
    shape: v.array(v.number()),
    channels: v.number(),
    layers: v.number(),
    depth: v.picklist([8, 16]),
    values: v.array(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(65535))),
  });
  const { shape, channels, layers, values, ...record } = checkJson("a texture", schema, parseJson(bytes));
  const layout = { shape, channels, layers };
  if (values.length !== rankCount(layout)) {
    throw new InputError(`The JSON texture has ${values.length} values where its shape needs ${rankCount(layout)}.`);
  }
  const isDeep = record.depth === 16 || values.some((value) => value > 255);
  const stored = isDeep ? Uint16Array.from(values) : Uint8Array.from(values);
  return { texture: { ...textureFromValues(layout, stored), ...sourceFrom(record as object) }, values: stored };
}
