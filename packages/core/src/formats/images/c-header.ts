// A packed picture as source code for a microcontroller.

import { concat, utf8 } from "@bluenoise/internal/bytes";
import { InputError } from "@bluenoise/internal/errors";
import { includeGuard, listValues } from "../textures/source-code.js";
import type { Packed } from "./packed.js";

const MAX_BYTES = 2 ** 24;

export interface HeaderOptions {
  name: string;
  progmem: boolean;
  planes?: boolean;
}

export function packedHeader(packed: Packed, bytes: Uint8Array, options: HeaderOptions): Uint8Array {
  const meaning = packed.colours ? "a place in the palette" : "a grey, where 0 is black";
  const layout = `Rows from the top, each starting a byte, with the first pixel in the highest bits. A pixel is ${meaning}.`;
  const ofPlanes = options.planes ? " Each of its bits has a plane, the lowest first." : "";
  return headerOf(packed, bytes, layout + ofPlanes, options);
}

export function rgb565Header(
  pixels: Uint16Array,
  width: number,
  isBigEndian: boolean,
  options: HeaderOptions,
): Uint8Array {
  const layout = `Rows from the top. A pixel is RGB565, with red in the highest bits${isBigEndian ? " before its two bytes were swapped" : ""}.`;
  return headerOf({ width, height: pixels.length / width, depth: 16 }, pixels, layout, options);
}

function headerOf(
  { width, height, depth, colours }: Omit<Packed, "values">,
  values: Uint8Array | Uint16Array,
  layout: string,
  { name, progmem, planes }: HeaderOptions,
): Uint8Array {
  if (values.byteLength > MAX_BYTES)
    throw new InputError(`That is ${values.byteLength} bytes, and the limit for a C header is ${MAX_BYTES}; use .bin.`);
  const macro = name.toUpperCase();
  const planeBytes = values.byteLength / (planes ? depth : 1);
  const sizes = Object.entries({ WIDTH: width, HEIGHT: height, BITS: depth, ROW_BYTES: planeBytes / height });
  if (planes) sizes.push(["PLANE_BYTES", planeBytes]);
  const flash = `#ifdef ARDUINO\n#include <Arduino.h>\n#define ${macro}_FLASH PROGMEM\n#else\n#define ${macro}_FLASH\n#endif\n\n`;
  const attribute = progmem ? ` ${macro}_FLASH` : "";
  const listed = colours?.map((colour) => `0x${colour.toString(16).padStart(6, "0")}`);
  return concat([
    utf8(`// ${layout}\n`),
    utf8(`${includeGuard(macro)}#include <stdint.h>\n\n${progmem ? flash : ""}`),
    utf8(`${sizes.map(([size, value]) => `#define ${macro}_${size} ${value}\n`).join("")}\n`),
    utf8(listed ? `static const uint32_t ${name}_palette[${listed.length}] = { ${listed.join(", ")} };\n\n` : ""),
    utf8(`static const uint${8 * values.BYTES_PER_ELEMENT}_t ${name}_pixels[${values.length}]${attribute} = {\n`),
    listValues(values, ""),
    utf8("};\n\n#endif\n"),
  ]);
}
