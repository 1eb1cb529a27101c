import { InputError } from "@bluenoise/core";
import { checkImageSize } from "@bluenoise/core/kit";
import webp from "@jsquash/webp/codec/dec/webp_dec.js";
import wasm from "@jsquash/webp/codec/dec/webp_dec.wasm";
import { damaged, fromRgba, textAt, viewOf, type Stored } from "./stored.js";
import { orientationIn } from "./tiff-tags.js";
import { settingsFor } from "./wasm.js";

export async function decode(bytes: Uint8Array): Promise<Stored> {
  const chunks = new Map<string, Uint8Array>();
  for (let at = 12; at + 8 <= bytes.length;) {
    const length = viewOf(bytes).getUint32(at + 4, true);
    chunks.set(textAt(bytes, at, 4), bytes.subarray(at + 8, at + 8 + length));
    at += 8 + length + (length & 1);
  }
  if (chunks.has("ANIM")) throw new InputError("The WebP is an animation; save one frame of it as a picture.");
  const [lossy, lossless] = [chunks.get("VP8 "), chunks.get("VP8L")];
  const sides = lossy ? viewOf(lossy).getUint32(6, true) : lossless ? viewOf(lossless).getUint32(1, true) : undefined;
  if (sides === undefined) throw damaged("WebP");
  const more = lossy ? 0 : 1;
  checkImageSize("WebP", (sides & 0x3fff) + more, ((sides >> (lossy ? 16 : 14)) & 0x3fff) + more);
  const rgba = (await webp(await settingsFor(wasm))).decode(bytes as Uint8Array<ArrayBuffer>);
  if (!rgba) throw damaged("WebP");
  return { image: fromRgba(rgba), profile: chunks.get("ICCP"), orientation: orientationIn(chunks.get("EXIF")) };
}
