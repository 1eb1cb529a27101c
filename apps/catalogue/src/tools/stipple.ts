import { defineTool, type DrawnPoints } from "@bluenoise/core";
import { stippleAsync, stippleOptions } from "@bluenoise/spectrum-matching";
import type { Entry } from "../entry.js";
import { photoInput, samplePhoto, withPhotoCode } from "../inputs/photo.js";
import { plainCall } from "../library-call.js";

export const stippleTool: Entry = {
  ...defineTool({
    name: "stipple",
    summary: "Draw an image in dots, which are denser where it is dark",
    input: photoInput(true),
    options: stippleOptions,
    examples: [
      { about: "20,000 black dots", input: "photo.png", output: "dots.svg" },
      {
        about: "Fewer dots, white on black",
        input: "photo.png",
        options: { count: "5000", invert: "true" },
        output: "dots.png",
      },
    ],
    gives: "points",
    async apply(image, options, run): Promise<DrawnPoints> {
      const { dotSize, ...points } = await stippleAsync(image, options, run);
      return { ...points, look: { dotSize, invert: options.invert } };
    },
  }),
  sample: samplePhoto,
  code: (call) => withPhotoCode(call, (rest) => plainCall("stipple", "spectrum-matching", rest, "image"), true),
};
