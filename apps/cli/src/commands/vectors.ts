import { formatsFor, type Entry } from "@bluenoise/catalogue";
import { option, parseOptions, type VectorPlugin } from "@bluenoise/core";
import type { Command } from "commander";
import { addFlags, readFlags } from "../flags/flags.js";
import { addFlagsAndPresets, readFlagsAndPreset } from "../flags/presets.js";
import { progressBar } from "../messages.js";
import { addOutputFlags, checkDestination, destinationOf, writeFiles } from "../output/destination.js";
import { prepareTextureOutput, valueOptions } from "../output/texture.js";
import { helpersFor } from "../threads/helpers.js";
import { threadOptions, threadsAsked } from "../threads/thread-count.js";

const { depth, atlas, pad } = valueOptions;
const shaderOptions = {
  shader: option.flag("Write, as .glsl, .wgsl or .hlsl, the function that a shader needs beside the texture", {
    default: false,
  }),
};

export function addVectorsCommand(command: Command, plugin: Entry & VectorPlugin): void {
  addFlagsAndPresets(command, plugin);
  if (plugin.usesHelpers) addFlags(command, threadOptions);
  addOutputFlags(command, formatsFor("vectors"), { depth, atlas, pad, ...shaderOptions });
  command.action(async () => {
    const options = await readFlagsAndPreset(command, plugin);
    const { output = "", format = "" } = command.opts<{ output?: string; format?: string }>();
    if (
      parseOptions(shaderOptions, await readFlags(command, shaderOptions)).shader ||
      /hlsl$/i.test(format || output)
    ) {
      const destination = destinationOf(command, formatsFor("function"));
      checkDestination(destination);
      const bytes = new TextEncoder().encode(plugin.shader(options, destination.format));
      return writeFiles(destination, [{ suffix: "", bytes }], "the shader's function");
    }
    const helpers = plugin.usesHelpers && helpersFor(await threadsAsked(command));
    const save = await prepareTextureOutput(command, plugin.plan(options));
    await save(plugin.generate(options, { onProgress: progressBar(plugin.name), ...helpers }));
  });
}
