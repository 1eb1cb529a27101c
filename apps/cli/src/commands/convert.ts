import { InputError, option, parseOptions, quantize } from "@bluenoise/core";
import type { DecodedFile } from "@bluenoise/core/files";
import { makeProgressive } from "@bluenoise/progressive";
import type { Command } from "commander";
import { addDomainFlags, withDomainFlags } from "../domain-flags.js";
import { addFlags, readFlags } from "../flags.js";
import { readInput } from "../input.js";
import { progressBar, tell, warn } from "../messages.js";
import { addOutputFlags, OUTPUT_HEADING } from "../output.js";
import { pictureOptions, preparePointOutput } from "../point-output.js";
import { prepareTextureOutput, valueOptions } from "../texture-output.js";

export const kindOptions = {
  as: option.choice("What the file is, where its content misleads", ["mask", "points", "progressive"], {
    default: undefined,
  }),
};
const options = {
  ...kindOptions,
  reorder: option.flag("Reorder points so that every prefix is evenly spread", { default: false }),
};

const MASK_FLAGS = ["depth", "distribution"];
const POINT_FLAGS = ["reorder", "size", "origin", "wrap", "dotSize"];

export function addConvertCommand(program: Command): void {
  const command = program
    .command("convert")
    .description("Turn a texture or point file into another format of its kind")
    .argument("<file>", "Any file that bluenoise reads, or - for standard input")
    .addHelpText("after", "\nA texture keeps its depth and distribution unless the flags say otherwise.");
  addFlags(command, options, "Options:");
  addOutputFlags(command, "texture or point");
  addFlags(command, { ...valueOptions, ...pictureOptions }, OUTPUT_HEADING);
  addDomainFlags(command);
  command.action(async (path: string) => {
    const { as, reorder } = parseOptions(options, await readFlags(command, options));
    const { decodeFile } = await import("@bluenoise/core/files");
    const file = await readInput(path, (bytes) => decodeFile(bytes, as));
    const misplaced = (file.kind === "mask" ? POINT_FLAGS : MASK_FLAGS).find(
      (name) => command.getOptionValueSource(name) === "cli",
    );
    if (misplaced)
      throw new InputError(
        `\`${misplaced}\` does not apply to ${path}, which holds ${file.kind === "mask" ? "a texture" : "points"}.`,
      );
    if (file.kind === "mask") return convertMask(command, file);

    const save = await preparePointOutput(command);
    const { points, assumption } = await withDomainFlags(command, file.points);
    const { format = "", output = "" } = command.opts<{ format?: string; output?: string }>();
    if (assumption && (reorder || /(json|svg|png)$/i.test(format || output))) tell(assumption);
    await save(reorder ? makeProgressive(points, { onProgress: progressBar("reorder") }) : points);
  });
}

async function convertMask(command: Command, { texture, values }: DecodedFile & { kind: "mask" }): Promise<void> {
  const depth = values.BYTES_PER_ELEMENT === 2 ? 16 : 8;
  const holdsValues = values.BYTES_PER_ELEMENT <= 2;
  const distribution = (["uniform", "triangular"] as const).find(
    (distribution) =>
      !holdsValues || quantize(texture, { depth, distribution }).every((value, i) => value === values[i]),
  );
  const { format = "", output = "" } = command.opts<{ format?: string; output?: string }>();
  const keepsValues = !/(npy|raw)$/i.test(format || output);
  const defaults = { depth: String(depth), distribution: (keepsValues && distribution) || "uniform" };
  const save = await prepareTextureOutput(command, texture, defaults);
  if (!distribution) warn("The values are not evenly distributed, as a mask's are; the output keeps only their order.");
  await save(texture);
}
