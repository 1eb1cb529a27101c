// What every call that gives points does with them.

import type { Entry } from "@bluenoise/catalogue";
import { formatsFor } from "@bluenoise/catalogue/file-formats";
import { lookOf, pictureOptions } from "@bluenoise/catalogue/look";
import { pointFileOf, type PointFileFormat } from "@bluenoise/catalogue/result-files";
import { parseOptions, type DrawnPoints, type OptionsInput, type RunOptions } from "@bluenoise/core";
import { concat } from "@bluenoise/internal/bytes";
import { checkIsObject, withWarnings, type Options } from "./prepare.js";
import { checkFormat } from "./run-tool.js";

/** How points are written. */
export interface PointFileOptions extends OptionsInput<typeof pictureOptions> {
  /** The format of the file to give, which is its extension, such as "csv", "ply" or "svg". Without it, the call gives the points. */
  format?: PointFileFormat;
  /** What the identifiers start with, where the format is source code. Default: "blue_noise". */
  name?: string;
}

/** `make` gets the options that are not about the file. */
export async function pointsOrFile(
  entry: Entry,
  given: unknown = {},
  callersRun: RunOptions | undefined,
  make: (options: Options, run: RunOptions) => Promise<DrawnPoints & { verbatim?: Uint8Array }>,
): Promise<DrawnPoints | Uint8Array> {
  checkIsObject(given);
  const { format, name, ...rest } = given;
  if (format !== undefined) checkFormat(format, formatsFor("points", "drawing"));
  // Stippling has a dot size and a paper of its own, since they change its points.
  const isOfPicture = (option: string): boolean => option in pictureOptions && !(option in entry.options);
  const part = (isWanted: boolean): Options =>
    Object.fromEntries(Object.entries(rest).filter(([option]) => isOfPicture(option) === isWanted));
  const look = lookOf(parseOptions(pictureOptions, part(true)));
  const run = withWarnings(callersRun);
  const points = await make(part(false), run);
  if (format === undefined) return points.verbatim ?? points;
  const writing = { name: name as string | undefined, look, onMessage: run.onMessage };
  return concat([...(await pointFileOf(points, format as PointFileFormat, writing))]);
}
