// The further plugins that BLUENOISE_PLUGINS names. They are bundled into the site, which loads no other code.

import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { loaders, type Entry } from "@bluenoise/catalogue";
import { pluginsIn } from "@bluenoise/catalogue/plugins-in";

const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
const MODULE = "virtual:plugins";

/** By the plugin's name. `specifier` is what follows `--plugin` in the command that the page shows. */
export const plugins = new Map<string, { entry: Entry; path: string; specifier: string }>();

for (const named of process.env.BLUENOISE_PLUGINS?.split(/\s*,\s*/).filter(Boolean) ?? []) {
  const isFile = existsSync(resolve(ROOT, named));
  const path = createRequire(ROOT).resolve(isFile ? resolve(ROOT, named) : named);
  const entries = new Set(pluginsIn(await import(/* @vite-ignore */ pathToFileURL(path).href)));
  if (entries.size === 0) throw new Error(`BLUENOISE_PLUGINS: ${named} exports no plugin.`);
  for (const entry of entries) {
    if (loaders.has(entry.name) || plugins.has(entry.name))
      throw new Error(`BLUENOISE_PLUGINS: ${named} exports "${entry.name}", and that name is taken.`);
    if (entry.kind === "tool" && !["image", "points", "texture"].includes(entry.gives))
      throw new Error(`BLUENOISE_PLUGINS: "${entry.name}" gives "${entry.gives}", for which the page has no view.`);
    plugins.set(entry.name, { entry, path, specifier: isFile ? `./${basename(path)}` : named });
  }
}

/** Gives the workers a function that imports each plugin, so that one is fetched only when it is used. */
export const importPlugins = {
  name: "import-plugins",
  resolveId: (id: string) => (id === MODULE ? `\0${MODULE}` : undefined),
  load(id: string): string | undefined {
    const members = [...plugins].map(
      ([name, { path }]) => `${JSON.stringify(name)}: () => import(${JSON.stringify(path)})`,
    );
    return id === `\0${MODULE}` ? `export default { ${members.join()} };` : undefined;
  },
};
