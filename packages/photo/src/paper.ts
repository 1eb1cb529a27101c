// What lies behind and round a picture.

import type { Image } from "@bluenoise/core";
import { emptyLike, lightTable, srgbFromLight, whiteOf } from "./colour/light.js";

/** The picture in the middle of a sheet of this size and colour (0xrrggbb). With `flattens`, the sheet shows through its alpha. */
export function onPaper(image: Image, width: number, height: number, colour: number, flattens: boolean): Image {
  const white = whiteOf(image);
  const hasAlpha = image.channels % 2 === 0;
  if (width === image.width && height === image.height && !(flattens && hasAlpha)) return image;
  const paper = [16, 8, 0].map((shift) => (((colour >> shift) & 255) * white) / 255);
  const colours = image.channels > 2 || paper.some((value) => value !== paper[0]) ? 3 : 1;
  const blank = [...paper.slice(0, colours), ...(hasAlpha && !flattens ? [white] : [])];
  const channels = blank.length;
  const data = emptyLike(image, width * height * channels).map((_, at) => blank[at % channels]);
  const lights = lightTable(white);
  const [left, top, step] = [(width - image.width) >> 1, (height - image.height) >> 1, image.channels > 2 ? 1 : 0];
  for (let y = 0, from = 0; y < image.height; y++) {
    for (
      let x = 0, to = ((top + y) * width + left) * channels;
      x < image.width;
      x++, from += image.channels, to += channels
    ) {
      const alpha = hasAlpha ? image.data[from + image.channels - 1] : white;
      const shown = flattens ? 1 - alpha / white : 0;
      for (let channel = 0; channel < colours; channel++) {
        const own = image.data[from + step * channel];
        data[to + channel] = shown
          ? white * srgbFromLight(lights[own] + shown * (lights[paper[channel]] - lights[own])) + 0.5
          : own;
      }
      if (channels > colours) data[to + colours] = alpha;
    }
  }
  return { width, height, channels, data };
}
