import { option, parseOptions, pointCount, type PointSet } from "@bluenoise/core";
import type { DotOptions } from "@bluenoise/core/formats";
import type { Command } from "commander";
import { addFlags, readFlags } from "./flags.js";
import { addOutputFlags, checkDestination, destinationOf, OUTPUT_HEADING, writeFiles } from "./output.js";

export const pictureOptions = {
  dotSize: option.number("The diameter of a dot in SVG and PNG, in the points' units", {
    above: 0,
    default: undefined,
  }),
};

export function addPointOutputFlags(command: Command): void {
  addOutputFlags(command, ".csv, .json, .npy, .txt, .psa, .svg or .png");
  addFlags(command, pictureOptions, OUTPUT_HEADING);
}

/** Finds whatever would stop points from being saved, and returns the function that saves them. */
export async function preparePointOutput(
  command: Command,
): Promise<(points: PointSet, look?: DotOptions) => Promise<void>> {
  const { encodePoints, pointFormats } = await import("@bluenoise/core/files");
  const options = parseOptions(pictureOptions, await readFlags(command, pictureOptions));
  const destination = destinationOf(command, pointFormats, "csv");
  checkDestination(destination);
  return (points, look) => {
    const count = pointCount(points);
    const bytes = encodePoints(points, destination.format, { ...look, ...(options.dotSize && options) });
    return writeFiles(destination, [{ suffix: "", bytes }], `${count} ${count === 1 ? "point" : "points"}`);
  };
}
