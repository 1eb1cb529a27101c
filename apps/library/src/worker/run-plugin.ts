// The worker's side of `runPlugin`.

import { InputError, withPreset, type Plugin, type RunOptions, type Tool } from "@bluenoise/core";
import { fileOf, type FileContent } from "../files.js";
import { checkIsObject } from "../prepare.js";

export async function runPlugin(url: string, given: unknown, { onProgress, onMessage }: RunOptions): Promise<unknown> {
  // A plugin may have its own, older core, which refuses `helpers`.
  const run = { onProgress, onMessage };
  checkIsObject(given);
  const plugin = await importPlugin(url);
  const { preset, ...others } = given;
  const hasPreset = preset !== undefined && !("preset" in plugin.options);
  const options = hasPreset ? withPreset(plugin, preset as string, others) : given;
  if (plugin.kind === "sampler") return plugin.generateAsync(options, run);
  if (plugin.kind !== "tool") return plugin.generate(options, run);
  const { name } = plugin.input;
  const { [name]: content, ...rest } = options;
  if (content === undefined) throw new InputError(`${plugin.name} works on a file; give it as \`${name}\`.`, name);
  return plugin.run(await fileOf(content as FileContent, `The ${name}`), rest, run);
}

async function importPlugin(url: string): Promise<Plugin | Tool> {
  const { default: plugin } = await import(/* @vite-ignore */ /* webpackIgnore: true */ url).catch((error: Error) => {
    throw new InputError(`The plugin failed to load: ${error.message}`, "url");
  });
  if (plugin?.generate || plugin?.kind === "tool") return plugin;
  throw new InputError("The module's default export must come from defineSampler, defineTexture or defineTool.", "url");
}
