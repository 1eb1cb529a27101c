import type { Entry } from "@bluenoise/catalogue";
import type { SamplerPlugin } from "@bluenoise/core";
import type { Command } from "commander";
import { addFlags } from "../flags/flags.js";
import { addFlagsAndPresets, readFlagsAndPreset } from "../flags/presets.js";
import { progressBar, warn } from "../messages.js";
import { addPointOutputFlags, preparePointOutput } from "../output/points.js";
import { helpersFor } from "../threads/helpers.js";
import { threadOptions, threadsAsked } from "../threads/thread-count.js";

export function addSamplerCommand(command: Command, plugin: Entry & SamplerPlugin): void {
  addFlagsAndPresets(command, plugin);
  if (plugin.usesHelpers) addFlags(command, threadOptions);
  addPointOutputFlags(command);
  command.action(async () => {
    const options = await readFlagsAndPreset(command, plugin);
    const helpers = plugin.usesHelpers && helpersFor(await threadsAsked(command));
    const save = await preparePointOutput(command);
    await save(
      await plugin.generateAsync(options, { onProgress: progressBar(plugin.name), onMessage: warn, ...helpers }),
    );
  });
}
