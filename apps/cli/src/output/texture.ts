import { parse } from "node:path";
import { formatNamed, formatsFor } from "@bluenoise/catalogue";
import { option, parseOptions, type Texture, type TextureLayout, type VectorTexture } from "@bluenoise/core";
import type { Command } from "commander";
import { readFlags } from "../flags/flags.js";
import { warn } from "../messages.js";
import { addOutputFlags, checkDestination, pictureDestinationOf, writeFiles } from "./destination.js";
import type { Output } from "./output.js";

export const valueOptions = {
  depth: option.choice("Bits for each value", ["8", "16"], { default: "8" }),
  distribution: option.choice(
    "How the values are spread. triangular suits hiding bands in gradients",
    ["uniform", "triangular"],
    { default: "uniform" },
  ),
  atlas: option.flag("Put all frames or slices in one picture, row by row", { default: false }),
  pad: option.flag("Fill up to four channels, as many loaders need", { default: false }),
};

export const textureOutput: Output<Texture> = {
  addFlags: addTextureOutputFlags,
  async write(command, [job]) {
    // The layout is not known yet, but most faults do not depend on it.
    checkDestination(pictureDestinationOf(command, formatsFor("texture")));
    const texture = await job.make();
    const save = await prepareTextureOutput(command, texture);
    await save(texture);
  },
};

export function addTextureOutputFlags(command: Command): void {
  addOutputFlags(command, formatsFor("texture"), valueOptions);
}

/** Finds whatever would stop a texture of this layout from being saved, and returns the function that saves it. */
export async function prepareTextureOutput(
  command: Command,
  layout: TextureLayout,
  defaults: Record<string, string> = {},
): Promise<(texture: Texture | VectorTexture) => Promise<void>> {
  const { encodeTextureFiles, planTextureFiles } = await import("@bluenoise/core/files");
  const typed = await readFlags(command, valueOptions);
  const { depth, distribution, atlas, pad } = parseOptions(valueOptions, { ...defaults, ...typed });
  const destination = pictureDestinationOf(command, formatsFor("texture"));
  const { format, path } = destination;
  const options = {
    depth: depth === "8" ? 8 : 16,
    distribution,
    atlas,
    pad,
    onMessage: warn,
    name: parse(path).name,
  } as const;
  checkDestination(destination, planTextureFiles(layout, format, options));
  if (typed.depth && formatNamed(format).storesRanks) warn(`--depth has no effect: .${format} holds 32-bit numbers.`);

  return (texture) => {
    const { shape, channels, layers } = texture;
    const parts = [shape.join("x"), channels > 1 && `${channels} channels`, layers > 1 && `${layers} layers`];
    return writeFiles(destination, encodeTextureFiles(texture, format, options), parts.filter(Boolean).join(", "));
  };
}
