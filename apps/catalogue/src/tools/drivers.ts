// How the drivers of some devices want a picture's pixels. Each row was read from the source that it names.

import type { ImageResult, Packing } from "@bluenoise/core";

export const PURE = {
  black: "#000000",
  white: "#ffffff",
  red: "#ff0000",
  yellow: "#ffff00",
  blue: "#0000ff",
  green: "#00ff00",
};
const { black, white, red, yellow, blue, green } = PURE;
const [darkGrey, lightGrey] = ["#555555", "#aaaaaa"];

interface Driver {
  packing: Packing;
  /** The files that it can use, with the usual one first. */
  formats: string[];
  /** Its reader of BMP does not skip the padding after each row, so the width must be a multiple of this. */
  bmpWidthStep?: number;
}

export const DRIVERS = {
  // `getbuffer` in epd7in3e.py of waveshareteam/e-Paper, and GUI_BMPfile.c of waveshareteam/PhotoPainter_B.
  "waveshare-spectra-6": {
    packing: {
      codes: { [black]: 0, [white]: 1, [yellow]: 2, [red]: 3, [blue]: 5, [green]: 6 },
      byFormat: { bmp: {} },
    },
    formats: ["bmp", "png", "bin", "h"],
    bmpWidthStep: 4,
  },
  // `writeNative` and `_convert_to_native` in GxEPD2_730c_GDEP073E01.cpp of ZinggJM/GxEPD2.
  "gxepd2-spectra-6": {
    packing: { codes: { [black]: 0, [white]: 1, [green]: 2, [blue]: 3, [red]: 4, [yellow]: 5 } },
    formats: ["h", "bin"],
  },
  // Black's plane, then red's. Ink is 1 for `display` in epd7in5b_V2.py, and 0 for `EPD_7IN5B_V2_Display` in C.
  "waveshare-red": {
    packing: {
      codes: { [white]: 0b00, [black]: 0b01, [red]: 0b10 },
      planes: true,
      byFormat: { h: { codes: { [white]: 0b11, [black]: 0b10, [red]: 0b01 }, planes: true } },
    },
    formats: ["bin", "h"],
  },
  // `set_image` in inky.py of pimoroni/inky, which takes a picture's indices and ignores its palette.
  "inky-red": { packing: { codes: { [white]: 0, [black]: 1, [red]: 2 } }, formats: ["png", "bmp"] },
  // `GUI_ReadBmp_4Gray` in GUI_BMPfile.c of waveshareteam/e-Paper keeps the upper two of four bits.
  "waveshare-4-grey": {
    packing: { codes: { [black]: 0, [darkGrey]: 1, [lightGrey]: 2, [white]: 3 }, byFormat: { bmp: { depth: 4 } } },
    formats: ["bmp", "png", "bin", "h"],
    bmpWidthStep: 8,
  },
  // `to_raster_format` in image.py of python-escpos/python-escpos.
  "esc-pos": { packing: { codes: { [white]: 0, [black]: 1 } }, formats: ["bin", "h", "png", "bmp"] },
} satisfies Record<string, Driver>;

export type DriverName = keyof typeof DRIVERS;
export const DRIVER_NAMES = Object.keys(DRIVERS) as DriverName[];

type DriverResult = ImageResult & { driver?: DriverName };

/** The files that a picture's driver can use, if it has one. */
export function driverFormats({ driver }: DriverResult): string[] {
  return driver ? DRIVERS[driver].formats : [];
}

/** What may keep a device from showing this file, if anything. */
export function driverNote(image: DriverResult, format: string): string | undefined {
  if (!image.driver) {
    const order = format === "png" ? undefined : orderInWords(image);
    return order && `The file has ${order}. Drivers differ; each has a \`preset\`: ${DRIVER_NAMES.join(", ")}.`;
  }
  const { formats, bmpWidthStep = 1 }: Driver = DRIVERS[image.driver];
  if (!formats.includes(format))
    return `The driver of ${image.driver} takes .${formats.join(" or .")}, not .${format}.`;
  if (format !== "bmp" || image.width % bmpWidthStep === 0) return undefined;
  return `The driver misreads a BMP unless its width is a multiple of ${bmpWidthStep}; give the panel's \`size\`.`;
}

/** Only for a picture that is packed as e-paper and printers take it. */
function orderInWords({ palette, packing: { depth = 8, indexed } = {} }: ImageResult): string | undefined {
  if (!palette) return depth <= 2 && !indexed ? `black as 0 and white as ${(1 << depth) - 1}` : undefined;
  const names = new Map(Object.entries(PURE).map(([name, hex]) => [parseInt(hex.slice(1), 16), name]));
  if (!indexed || !palette.colours.every((colour) => names.has(colour))) return undefined;
  return palette.colours.map((colour, index) => `${names.get(colour)} as ${index}`).join(", ");
}
