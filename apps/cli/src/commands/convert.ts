import {
  framesOf,
  noiseOptions,
  pictureOptions,
  readNoise,
  storageOf,
  type PointsFromFile,
} from "@bluenoise/catalogue";
import { InputError, option, parseOptions } from "@bluenoise/core";
import type { DecodedFile } from "@bluenoise/core/files";
import type { Command } from "commander";
import { addFlags, readFlags } from "../flags/flags.js";
import { addExamples } from "../flags/help.js";
import { readInput } from "../input.js";
import { progressBar, inform, warn } from "../messages.js";
import { addOutputFlags } from "../output/destination.js";
import { preparePointOutput } from "../output/points.js";
import { prepareTextureOutput, valueOptions } from "../output/texture.js";

const options = {
  ...noiseOptions,
  reorder: option.flag("Reorder points so that every prefix is evenly spread", { default: false }),
};

const MASK_FLAGS = ["depth", "distribution", "atlas", "pad"];
const POINT_FLAGS = ["reorder", "size", "origin", "wrap", "dotSize", "yUp", "paper", "margin"];

export function addConvertCommand(program: Command): void {
  const command = program
    .command("convert")
    .description("Turn a texture or point file into another format of its kind")
    .argument("<file>", "Any file that bluenoise reads, or - for standard input")
    .addHelpText("after", "\nA texture keeps its depth and distribution unless the flags say otherwise.");
  addFlags(command, options);
  addOutputFlags(command, "texture or point", { ...valueOptions, ...pictureOptions });
  addExamples(command, () => [
    ["A mask for a game engine", "convert mask.png -o mask.ktx2"],
    ["A picture of some points", "convert points.csv --size 200 -o points.svg"],
  ]);
  command.action(async (path: string) => {
    const { reorder, ...reading } = parseOptions(options, await readFlags(command, options));
    const file = await readInput(path, (bytes, { onMessage, readBeside }) =>
      readNoise(bytes, reading, onMessage, readBeside),
    );
    const misplaced = (file.kind === "mask" ? POINT_FLAGS : MASK_FLAGS).find(
      (name) => command.getOptionValueSource(name) === "cli",
    );
    if (misplaced)
      throw new InputError(
        `\`${misplaced}\` does not apply to ${path}, which holds ${file.kind === "mask" ? "a texture" : "points"}.`,
      );
    if (file.kind === "mask" && !reading.as && (await convertVectors(command, file))) return;
    if (file.kind === "mask") return convertMask(command, file);

    const save = await preparePointOutput(command);
    const { points, assumption } = file;
    const { format = "", output = "" } = command.opts<{ format?: string; output?: string }>();
    if (assumption && (reorder || /(json|svg|png)$/i.test(format || output))) inform(assumption);
    await save(reorder ? await reordered(points) : points);
  });
}

async function reordered(points: PointsFromFile): Promise<PointsFromFile> {
  const { makeProgressive } = await import("@bluenoise/progressive");
  if (points.spacing) warn("`reorder` leaves out the spacings.");
  if (points.surface) warn("`reorder` leaves out the faces, normals and other values from the mesh.");
  return { ...makeProgressive(points, { onProgress: progressBar("reorder") }), unreadColumns: points.unreadColumns };
}

/** Nothing for any other mask. Ranking each channel, as for those, would bend the vectors. */
async function convertVectors(command: Command, file: DecodedFile & { kind: "mask" }): Promise<true | undefined> {
  const { source, channels } = file.texture;
  const isRecorded = source?.generator === "vector-mask";
  const frames =
    channels > 1 && (isRecorded || !source?.generator)
      ? framesOf(file, { values: undefined, frames: undefined }, () => {})
      : undefined;
  // Unrecorded square values look like two plain channels, and lose nothing as such.
  if (!frames || frames.values === "scalar" || (frames.values === "square" && !isRecorded)) return undefined;
  const recorded = source && { ...source, options: { ...source.options, atlas: undefined } };
  const vectors = { ...frames, kind: "vectors", values: frames.values, source: recorded } as const;
  const save = await prepareTextureOutput(command, vectors, {
    depth: file.values.BYTES_PER_ELEMENT === 2 ? "16" : "8",
  });
  await save(vectors);
  return true;
}

async function convertMask(command: Command, file: DecodedFile & { kind: "mask" }): Promise<void> {
  const { texture } = file;
  const { depth, distribution } = storageOf(file);
  const { format = "", output = "" } = command.opts<{ format?: string; output?: string }>();
  const keepsValues = !/(npy|raw)$/i.test(format || output);
  const defaults = { depth: String(depth), distribution: (keepsValues && distribution) || "uniform" };
  const save = await prepareTextureOutput(command, texture, defaults);
  if (!distribution) warn("The values are not evenly distributed, as a mask's are; the output keeps only their order.");
  await save(texture);
}
