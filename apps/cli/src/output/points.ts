import { option, parseOptions, pointCount, type DrawnPoints } from "@bluenoise/core";
import type { Command } from "commander";
import { addFlags, readFlags } from "../flags/flags.js";
import { addOutputFlags, checkDestination, destinationOf, OUTPUT_HEADING, writeFiles } from "./destination.js";
import type { Output } from "./output.js";

export const pictureOptions = {
  dotSize: option.number("The diameter of a dot in SVG and PNG, in the points' units", {
    above: 0,
    default: undefined,
  }),
  yUp: option.flag("Draw SVG and PNG with y rising up the page, as maps are by default", { default: false }),
};

export const pointOutput: Output<DrawnPoints> = {
  addFlags: addPointOutputFlags,
  async write(command, [job]) {
    const save = await preparePointOutput(command);
    await save(await job.make());
  },
};

export function addPointOutputFlags(command: Command): void {
  addOutputFlags(command, ".csv, .json, .npy, .txt, .psa, .geojson, .svg or .png");
  addFlags(command, pictureOptions, OUTPUT_HEADING);
}

/** Finds whatever would stop points from being saved, and returns the function that saves them. */
export async function preparePointOutput(command: Command): Promise<(points: DrawnPoints) => Promise<void>> {
  const { allPointFormats, encodePoints } = await import("@bluenoise/core/files");
  const { dotSize, yUp } = parseOptions(pictureOptions, await readFlags(command, pictureOptions));
  const destination = destinationOf(command, allPointFormats, "csv");
  checkDestination(destination);
  return ({ look, ...points }) => {
    const count = pointCount(points);
    const bytes = encodePoints(points, destination.format, {
      ...look,
      ...(dotSize && { dotSize }),
      ...(yUp && { yUp }),
    });
    return writeFiles(destination, [{ suffix: "", bytes }], `${count} ${count === 1 ? "point" : "points"}`);
  };
}
