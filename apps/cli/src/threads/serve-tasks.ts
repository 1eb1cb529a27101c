import { parentPort, workerData } from "node:worker_threads";
import { loaders } from "@bluenoise/catalogue";
import type { InputFile, Plane, Progress, TexturePlugin, Tool } from "@bluenoise/core";
import { relayTo, serve, type Handler, type RunNews } from "@bluenoise/internal/worker-serve";
import { loadPlugins, type ImportModule } from "../plugins.js";

/** A request names a plugin. Its arguments are the options, and then a tool's file or some planes of a texture. */
type Task = [options: Record<string, unknown>, work: InputFile | Plane[]];

/** Answers the tasks of the pool that `startPool` gives. */
export async function serveTasks(importModule: ImportModule): Promise<void> {
  const plugins = await loadPlugins(workerData as string[], importModule);
  const handle: Handler<RunNews> = async ({ name, args }, send, helpers) => {
    const plugin = plugins.find((each) => each.name === name) ?? (await loaders.get(name)?.());
    const [options, work] = args as Task;
    const run = relayTo(send);
    if (!Array.isArray(work)) return (plugin as Tool).run(work, options, { ...run, helpers });
    return work.map((plane, index) => {
      const onProgress = ({ fraction }: Progress): void =>
        run.onProgress({ fraction: (index + fraction) / work.length });
      return (plugin as TexturePlugin).generatePlane(options, plane, { onProgress });
    });
  };
  parentPort?.on(
    "message",
    serve(handle, (reply) => parentPort?.postMessage(reply)),
  );
}
