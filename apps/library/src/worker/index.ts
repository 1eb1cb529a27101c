// What `bluenoise/worker` exports beside the calls of calls.ts, which the build adds.

import type { ImageResult, PointSet, RunOptions, Texture } from "@bluenoise/core";
import { badOption } from "@bluenoise/internal/errors";
import { remote } from "./remote.js";

/**
 * Runs the plugin that is the default export of the module at `url`, on another thread. `options` may name a `preset`,
 * and a tool's file is the option with the name of its input. The module is code, so give only a URL that you trust.
 *
 * @example
 * const points = await runPlugin<PointSet>(new URL("./r2.mjs", import.meta.url), { count: 5000 }, { signal, onProgress });
 */
export async function runPlugin<Result = PointSet | Texture | ImageResult>(
  url: string | URL,
  options: object = {},
  run?: RunOptions,
): Promise<Result> {
  // The worker would take a relative URL from its own file, so it is taken from the page here. Node has no page.
  const page = globalThis.location?.href;
  if (!(typeof url === "string" || url instanceof URL) || !URL.canParse(url, page))
    throw badOption("url", "a whole URL, such as import.meta.resolve gives", url);
  return (await remote("runPlugin", 2)(new URL(url, page).href, options, run)) as Result;
}
