import { animate, option, parseOptions, type TexturePlugin } from "@bluenoise/core";
import type { Command } from "commander";
import { addFlags, readFlags } from "../flags.js";
import { progressBar } from "../messages.js";
import { addTextureOutputFlags, prepareTextureOutput } from "../texture-output.js";
import { generateInThreads } from "../threads.js";

const runOptions = {
  frames: option.number("Animate each texture over this many layers, by the golden ratio", {
    integer: true,
    min: 1,
    max: 65536,
    default: 1,
  }),
  threads: option.number("Threads for the channels and layers; the result is the same (default: one a core)", {
    integer: true,
    min: 1,
    max: 256,
    default: undefined,
  }),
};

export function addTextureCommand(command: Command, plugin: TexturePlugin, pluginSpecifiers: string[]): void {
  addFlags(command, plugin.options, "Options:");
  addFlags(command, runOptions, "Options:");
  addTextureOutputFlags(command);
  command.action(async () => {
    const options = await readFlags(command, plugin.options);
    const plan = plugin.plan(options);
    const { frames, threads } = parseOptions(runOptions, await readFlags(command, runOptions));
    const save = await prepareTextureOutput(command, { ...plan, layers: plan.layers * frames });
    const onProgress = progressBar(plugin.name);
    const texture = await generateInThreads(plugin, options, { threads, pluginSpecifiers, onProgress });
    await save(frames > 1 ? animate(texture, frames) : texture);
  });
}
