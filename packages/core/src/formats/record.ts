import { attempt } from "@bluenoise/internal/attempt";
import type { Source, Texture } from "../results.js";
import { withQuantizeDefaults, type QuantizeOptions } from "../texture/quantize.js";
import { parseJsonText } from "./json.js";

/** The keyword under which files keep their record. */
export const RECORD_KEY = "bluenoise";

/** JSON in printable ASCII on one line, which is safe in a PNG text chunk and in a line comment. */
export function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** How a texture file was made: the generator, its options and seed, and how ranks became values. */
export function textureRecord(texture: Pick<Texture, "source">, options: QuantizeOptions): string {
  return asciiJson({ ...texture.source, ...withQuantizeDefaults(options) });
}

/** A damaged record is ignored, since the data beside it is still good. */
export function sourceFromRecord(record: string | undefined): { source?: Source } {
  return sourceFrom(attempt(() => parseJsonText(record ?? "null") as Source));
}

export function sourceFrom(record: Partial<Source> | null | undefined): { source?: Source } {
  const { generator, options } = record ?? {};
  return typeof generator === "string" && typeof options === "object" && options
    ? { source: { generator, options } }
    : {};
}
