import { parentPort, workerData } from "node:worker_threads";
import { loaders } from "@bluenoise/catalogue";
import type { Progress, TexturePlugin } from "@bluenoise/core";
import { loadPlugins, type ImportModule } from "../plugins.js";
import type { PlaneTask, ThreadSettings } from "./plane-pool.js";

/** Answers a `PlanePool`'s tasks, in their order. */
export async function servePlanes(importModule: ImportModule): Promise<void> {
  const { pluginSpecifiers, texelsDone }: ThreadSettings = workerData;
  const plugins = await loadPlugins(pluginSpecifiers, importModule);
  parentPort?.on("message", async ({ name, options, plane, texels }: PlaneTask) => {
    const plugin = (plugins.find((each) => each.name === name) ?? (await loaders.get(name)?.())) as TexturePlugin;
    const [before] = texelsDone;
    const onProgress = ({ fraction }: Progress): void => void (texelsDone[0] = before + fraction * texels);
    parentPort?.postMessage(plugin.generatePlane(options, plane, { onProgress }));
  });
}
