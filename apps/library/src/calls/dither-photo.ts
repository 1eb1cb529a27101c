import { formatsFor } from "@bluenoise/catalogue/file-formats";
import type { photoOptions } from "@bluenoise/catalogue/inputs/photo";
import { imageFileOf, type ImageFileFormat } from "@bluenoise/catalogue/result-files";
import { ditherTool, type ditherToolOptions } from "@bluenoise/catalogue/tools/dither";
import type { ditherPresets } from "@bluenoise/catalogue/tools/dither-presets";
import { previewOf } from "@bluenoise/catalogue/tools/ink-preview";
import type { ImageResult, OptionsInput, RunOptions } from "@bluenoise/core";
import type { FileContent } from "../files.js";
import { checkIsObject, withWarnings, type OrFiles } from "../prepare.js";
import { checkFormat, runTool } from "../run-tool.js";

export type { FileContent };

/** The options of `bluenoise dither`. A palette or a mask may also be given as its file. */
export interface DitherPhotoOptions extends OrFiles<
  OptionsInput<typeof ditherToolOptions & typeof photoOptions>,
  "palette" | "devicePalette" | "mask"
> {
  /** Start from the options that suit a device. Any other option that is given wins. */
  preset?: keyof typeof ditherPresets;
  /** The format of the file to give: "png", "bmp", "bin" or "h", or "gpl" or "hex" for the palette. Without it, the call gives the pixels. */
  format?: ImageFileFormat;
  /** Give the picture in a panel's measured inks, as it will look, and not in the colours that its driver takes. */
  preview?: boolean;
  /** What the identifiers start with, where the format is "h". Default: "blue_noise". */
  name?: string;
}

/**
 * Reads a photo of any usual format, resizes it, and dithers it, as `bluenoise dither` does. With a `format` it gives a
 * file's bytes, and without one the pixels.
 *
 * @example
 * const bmp = await ditherPhoto(jpegBytes, { preset: "waveshare-spectra-6", size: [800, 480], format: "bmp" });
 */
export function ditherPhoto(
  photo: FileContent,
  options: DitherPhotoOptions & { format: string },
  run?: RunOptions,
): Promise<Uint8Array>;
export function ditherPhoto(
  photo: FileContent,
  options?: DitherPhotoOptions & { format?: undefined },
  run?: RunOptions,
): Promise<ImageResult>;
export function ditherPhoto(
  photo: FileContent,
  options?: DitherPhotoOptions,
  run?: RunOptions,
): Promise<ImageResult | Uint8Array>;
export async function ditherPhoto(
  photo: FileContent,
  options: unknown = {},
  callersRun?: RunOptions,
): Promise<unknown> {
  checkIsObject(options);
  const { format, name, preview, ...own } = options as DitherPhotoOptions;
  if (format !== undefined) checkFormat(format, formatsFor("image", "palette"));
  const run = withWarnings(callersRun);
  const result = await runTool<ImageResult>(ditherTool, photo, own, run);
  const image = preview ? previewOf(result) : result;
  // In Node, an encoder may give a window on a larger buffer. The copy is alone in its own.
  return format ? new Uint8Array(await imageFileOf(image, format, { name, onMessage: run.onMessage })) : image;
}
