import type { Image } from "@bluenoise/core";
import { damaged, type Warn } from "../stored.js";
import { TAG, type Directory } from "./directory.js";
import { PHOTOMETRIC, unread, type Layout } from "./layout.js";
import type { Samples } from "./samples.js";

/** What ExtraSamples says of a sample. Associated alpha has been multiplied into the colours. */
const [UNSPECIFIED, ASSOCIATED, UNASSOCIATED] = [0, 1, 2];
/** The shares of red, green and blue in luma where the file gives none: those of ITU-R BT.601. */
const USUAL_LUMA = [0.299, 0.587, 0.114];

/** Turns a pixel's colour samples into its grey or its RGB, in place. All are from 0 to 1. */
type Conversion = (colour: Float64Array) => void;

export function toGreyOrRgb(samples: Samples, layout: Layout, directory: Directory, warn: Warn): Image {
  const { width, height, samplesPerPixel, colourSamples, photometric } = layout;
  const extras = (directory.numbers(TAG.extraSamples) ?? [UNASSOCIATED]).slice(0, samplesPerPixel - colourSamples);
  const alphaAt = extras.findIndex((extra) => extra !== UNSPECIFIED);
  const hasAlpha = alphaAt >= 0;
  const isAssociated = extras[alphaAt] === ASSOCIATED;
  const shown = photometric === PHOTOMETRIC.whiteIsZero || photometric === PHOTOMETRIC.blackIsZero ? 1 : 3;
  const channels = shown + (hasAlpha ? 1 : 0);
  const most = 2 ** Math.min(layout.bitsPerSample, 16) - 1;
  const white = most > 255 ? 65535 : 255;
  const convert = conversionOf(layout, directory, most, warn);
  if (!convert && !isAssociated && most === white && channels === samplesPerPixel)
    return { width, height, channels, data: samples };

  const data = new (white > 255 ? Uint16Array : Uint8Array)(width * height * channels);
  const colour = new Float64Array(4);
  // A palette's alpha is multiplied into its colours, and not into the index.
  const isIndexed = photometric === PHOTOMETRIC.palette;
  for (let from = 0, to = 0; to < data.length; from += samplesPerPixel) {
    const opacity = hasAlpha ? samples[from + colourSamples + alphaAt] / most : 1;
    const factor = isAssociated && opacity > 0 ? opacity : 1;
    for (let at = 0; at < colourSamples; at++) colour[at] = samples[from + at] / most / (isIndexed ? 1 : factor);
    convert?.(colour);
    for (let at = 0; at < shown; at++)
      data[to++] = white * Math.max(0, Math.min(1, isIndexed ? colour[at] / factor : colour[at])) + 0.5;
    if (hasAlpha) data[to++] = white * opacity + 0.5;
  }
  return { width, height, channels, data };
}

/** Undefined where the samples are grey or RGB already. */
function conversionOf(layout: Layout, directory: Directory, most: number, warn: Warn): Conversion | undefined {
  switch (layout.photometric) {
    case PHOTOMETRIC.whiteIsZero:
      return (colour) => void (colour[0] = 1 - colour[0]);
    case PHOTOMETRIC.palette:
      if (layout.bitsPerSample > 16) throw unread(`a palette of ${layout.bitsPerSample} bits`);
      return fromPalette(directory.numbers(TAG.colorMap) ?? [], most, warn);
    case PHOTOMETRIC.cmyk:
      return (colour) => {
        for (let ink = 0; ink < 3; ink++) colour[ink] = (1 - colour[ink]) * Math.max(0, 1 - colour[3]);
      };
    case PHOTOMETRIC.yCbCr:
      if (layout.compression !== "jpeg" || layout.planes > 1) return fromYCbCr(directory, most);
      if (layout.samplesPerPixel > 3) throw unread("YCbCr with alpha inside JPEG");
      return undefined;
    default:
      return undefined;
  }
}

/** The map holds all reds, then all greens, then all blues. */
function fromPalette(map: number[], most: number, warn: Warn): Conversion {
  const entries = most + 1;
  if (map.length < 3 * entries) throw damaged("TIFF", "its palette is too short");
  const isOfBytes = map.every((value) => value < 256) && map.some((value) => value > 0);
  if (isOfBytes) warn("The TIFF's palette would be all black in 16 bits, so it is taken to have 8.");
  const white = isOfBytes ? 255 : 65535;
  return (colour) => {
    const index = Math.round(colour[0] * most);
    for (let channel = 0; channel < 3; channel++) colour[channel] = map[channel * entries + index] / white;
  };
}

/** After section 21 of TIFF 6.0. */
function fromYCbCr({ numbers }: Directory, most: number): Conversion {
  const [red, green, blue] = numbers(TAG.yCbCrCoefficients) ?? USUAL_LUMA;
  const middle = (most + 1) / 2;
  const [black, white, noCb, fullCb, noCr, fullCr] = numbers(TAG.referenceBlackWhite) ?? [
    0,
    most,
    middle,
    most,
    middle,
    most,
  ];
  const chromaRange = (middle - 1) / most;
  return (colour) => {
    const luma = (colour[0] * most - black) / (white - black);
    const cb = (chromaRange * (colour[1] * most - noCb)) / (fullCb - noCb);
    const cr = (chromaRange * (colour[2] * most - noCr)) / (fullCr - noCr);
    colour[0] = luma + cr * (2 - 2 * red);
    colour[2] = luma + cb * (2 - 2 * blue);
    colour[1] = (luma - red * colour[0] - blue * colour[2]) / green;
  };
}
