import type { Image, ToolInput } from "@bluenoise/core";
import type { Sample } from "../entry.js";

export const photoInput: ToolInput<Image, Record<never, never>> = {
  name: "image",
  help: "A PNG, JPEG, PGM or PPM file",
  isPicture: true,
  read: async ({ bytes }) => (await import("@bluenoise/core/files")).decodeImage(bytes),
};

export const samplePhoto: Sample = {
  name: "photo.png",
  async bytes() {
    const [{ encodePng }, { sampleImage }] = await Promise.all([
      import("@bluenoise/core/png"),
      import("./sample-image.js"),
    ]);
    return encodePng(sampleImage());
  },
};
