// What a thread of the pool runs. It loads neither the samplers nor the codecs, so that it starts quickly.

import { parentPort, workerData } from "node:worker_threads";
import { loaders } from "@bluenoise/catalogue";
import type { Progress, TexturePlugin } from "@bluenoise/core";
import type { PlaneTask, ThreadSettings } from "./plane-pool.js";
import { loadPlugins } from "../plugins.js";

const { pluginSpecifiers, texelsDone }: ThreadSettings = workerData;
const plugins = await loadPlugins(pluginSpecifiers);
parentPort?.on("message", async ({ name, options, plane, texels }: PlaneTask) => {
  const plugin = (plugins.find((each) => each.name === name) ?? (await loaders.get(name)?.())) as TexturePlugin;
  const [before] = texelsDone;
  const onProgress = ({ fraction }: Progress): void => void (texelsDone[0] = before + fraction * texels);
  parentPort?.postMessage(plugin.generatePlane(options, plane, { onProgress }));
});
