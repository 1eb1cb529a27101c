import { animate } from "@bluenoise/core";
import {
  encodeImage,
  encodePoints,
  encodeTextureFiles,
  type AnyPointFormat,
  type ImageFormat,
  type TextureFormat,
} from "@bluenoise/core/files";
import { zipSync } from "fflate";
import type { Jobs } from "./protocol.js";

/** The file that the command would write, or a zip of them where it would write several. */
export function encode({ result, name, format, frames, values }: Jobs["encode"][0]): Jobs["encode"][1] {
  const file = (extension: string, chunks: Iterable<Uint8Array>): Jobs["encode"][1] => ({
    name: `${name}.${extension}`,
    blob: new Blob([...chunks] as Uint8Array<ArrayBuffer>[], { type: "application/octet-stream" }),
  });
  if (result.kind === "image") {
    const notes: string[] = [];
    return {
      ...file(format, [encodeImage(result, format as ImageFormat, { name, onMessage: (note) => notes.push(note) })]),
      notes,
    };
  }
  if (result.kind === "points") return file(format, encodePoints(result, format as AnyPointFormat, result.look));
  const files = [
    ...encodeTextureFiles(frames > 1 ? animate(result, frames) : result, format as TextureFormat, { ...values, name }),
  ];
  if (files.length === 1) return file(format, [files[0].bytes]);
  return file("zip", [
    zipSync(Object.fromEntries(files.map(({ suffix, bytes }) => [`${name}${suffix}.${format}`, bytes])), { level: 0 }),
  ]);
}
