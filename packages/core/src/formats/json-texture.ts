import * as v from "valibot";
import { InputError } from "../errors.js";
import type { Texture } from "../results.js";
import { textureFromValues } from "../texture/from-values.js";
import { rankCount } from "../texture/layout.js";
import type { QuantizeOptions } from "../texture/quantize.js";
import { concat, utf8 } from "./bytes.js";
import { encodeValues, type ValueFormat } from "./format.js";
import { checkJson, parseJson } from "./json.js";
import { sourceFrom } from "./record.js";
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

export function decodeTextureJson(bytes: Uint8Array): Texture {
  return textureFromJson(parseJson(bytes));
}

export function textureFromJson(document: unknown): Texture {
  const schema = v.looseObject({
    format: v.literal(TEXTURE_JSON_FORMAT),
    version: v.literal(1),
    shape: v.array(v.number()),
    channels: v.number(),
    layers: v.number(),
    values: v.array(v.number()),
  });
  const { shape, channels, layers, values, ...record } = checkJson("a texture", schema, document);
  const layout = { shape, channels, layers };
  if (values.length !== rankCount(layout)) {
    throw new InputError(`The JSON texture has ${values.length} values where its shape needs ${rankCount(layout)}.`);
  }
  return { ...textureFromValues(layout, values), ...sourceFrom(record as object) };
}
