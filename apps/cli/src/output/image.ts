import type { ImageResult } from "@bluenoise/core";
import { addOutputFlags, checkDestination, destinationOf, writeFiles } from "./destination.js";
import type { Output } from "./output.js";

export const imageOutput: Output<ImageResult> = {
  addFlags: (command) => addOutputFlags(command, ".png"),
  async write(command, [job]) {
    const destination = destinationOf(command, ["png"]);
    checkDestination(destination);
    const image = await job.make();
    const bytes = (await import("@bluenoise/core/png")).encodePng(image);
    await writeFiles(destination, [{ suffix: "", bytes }], `${image.width}x${image.height}`);
  },
};
