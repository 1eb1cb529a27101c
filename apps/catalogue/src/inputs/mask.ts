import { InputError, type Texture } from "@bluenoise/core";
import type { Sample } from "../entry.js";

export async function readMask(bytes: Uint8Array): Promise<Texture> {
  const file = (await import("@bluenoise/core/files")).decodeFile(bytes);
  if (file.kind !== "mask") throw new InputError("This holds points, and `mask` needs a texture.");
  if (file.values.length > 1 && file.values.every((value) => value === file.values[0]))
    throw new InputError("This has one value everywhere, so it is no mask.");
  return file.texture;
}

const pngOf = async (mask: Texture): Promise<Uint8Array> =>
  (await import("@bluenoise/core/png")).encodeTexturePng(mask);

export const sampleMask: Sample = {
  name: "mask.png",
  command: "bluenoise void-and-cluster --size 128 -o mask.png",
  bytes: async () => pngOf((await import("@bluenoise/void-and-cluster")).voidAndCluster({ size: 128 })),
};

export const rivalMasks: Sample[] = [
  { name: "white.png", bytes: async () => pngOf((await import("./reference-masks.js")).whiteNoiseMask(128)) },
  { name: "bayer.png", bytes: async () => pngOf((await import("./reference-masks.js")).bayerMask(128)) },
];
