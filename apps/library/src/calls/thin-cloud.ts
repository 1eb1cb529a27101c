import type { cloudOptions } from "@bluenoise/catalogue/inputs/cloud";
import { thinTool } from "@bluenoise/catalogue/tools/thin";
import type { OptionsInput, RunOptions } from "@bluenoise/core";
import type { ThinnedPoints, thinOptions } from "@bluenoise/thin";
import type { BesideOptions, FileContent } from "../files.js";
import { pointsOrFile, type PointFileOptions } from "../point-output.js";
import { runTool } from "../run-tool.js";

/** The options of `bluenoise thin`. */
export interface ThinCloudOptions
  extends OptionsInput<typeof thinOptions & typeof cloudOptions>, BesideOptions, PointFileOptions {}

/**
 * Reads a point cloud or a list of places and keeps an even subset, as `bluenoise thin` does. With `verbatim` or a
 * `format` it gives a file's bytes, and otherwise the points.
 *
 * @example
 * const table = await thinCloud(csvBytes, { radius: "10km", verbatim: true });
 * const ply = await thinCloud(scanBytes, { radius: 0.01, format: "ply" });
 */
export function thinCloud(
  cloud: FileContent,
  options: ThinCloudOptions & { verbatim: true },
  run?: RunOptions,
): Promise<Uint8Array>;
export function thinCloud(
  cloud: FileContent,
  options: ThinCloudOptions & { format: string },
  run?: RunOptions,
): Promise<Uint8Array>;
export function thinCloud(
  cloud: FileContent,
  options?: ThinCloudOptions & { format?: undefined },
  run?: RunOptions,
): Promise<ThinnedPoints>;
export function thinCloud(
  cloud: FileContent,
  options?: ThinCloudOptions,
  run?: RunOptions,
): Promise<ThinnedPoints | Uint8Array>;
export function thinCloud(cloud: FileContent, options?: ThinCloudOptions, run?: RunOptions): Promise<unknown> {
  return pointsOrFile(thinTool, options, run, (own, run) => runTool(thinTool, cloud, own, run));
}
