import { InputError, parseOptions, type Image, type Texture } from "@bluenoise/core";
import { dither, ditherOptions, type DitheredImage } from "@bluenoise/dither";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import type { Command } from "commander";
import { addFlags, readFlags } from "../flags.js";
import { readInput } from "../input.js";
import { progressBar } from "../messages.js";
import { addOutputFlags, checkDestination, destinationOf, writeFiles } from "../output.js";

export function addDitherCommand(program: Command): void {
  const command = program
    .command("dither")
    .description("Dither an image with blue noise, to a few levels or to a palette")
    .argument("<image>", "A PNG, JPEG, PGM or PPM file")
    .option("--mask <file>", "The mask, in any texture format (default: a generated one of 256x256)");
  addFlags(command, ditherOptions, "Options:");
  addOutputFlags(command, ".png");
  command.action(async (path: string, { mask: maskPath }: { mask?: string }) => {
    const options = parseOptions(ditherOptions, await readFlags(command, ditherOptions));
    const destination = destinationOf(command, ["png"]);
    checkDestination(destination);
    const { decodeImage } = await import("@bluenoise/core/files");
    const { encodePng } = await import("@bluenoise/core/png");
    const image = await readInput(path, decodeImage);
    const mask =
      maskPath === undefined
        ? voidAndCluster({ size: 256, channels: options.distribution === "triangular" ? 3 : 1 })
        : await readMask(maskPath);
    const result = dither(image, { ...options, mask }, { onProgress: progressBar("dither") });
    const bytes = encodePng(withFewestChannels(result, image.channels % 2 === 0));
    await writeFiles(destination, [{ suffix: "", bytes }], `${image.width}x${image.height}`);
  });
}

async function readMask(path: string): Promise<Texture> {
  const { decodeFile } = await import("@bluenoise/core/files");
  return readInput(path, (bytes) => {
    const file = decodeFile(bytes);
    if (file.kind !== "mask") throw new InputError("This holds points, and --mask needs a texture.");
    if (file.values.length > 1 && file.values.every((value) => value === file.values[0]))
      throw new InputError("This has one value everywhere, so it is no mask.");
    return file.texture;
  });
}

function withFewestChannels({ width, height, data: rgba }: DitheredImage, hasAlpha: boolean): Image {
  let isGrey = true;
  for (let at = 0; at < rgba.length && isGrey; at += 4) isGrey = rgba[at] === rgba[at + 1] && rgba[at] === rgba[at + 2];
  const kept = [...(isGrey ? [0] : [0, 1, 2]), ...(hasAlpha ? [3] : [])];
  const data = new Uint8Array(width * height * kept.length);
  kept.forEach((sample, channel) => {
    for (let pixel = 0; pixel < width * height; pixel++) data[pixel * kept.length + channel] = rgba[4 * pixel + sample];
  });
  return { width, height, channels: kept.length, data };
}
