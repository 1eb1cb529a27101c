import { InputError, parseOptions, type Tool } from "@bluenoise/core";
import type { Command } from "commander";
import { addPluginFlags, readFlags } from "../flags/flags.js";
import { readInputFile } from "../input.js";
import { progressBar, warn } from "../messages.js";
import { BATCH_HELP } from "../output/batch.js";
import { OUTPUTS } from "../output/by-kind.js";

export function addToolCommand(command: Command, tool: Tool): void {
  const output = OUTPUTS.get(tool.gives);
  if (!output) {
    const kinds = [...OUTPUTS.keys()].join(", ");
    throw new InputError(`The tool "${tool.name}" gives "${tool.gives}", and the command writes only ${kinds}.`);
  }
  const { name, help, isPicture } = tool.input;
  const isBatch = output.takesSeveral === "pictures" && isPicture;
  command.argument(isBatch || output.takesSeveral === "always" ? `<${name}s...>` : `<${name}>`, help);
  if (isBatch) command.addHelpText("after", BATCH_HELP);
  addPluginFlags(command, tool.options);
  output.addFlags(command);
  command.action(async (paths: string | string[]) => {
    const options = await readFlags(command, tool.options);
    parseOptions(tool.options, options);
    const jobs = [paths].flat().map((path) => ({
      path,
      make: async () =>
        tool.run(await readInputFile(path), options, { onProgress: progressBar(tool.name), onMessage: warn }),
    }));
    await output.write(command, jobs);
  });
}
