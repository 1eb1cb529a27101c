import { InputError } from "@bluenoise/core";
import { checkImageSize } from "@bluenoise/core/kit";
import { decode as decodeBmp } from "bmp-ts";
import { Buffer as PortableBuffer } from "portable-buffer";
import { fromRgba, textAt, viewOf, type Stored } from "./stored.js";

const FILE_HEADER = 14;

export function decode(bytes: Uint8Array): Stored {
  const view = viewOf(bytes);
  const headerLength = view.getUint32(FILE_HEADER, true);
  if (headerLength < 40) throw new InputError("The BMP is of the old OS/2 kind, which is not read; save it as PNG.");
  checkImageSize("BMP", view.getInt32(18, true), Math.abs(view.getInt32(22, true)));
  const { width, height, data } = decodeBmp(PortableBuffer.from(bytes) as never, {
    toRGBA: true,
    maxResolutionInMP: 135,
  });
  // The codec leaves the low bits of 5 or 6 empty, so white would be a light grey.
  const greenBits = view.getUint32(30, true) !== 0 && bytes.length > 62 && view.getUint32(58, true) === 0x7e0 ? 6 : 5;
  for (let at = 0; view.getUint16(28, true) === 16 && at < data.length; at++)
    data[at] |= data[at] >> (at % 4 === 1 ? greenBits : 5);
  // Without a mask for alpha, the fourth byte is padding.
  const hasAlpha =
    headerLength >= 56 &&
    view.getUint16(28, true) >= 16 &&
    view.getUint32(66, true) !== 0 &&
    view.getUint32(30, true) !== 0;
  const isEmbedded = headerLength >= 124 && textAt(bytes, 70, 4) === "DEBM";
  const start = isEmbedded ? FILE_HEADER + view.getUint32(126, true) : 0;
  return {
    image: fromRgba({ width, height: Math.abs(height), data }, hasAlpha ? undefined : 3),
    profile: isEmbedded ? bytes.subarray(start, start + view.getUint32(130, true)) : undefined,
  };
}
