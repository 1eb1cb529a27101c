// MozJPEG decodes most files. Core's decoder, which is plain JavaScript, reads CMYK and serves the option `plainJpeg`.

import { InputError, type Image } from "@bluenoise/core";
import { inspectJpeg, withEndMarker } from "@bluenoise/core/kit";
import { jpegSegments, START_OF_SCAN, withoutStrayBytes } from "@bluenoise/internal/images/jpeg-segments";
import mozjpeg from "@jsquash/jpeg/codec/dec/mozjpeg_dec.js";
import wasm from "@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm";
import { attempt } from "@bluenoise/internal/attempt";
import { damaged, fromRgba, type Stored, type Warn } from "./stored.js";
import { emscriptenSettings } from "@bluenoise/internal/emscripten";

const COEFFICIENTS_IN_BLOCK = 64;
/** After these warnings MozJPEG makes up the pixels that it could not read. */
const LOST_PIXELS = /premature|bad huffman|instead of RST/i;

export async function decode(bytes: Uint8Array, warn: Warn, plainJpeg: boolean): Promise<Stored> {
  const { orientation, profile, components } = inspectJpeg(bytes);
  const ended = withEndMarker(bytes);
  const lacksEnd = ended !== bytes;
  if (lacksEnd && !hasAllScans(bytes, components)) throw damaged("JPEG");

  // Core's decoder turns the picture upright itself, so its results carry no orientation.
  if (components === 4) {
    const image = await decodePlainly(bytes);
    warn("The JPEG is CMYK, and its colours are only estimated; save it as RGB for true ones.");
    return { image };
  }
  // A flawed file goes to MozJPEG whatever the option says, and the results of seeds depend on that.
  if (plainJpeg && !lacksEnd && withoutStrayBytes(bytes) === bytes) {
    try {
      return { image: await decodePlainly(bytes), profile };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  const image = await decodeWithMozjpeg(ended);
  if (lacksEnd) warn("The JPEG lacks its end marker, but the picture is whole.");
  return { image, profile, orientation };
}

async function decodePlainly(bytes: Uint8Array): Promise<Image> {
  return (await import("@bluenoise/core/files")).decodeImage(bytes);
}

async function decodeWithMozjpeg(bytes: Uint8Array): Promise<Image> {
  const warnings: string[] = [];
  const codec = await mozjpeg(await emscriptenSettings(wasm, (line) => warnings.push(line)));
  // It prints only its first warning, so one about stray bytes would hide one about lost pixels.
  const rgba = attempt(() => codec.decode(withoutStrayBytes(bytes) as Uint8Array<ArrayBuffer>, false));
  // The cause of a failure is the last line that it printed.
  if (!rgba || warnings.some((line) => LOST_PIXELS.test(line))) throw damaged("JPEG", warnings.at(-1));
  return fromRgba(rgba, 3);
}

/**
 * A progressive file that is cut between two scans decodes without a warning, to a blurred picture.
 * It is whole only if its scans bring the lowest bit of every coefficient of every component.
 */
function hasAllScans(bytes: Uint8Array, components: number): boolean {
  const finished = new Set<string>();
  for (const { marker, data, end } of jpegSegments(bytes)) {
    if (marker !== START_OF_SCAN || end > bytes.length) continue;
    // A scan's header has a count of components, two bytes for each, and then these three.
    const [firstCoefficient, lastCoefficient, bitRange] = data.subarray(-3);
    const lowestBit = bitRange & 15;
    if (lowestBit > 0) continue;
    for (let at = 1; at < data.length - 3 && at < 2 * components; at += 2) {
      for (let coefficient = firstCoefficient; coefficient <= lastCoefficient; coefficient++)
        finished.add(`${data[at]} ${coefficient}`);
    }
  }
  return finished.size >= COEFFICIENTS_IN_BLOCK * components;
}
