import { warn } from "../messages.js";
import { locatePackage, type ImportModule } from "../plugins.js";

/**
 * Node has no WebGPU of its own. If Dawn's package `webgpu` is installed in the user's folder, this puts it where a
 * browser has its own. Without it, whatever wanted a GPU says what to install.
 */
export async function provideWebGpu(importModule: ImportModule): Promise<void> {
  const url = await locatePackage("webgpu");
  if (!url) return;
  try {
    const dawn = (await importModule(url)) as { create(flags: string[]): unknown };
    const platform = globalThis as { navigator?: object };
    Object.assign((platform.navigator ??= {}), { gpu: dawn.create([]) });
  } catch (error) {
    warn(`The package webgpu failed to load: ${(error as Error).message}`);
  }
}
