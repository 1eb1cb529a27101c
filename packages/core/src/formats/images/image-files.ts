import { asBytes, type Bytes } from "../../arguments.js";
import { InputError } from "../../errors.js";
import type { Image, Source } from "../../results.js";
import { startsWith } from "../bytes.js";
import { decodeJpeg } from "./jpeg.js";
import { decodePng } from "./png.js";
import { decodePnm, isPnm } from "./pnm.js";
import { JPEG_SIGNATURE, PNG_SIGNATURE } from "../signatures.js";

export function isImageFile(bytes: Uint8Array): boolean {
  return startsWith(bytes, PNG_SIGNATURE) || startsWith(bytes, JPEG_SIGNATURE) || isPnm(bytes);
}

/** Reads PNG, JPEG, PGM or PPM, going by the content. */
export function decodeImage(content: Bytes): Image & { source?: Source } {
  const bytes = asBytes(content);
  if (!isImageFile(bytes)) {
    throw new InputError(
      `The file is ${bytes.length ? "in no known format" : "empty"}; an image is PNG, JPEG, PGM or PPM.`,
    );
  }
  return startsWith(bytes, PNG_SIGNATURE) ? decodePng(bytes) : isPnm(bytes) ? decodePnm(bytes) : decodeJpeg(bytes);
}
