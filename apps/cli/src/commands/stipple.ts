import { parseOptions } from "@bluenoise/core";
import { stippleAsync, stippleOptions } from "@bluenoise/spectrum-matching";
import type { Command } from "commander";
import { addFlags, readFlags } from "../flags.js";
import { readInput } from "../input.js";
import { progressBar, warn } from "../messages.js";
import { addPointOutputFlags, preparePointOutput } from "../point-output.js";

export function addStippleCommand(program: Command): void {
  const command = program
    .command("stipple")
    .description("Draw an image in dots, which are denser where it is dark")
    .argument("<image>", "A PNG, JPEG, PGM or PPM file");
  addFlags(command, stippleOptions, "Options:");
  addPointOutputFlags(command);
  command.action(async (path: string) => {
    const options = parseOptions(stippleOptions, await readFlags(command, stippleOptions));
    const save = await preparePointOutput(command);
    const image = await readInput(path, (await import("@bluenoise/core/files")).decodeImage);
    const { dotSize, ...points } = await stippleAsync(image, options, {
      onProgress: progressBar("stipple"),
      onMessage: warn,
    });
    await save(points, { dotSize, invert: options.invert });
  });
}
