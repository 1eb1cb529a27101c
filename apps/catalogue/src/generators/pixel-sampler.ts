import { quantize } from "@bluenoise/core";
import { createPixelSampler, pixelSamplerPlugin } from "@bluenoise/pixel-sampler";
import type { Entry } from "../entry.js";

export const entry: Entry = {
  ...pixelSamplerPlugin,
  samplesOf(keys) {
    const sample = createPixelSampler({ keys: quantize(keys) });
    const data = new Float32Array(64 * keys.data.length);
    return { ...keys, layers: 64, data: data.map((_, at) => sample((at >> 1) % 64, (at >> 7) % 64, at >> 13, at % 2)) };
  },
  page: {
    card: "vector-mask",
    label: "Path tracer",
    about: "Samples for every pixel, in any number of dimensions. Download the texture of keys, and its function.",
    example: "_view=render&_format=ktx2",
    groups: { Keys: ["seed"] },
  },
};
