import { animate } from "@bluenoise/core";
import {
  encodeImage,
  encodePoints,
  encodeTextureFiles,
  type AnyPointFormat,
  type ImageFormat,
  type AnyTextureFormat,
} from "@bluenoise/core/files";
import { zipSync } from "fflate";
import type { Jobs } from "./protocol.js";

/** The file that the command would write, or a zip of them where it would write several. */
export function encode({ result, name, format, frames, shifts, values }: Jobs["encode"][0]): Jobs["encode"][1] {
  const notes: string[] = [];
  const onMessage = (note: string): void => void notes.push(note);
  const file = (extension: string, chunks: Iterable<Uint8Array>): Jobs["encode"][1] => ({
    notes,
    name: `${name}.${extension}`,
    blob: new Blob([...chunks] as Uint8Array<ArrayBuffer>[], { type: "application/octet-stream" }),
  });
  if (result.kind === "image") return file(format, [encodeImage(result, format as ImageFormat, { name, onMessage })]);
  if (result.kind === "points") return file(format, encodePoints(result, format as AnyPointFormat, result.look));
  const texture = result.kind === "texture" && frames > 1 ? animate(result, frames, shifts) : result;
  const files = [...encodeTextureFiles(texture, format as AnyTextureFormat, { ...values, name, onMessage })];
  if (files.length === 1) return file(format, [files[0].bytes]);
  return file("zip", [
    zipSync(Object.fromEntries(files.map(({ suffix, bytes }) => [`${name}${suffix}.${format}`, bytes])), { level: 0 }),
  ]);
}
