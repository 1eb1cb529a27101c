// What a thread of the pool runs. It loads neither the samplers nor the codecs, so that it starts quickly.

import { parentPort, workerData } from "node:worker_threads";
import { texturePlugins } from "@bluenoise/catalogue/textures";
import type { Progress, TexturePlugin } from "@bluenoise/core";
import type { PlaneTask, ThreadSettings } from "./plane-pool.js";
import { loadPlugins } from "../plugins.js";

const { pluginSpecifiers, texelsDone }: ThreadSettings = workerData;
const plugins = [...texturePlugins, ...(await loadPlugins(pluginSpecifiers))];
parentPort?.on("message", ({ name, options, plane, texels }: PlaneTask) => {
  const [before] = texelsDone;
  const onProgress = ({ fraction }: Progress): void => void (texelsDone[0] = before + fraction * texels);
  const plugin = plugins.findLast((each) => each.name === name) as TexturePlugin;
  parentPort?.postMessage(plugin.generatePlane(options, plane, { onProgress }));
});
