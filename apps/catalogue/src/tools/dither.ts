import { defineTool, option, withHints, type ImageResult, type Texture } from "@bluenoise/core";
import { dither, ditherOptions, type DitheredImage } from "@bluenoise/dither";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import type { Entry } from "../entry.js";
import { readMask } from "../inputs/mask.js";
import { photoInput, samplePhoto } from "../inputs/photo.js";
import { importing, objectOf, plainCall } from "../library-call.js";

const mask = option.checked("The mask, in any texture format (default: a generated one of 256x256)", {
  isValid: (value): value is Texture => (value as Partial<Texture> | null)?.ranks instanceof Uint32Array,
  form: "code",
  expected: "a texture",
});

/** Triangular noise takes a channel for each colour. */
const usualMask = (distribution: unknown): { size: number; channels?: number } => ({
  size: 256,
  ...(distribution === "triangular" && { channels: 3 }),
});

export const ditherTool: Entry = {
  ...defineTool({
    name: "dither",
    summary: "Dither an image with blue noise, to a few levels or to a palette",
    input: photoInput,
    options: withHints({ ...ditherOptions, mask }, { mask: { advanced: true, file: { read: readMask } } }),
    examples: [
      { about: "Two levels each of red, green and blue", input: "photo.png", output: "dithered.png" },
      { about: "Three inks", input: "photo.png", options: { palette: "black,white,red" }, output: "inks.png" },
    ],
    gives: "image",
    apply(image, options, run) {
      const withMask = { ...options, mask: options.mask ?? voidAndCluster(usualMask(options.distribution)) };
      return withFewestChannels(dither(image, withMask, run), image.channels % 2 === 0);
    },
  }),
  sample: samplePhoto,
  code({ options, sources }) {
    const { size, channels } = usualMask(options.distribution);
    const mask = sources.mask ?? `voidAndCluster(${objectOf({ size: String(size), channels: channels?.toString() })})`;
    const call = plainCall("dither", "dither", { options, sources: { ...sources, mask } }, "image");
    return (sources.mask ? "" : importing("voidAndCluster", "void-and-cluster")) + call;
  },
};

function withFewestChannels({ width, height, data: rgba }: DitheredImage, hasAlpha: boolean): ImageResult {
  let isGrey = true;
  for (let at = 0; at < rgba.length && isGrey; at += 4) isGrey = rgba[at] === rgba[at + 1] && rgba[at] === rgba[at + 2];
  const kept = [...(isGrey ? [0] : [0, 1, 2]), ...(hasAlpha ? [3] : [])];
  const data = new Uint8Array(width * height * kept.length);
  kept.forEach((sample, channel) => {
    for (let pixel = 0; pixel < width * height; pixel++) data[pixel * kept.length + channel] = rgba[4 * pixel + sample];
  });
  return { kind: "image", width, height, channels: kept.length, data };
}
