import { progressiveImage, type Image, type ToolInput } from "@bluenoise/core";
import { checkProgressiveImage } from "@bluenoise/core/kit";
import { progressive } from "@bluenoise/progressive";
import type { Sample } from "../entry.js";

/** The list that `progressive` writes in another format holds the same points, so that works too. */
export const tileInput: ToolInput<Image, Record<never, never>> = {
  name: "image",
  help: "A PNG from bluenoise progressive, or one of Barrett's",
  async read({ bytes }, _, onMessage) {
    const { decodeFile, decodeImage } = await import("@bluenoise/core/files");
    // A PNG's first byte starts no table and no other format. Its pixels are used as they are, which saves a sort.
    const file = bytes[0] === 0x89 ? undefined : decodeFile(bytes, "progressive", { onMessage });
    const image = file && "points" in file ? progressiveImage(file.points) : decodeImage(bytes);
    checkProgressiveImage(image);
    return image;
  },
};

export const sampleTile: Sample = {
  name: "tile.png",
  command: "bluenoise progressive -o tile.png",
  bytes: async () => (await import("@bluenoise/core/png")).encodeProgressivePng(progressive()),
};
