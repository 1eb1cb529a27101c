import { InputError, type Image } from "@bluenoise/core";
import { inspectJpeg, withEndMarker } from "@bluenoise/core/kit";
import mozjpeg from "@jsquash/jpeg/codec/dec/mozjpeg_dec.js";
import wasm from "@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm";
import { damaged, fromRgba, type Stored, type Tell } from "./stored.js";
import { settingsFor } from "./wasm.js";

export async function decode(bytes: Uint8Array, tell: Tell, prefersPlain: boolean): Promise<Stored> {
  const { orientation, profile, components } = inspectJpeg(bytes);
  const whole = withEndMarker(bytes);
  if (whole !== bytes && !hasAllScans(bytes, components)) throw damaged("JPEG");
  const lacksEnd = (): void =>
    void (whole !== bytes && tell("The JPEG lacks its end marker, but the picture is whole."));
  // Only the plain decoder reads CMYK. It also turns the picture upright itself.
  if (prefersPlain || components === 4) {
    const image = whole === bytes || components === 4 ? await plainly(bytes) : undefined;
    if (image && components === 4)
      tell("The JPEG is CMYK, and its colours are only estimated; save it as RGB for true ones.");
    if (image) return { image, profile: components === 4 ? undefined : profile };
  }

  const warnings: string[] = [];
  const codec = await mozjpeg(await settingsFor(wasm, (line) => warnings.push(line)));
  let rgba: Rgba | null = null;
  try {
    rgba = codec.decode(whole as Uint8Array<ArrayBuffer>, false);
  } catch {
    // The codec has printed the cause.
  }
  if (!rgba || warnings.some((line) => /premature|bad huffman|instead of RST/i.test(line)))
    throw damaged("JPEG", warnings.at(-1));
  lacksEnd();
  return { image: fromRgba(rgba, 3), profile, orientation };
}

/** Whether the scans bring the last bit of all 64 coefficients of each component. A progressive file may end between two. */
function hasAllScans(bytes: Uint8Array, components: number): boolean {
  const finished = new Set<number>();
  for (let at = 2; at + 4 < bytes.length; at++) {
    // In a scan's data, 0xff is followed by 0 or by a restart marker.
    if (bytes[at] !== 0xff || bytes[at + 1] < 0xc0 || bytes[at + 1] === 0xff || (bytes[at + 1] & 0xf8) === 0xd0)
      continue;
    const end = at + 2 + 256 * bytes[at + 2] + bytes[at + 3];
    const isLast = bytes[at + 1] === 0xda && end <= bytes.length && (bytes[end - 1] & 15) === 0;
    for (let part = 0; isLast && part < bytes[at + 4]; part++)
      for (let place = bytes[end - 3]; place <= bytes[end - 2]; place++)
        finished.add(256 * bytes[at + 5 + 2 * part] + place);
    at = end - 1;
  }
  return finished.size >= 64 * components;
}

async function plainly(bytes: Uint8Array): Promise<Image | undefined> {
  const { decodeImage } = await import("@bluenoise/core/files");
  try {
    return decodeImage(bytes);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
