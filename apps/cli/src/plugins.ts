import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { pluginsIn } from "@bluenoise/catalogue/plugins-in";
import { InputError, type Plugin, type Tool } from "@bluenoise/core";

/** An `import()` from a file that Node has loaded. Code from the cache cannot make one. */
export type ImportModule = (url: string) => Promise<unknown>;

/** The plugins and tools that the `--plugin` files and packages export, each once. */
export async function loadPlugins(
  specifiers: readonly string[],
  importModule: ImportModule,
): Promise<(Plugin | Tool)[]> {
  const loaded = new Set<Plugin | Tool>();
  for (const specifier of specifiers) {
    const plugins = pluginsIn(await importPlugin(specifier, importModule));
    if (plugins.length === 0) {
      throw new InputError(
        `--plugin ${specifier} exports no plugin; export what defineSampler, defineTexture or defineTool gives.`,
      );
    }
    for (const plugin of plugins) loaded.add(plugin);
  }
  return [...loaded];
}

async function importPlugin(specifier: string, importModule: ImportModule): Promise<unknown> {
  const path = resolve(specifier);
  const url = existsSync(path) && statSync(path).isFile() ? pathToFileURL(path).href : await locatePackage(specifier);
  if (!url)
    throw new InputError(`--plugin ${specifier} is neither a JavaScript file nor a package installed in this folder.`);
  try {
    return await importModule(url);
  } catch (error) {
    throw new InputError(`--plugin ${specifier} failed to load: ${(error as Error).message}`);
  }
}

/** A package is looked for from the user's folder, not from where this program is installed. */
export async function locatePackage(specifier: string): Promise<string | undefined> {
  try {
    const resolver = await import("import-meta-resolve");
    const url = resolver.resolve(specifier, pathToFileURL(resolve("index.js")).href);
    return statSync(new URL(url)).isFile() ? url : undefined;
  } catch {
    return undefined;
  }
}
