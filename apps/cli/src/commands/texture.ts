import { loaders } from "@bluenoise/catalogue";
import { animate, option, parseOptions, texelCount, withHints, type TexturePlugin } from "@bluenoise/core";
import type { Command } from "commander";
import { addFlags, readFlags } from "../flags/flags.js";
import { addFlagsAndPresets, readFlagsAndPreset } from "../flags/presets.js";
import { progressBar, progressOutOf } from "../messages.js";
import { helpersFor } from "../threads/helpers.js";
import { generateInPool } from "../threads/planes.js";
import { startPool } from "../threads/pool.js";
import { threadCount, threadOptions } from "../threads/thread-count.js";
import { addTextureOutputFlags, prepareTextureOutput } from "../output/texture.js";

/** With fewer texels than this, the work is over before a thread has started. */
const TEXELS_WORTH_A_THREAD = 200_000;
const WORKING_BYTES_PER_TEXEL = 24;

const runOptions = withHints(
  {
    frames: option.number("Animate each texture over this many layers", {
      integer: true,
      min: 1,
      max: 65536,
      default: 1,
    }),
    frameShifts: option.choice(
      "How one frame follows from another. With loop, the last leads on to the first, and frames average better",
      ["golden", "loop"],
      { default: "golden" },
    ),
    ...threadOptions,
  },
  { frames: { advanced: true, range: [1, 64] }, frameShifts: { advanced: true } },
);

export function addTextureCommand(command: Command, plugin: TexturePlugin, pluginSpecifiers: string[]): void {
  addFlagsAndPresets(command, plugin);
  addFlags(command, runOptions);
  addTextureOutputFlags(command);
  // Only built-ins get helper threads, since another plugin may use an older core that lacks that option.
  const isBuiltIn = loaders.has(plugin.name);
  command.action(async () => {
    const options = await readFlagsAndPreset(command, plugin);
    const plan = plugin.plan(options);
    const { frames, frameShifts, threads } = parseOptions(runOptions, await readFlags(command, runOptions));
    const [planes, texels] = [plan.channels * plan.layers, texelCount(plan.shape)];
    // Each thread takes whole planes, or else all share one.
    const worthIt = Math.min(planes, threads ?? Math.floor((planes * texels) / TEXELS_WORTH_A_THREAD) + 1);
    const inPool = worthIt > 1 ? Math.min(worthIt, threadCount(threads, texels * WORKING_BYTES_PER_TEXEL)) : 1;
    const pool = inPool > 1 ? startPool(inPool, pluginSpecifiers) : undefined;
    const helpers = isBuiltIn && worthIt === 1 ? helpersFor(threads) : {};
    try {
      // The threads are at work while the codecs load.
      const [save, fromPool] = await Promise.all([
        prepareTextureOutput(command, { ...plan, layers: plan.layers * frames }),
        pool && generateInPool(pool, plugin, options, progressOutOf(plugin.name, planes * texels)),
      ]);
      const texture = fromPool ?? plugin.generate(options, { onProgress: progressBar(plugin.name), ...helpers });
      // Closing the threads now frees their memory for encoding.
      pool?.close();
      await save(frames > 1 ? animate(texture, frames, frameShifts) : texture);
    } finally {
      pool?.close();
    }
  });
}
