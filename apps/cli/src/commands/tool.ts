import type { Entry } from "@bluenoise/catalogue";
import { InputError, parseOptions, type Tool } from "@bluenoise/core";
import type { Command } from "commander";
import { addFlags } from "../flags/flags.js";
import { addFlagsAndPresets, readFlagsAndPreset } from "../flags/presets.js";
import { filesMatching, picturesAt, readInputFile } from "../input.js";
import { progressBar, reportFailure, inform, warn } from "../messages.js";
import { BATCH_HELP } from "../output/batch.js";
import { OUTPUTS } from "../output/by-kind.js";
import { jobsInThreads } from "../threads/files.js";
import { helpersFor } from "../threads/helpers.js";
import { threadOptions, threadsAsked } from "../threads/thread-count.js";
import { addSharingFlag, sharedOptions } from "./shared-options.js";

export function addToolCommand(command: Command, tool: Entry & Tool): void {
  const output = OUTPUTS.get(tool.gives);
  if (!output) {
    const kinds = [...OUTPUTS.keys()].join(", ");
    throw new InputError(`The tool "${tool.name}" gives "${tool.gives}", and the command writes only ${kinds}.`);
  }
  const { name, help, isPicture } = tool.input;
  const isBatch = output.takesSeveral === "pictures" && isPicture;
  const takesSeveral = isBatch || output.takesSeveral === "always";
  command.argument(takesSeveral ? `<${name}s...>` : `<${name}>`, help);
  if (isBatch) command.addHelpText("after", BATCH_HELP);
  addFlagsAndPresets(command, tool);
  if (tool.usesHelpers) addFlags(command, threadOptions);
  output.addFlags(command);
  addSharingFlag(command, tool);
  command.action(async (named: string | string[]) => {
    const given = await readFlagsAndPreset(command, tool);
    parseOptions(tool.options, given);
    const paths = takesSeveral ? [named].flat().flatMap(filesMatching).flatMap(picturesAt) : [named].flat();
    const isOneForAll = tool.sharing && output.isOneForAll?.(command);
    const shares = isOneForAll || (tool.sharing && command.getOptionValue(tool.sharing.name));
    const failures = new Map<string, unknown>();
    const options = shares ? await sharedOptions(tool, paths, given, failures) : given;
    // In a batch, a bad input is reported when its own turn comes.
    if (isOneForAll) failures.forEach((error) => reportFailure(error));
    const inputs = isOneForAll ? paths.filter((path) => !failures.has(path)).slice(0, 1) : paths;
    const threads = tool.usesHelpers && (await threadsAsked(command));
    const inThreads = tool.usesHelpers && inputs.length > 1 && jobsInThreads(tool.name, inputs, options, threads);
    const run = {
      onProgress: progressBar(tool.name),
      onMessage: warn,
      ...(tool.usesHelpers && !inThreads && helpersFor(threads)),
    };
    const jobs =
      inThreads ||
      inputs.map((path) => ({ path, make: async () => tool.run(await readInputFile(path), options, run) }));
    if (jobs.length > 0) await output.write(command, jobs);
    const advice = process.stderr.isTTY && tool.advice?.(options);
    if (advice) inform(advice);
  });
}
