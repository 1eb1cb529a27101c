// The presets of `dither`. They were tuned by eye on simulated devices, and a released one never changes.

import type { Preset } from "@bluenoise/core";
import { PURE, type DriverName } from "./drivers.js";

type Given = Readonly<Record<string, unknown>>;

/** Spectra 6 as the project aitjcize/esp32-photoframe measured it, and the colours that drivers expect for its inks. */
const INKS = {
  black: { measured: "#020202", driver: PURE.black },
  white: { measured: "#b3b6ab", driver: PURE.white },
  red: { measured: "#750a00", driver: PURE.red },
  yellow: { measured: "#c9b800", driver: PURE.yellow },
  blue: { measured: "#002f6b", driver: PURE.blue },
  green: { measured: "#214528", driver: PURE.green },
};

/** A device shows a still picture, often with text, and has no transparency. */
const ON_PAPER = { method: "search", solidText: true, background: "white" };

/** With only black and white for its greys, a true shadow has too few dots to show any detail. This gamma adds some. */
const SHADOW_LIFT = 1.2;

function colourPanel(about: string, inks: { measured: string; driver: string }[], tones: Given = {}): Preset {
  return {
    about,
    options: {
      palette: inks.map(({ measured }) => measured).join(),
      devicePalette: inks.map(({ driver }) => driver).join(),
      mapping: "panel",
      indexed: true,
      ...tones,
      ...ON_PAPER,
    },
    // A palette of as many colours is taken for the user's own measurements of the same inks.
    givesWay: ({ palette }) => (palette === undefined || countOf(palette) === inks.length ? [] : ["devicePalette"]),
  };
}

function countOf(palette: unknown): number {
  return Array.isArray(palette) ? palette.length : (String(palette).match(/[^\s,;]+/g) ?? []).length;
}

function oneBit(about: string, tones: Given): Preset {
  return { about, options: { grey: true, depth: 1, ...tones, ...ON_PAPER }, givesWay: oneBitGivesWay };
}

function oneBitGivesWay({ palette, colours, levels }: Given): string[] {
  if (palette !== undefined || colours !== undefined) return ["grey", "depth"];
  return levels === undefined ? [] : ["depth"];
}

/** The same picture, stored as a driver takes it. */
function forDriver(driver: DriverName, about: string, { options, givesWay }: Preset, more: Given = {}): Preset {
  // The driver settles the bits and the indices.
  const kept = Object.entries(options).filter(([name]) => name !== "depth" && name !== "indexed");
  return {
    about,
    options: { ...Object.fromEntries(kept), ...more, driver },
    givesWay(given) {
      const names = givesWay?.(given) ?? [];
      return names.includes("devicePalette") ? [...names, "keepHue"] : names;
    },
  };
}

const sixInks = colourPanel("Six-colour e-paper, written in the driver's pure colours", Object.values(INKS));
// Under exact mixing, the search would put red dots in dark greys.
const threeInks = colourPanel("Black, white and red e-paper", [INKS.black, INKS.white, INKS.red], {
  mixing: "near",
  gamma: SHADOW_LIFT,
});
const ePaper = oneBit("Black and white e-paper", { gamma: SHADOW_LIFT });
// A thermal dot covers more than its pixel. These tones make up for dots that are 1.5 pixels across.
const thermal = oneBit("Receipt and label printers, whose dots spread", { linear: false, gamma: 1.1 });

export const ditherPresets = {
  "waveshare-spectra-6": forDriver(
    "waveshare-spectra-6",
    "Waveshare's six-colour e-paper and PhotoPainter frames",
    sixInks,
    { keepHue: true },
  ),
  "gxepd2-spectra-6": forDriver("gxepd2-spectra-6", "Six-colour e-paper under GxEPD2", sixInks, { keepHue: true }),
  "waveshare-red": forDriver("waveshare-red", "Waveshare's black, white and red e-paper, in two planes", threeInks),
  "inky-red": forDriver("inky-red", "Pimoroni's black, white and red Inky", threeInks),
  "waveshare-4-grey": forDriver("waveshare-4-grey", "Waveshare's e-paper of four greys", ePaper, { levels: 4 }),
  "esc-pos": forDriver("esc-pos", "Receipt printers, as raster rows in which 1 burns", thermal),
  "spectra-6": sixInks,
  "e-paper-red": threeInks,
  "e-paper": ePaper,
  thermal,
  // Toner spreads and darkens the mid-tones, which dithering the stored values, not linear light, roughly makes up for.
  laser: {
    about: "Laser printers, engravers and screen printing, which lose lone dots",
    options: { grey: true, depth: 1, clusters: 6, linear: false, background: "white" },
    givesWay: (given) => [...oneBitGivesWay(given), ...(given.method === "search" ? ["clusters"] : [])],
  },
  // Pixel art is seen from close up. In linear light, the search would put black rings round its lone bright dots.
  "pixel-art": {
    about: "A small picture in PICO-8's 16 colours",
    options: { width: 160, palette: "pico-8", mixing: "near", linear: false, method: "search", indexed: true },
    givesWay: ({ height }) => (height === undefined ? [] : ["width"]),
  },
} satisfies Record<string, Preset>;
