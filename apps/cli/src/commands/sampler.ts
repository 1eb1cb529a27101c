import type { SamplerPlugin } from "@bluenoise/core";
import type { Command } from "commander";
import { addPluginFlags, readFlags } from "../flags/flags.js";
import { progressBar, warn } from "../messages.js";
import { addPointOutputFlags, preparePointOutput } from "../output/points.js";

export function addSamplerCommand(command: Command, plugin: SamplerPlugin): void {
  addPluginFlags(command, plugin.options);
  addPointOutputFlags(command);
  command.action(async () => {
    const options = await readFlags(command, plugin.options);
    const save = await preparePointOutput(command);
    await save(await plugin.generateAsync(options, { onProgress: progressBar(plugin.name), onMessage: warn }));
  });
}
