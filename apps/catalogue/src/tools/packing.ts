// The options of `dither` that say how its file stores the pixels.

import { InputError, option, type Packing, type ParsedOptions } from "@bluenoise/core";
import { DRIVER_NAMES, DRIVERS } from "./drivers.js";

/** As a `depth`: 5 bits of red, 6 of green and 5 of blue. */
export const RGB565 = 565;
const DEPTHS = [1, 2, 4, 8, RGB565] as const;

export const packingOptions = {
  driver: option.choice("Store the pixels as this driver takes them. The preset of that name sets it", DRIVER_NAMES, {
    default: undefined,
  }),
  depth: option.checked(
    "Bits for each pixel in the file: 1, 2, 4 or 8. Alone, it gives as many greys as those hold. 565 is colour in 16 bits",
    {
      isValid: (value): value is (typeof DEPTHS)[number] => DEPTHS.some((depth) => depth === value),
      form: "number",
      expected: "1, 2, 4 or 8, or 565",
    },
  ),
  byteOrder: option.choice(
    "At a depth of 565, whether the low or the high byte comes first in .bin and .h (default: little)",
    ["little", "big"],
    { default: undefined },
  ),
  indexed: option.flag("Store the palette in its order, and each pixel as a place in it", { default: false }),
  progmem: option.flag("In .h, keep the pixels in flash memory on Arduino, as a driver's header always does", {
    default: false,
  }),
};

export const packingHints = {
  driver: { advanced: true, placeholder: "name", replaces: ["depth"] as const },
  depth: { label: "Bits", placeholder: DEPTHS.join("|"), advanced: true },
  byteOrder: { advanced: true, when: { depth: [String(RGB565)] } },
  indexed: { advanced: true },
  progmem: { advanced: true },
};

export function packingOf(options: ParsedOptions<typeof packingOptions>): Packing {
  const { driver, depth, byteOrder, indexed } = options;
  if (driver && depth) throw new InputError("Give `driver` or `depth`, not both.", "depth");
  const inFlash = options.progmem ? { progmem: true } : {};
  if (depth !== RGB565) {
    if (byteOrder !== undefined) throw new InputError("`byteOrder` needs `depth` 565.", "byteOrder");
    return driver ? structuredClone(DRIVERS[driver].packing) : { depth, indexed, ...inFlash };
  }
  if (indexed) throw new InputError("Give `indexed` or `depth` 565, not both.", "indexed");
  return { rgb565: true, byteOrder, ...inFlash };
}
