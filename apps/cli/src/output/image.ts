import { basename, extname } from "node:path";
import type { ImageResult } from "@bluenoise/core";
import { warn } from "../messages.js";
import { saveEach } from "./batch.js";
import { addOutputFlags, writeFiles } from "./destination.js";
import type { Output } from "./output.js";

export const imageOutput: Output<ImageResult> = {
  takesSeveral: "pictures",
  addFlags: (command) => addOutputFlags(command, ".png, .bmp, .bin or .h"),
  async write(command, jobs) {
    const { encodeImage, imageFormats } = await import("@bluenoise/core/files");
    await saveEach(command, jobs, { formats: imageFormats, usual: "png" }, (image, destination) => {
      const { path, format } = destination;
      const bytes = encodeImage(image, format, {
        name: path === "-" ? undefined : basename(path, extname(path)),
        onMessage: warn,
      });
      return writeFiles(destination, [{ suffix: "", bytes }], `${image.width}x${image.height}`);
    });
  },
};
