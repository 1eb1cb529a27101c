import { basename, extname } from "node:path";
import { formatsFor, imageFileOf, isPaletteFormat } from "@bluenoise/catalogue";
import type { ImageResult } from "@bluenoise/core";
import { identityOf } from "../file-identity.js";
import { warn } from "../messages.js";
import { saveEach } from "./batch.js";
import { addOutputFlags, extensionsInWords, writeFiles } from "./destination.js";
import type { Output } from "./output.js";
import { addPreviewFlag, previewSaver } from "./preview.js";

const [pictures, palettes] = [formatsFor("image"), formatsFor("palette")];

export const imageOutput: Output<ImageResult> = {
  takesSeveral: "pictures",
  addFlags(command) {
    addOutputFlags(command, `${extensionsInWords(pictures)}, or for the palette a ${extensionsInWords(palettes)}`);
    addPreviewFlag(command);
  },
  isOneForAll(command) {
    const { output = "", format = extname(output) } = command.opts<{ output?: string; format?: string }>();
    const isFolder = /[/\\]$/.test(output) || identityOf(output)?.isFolder;
    return !isFolder && isPaletteFormat(format.replace(/^\./, "").toLowerCase());
  },
  async write(command, jobs) {
    const savePreview = previewSaver(command, jobs);
    await saveEach(command, jobs, { formats: [...pictures, ...palettes], usual: "png" }, async (image, destination) => {
      const { path, format } = destination;
      const name = path === "-" ? undefined : basename(path, extname(path));
      const bytes = await imageFileOf(image, format, { name, onMessage: warn });
      const summary = isPaletteFormat(format)
        ? `${image.palette?.colours.length} colours`
        : `${image.width}x${image.height}`;
      await writeFiles(destination, [{ suffix: "", bytes }], summary);
      await savePreview?.(image, path);
    });
  },
};
