import { parse } from "node:path";
import { formatsFor, lookOf, pictureOptions, pointFileOf, type PointFileFormat } from "@bluenoise/catalogue";
import { parseOptions, pointCount, type DrawnPoints } from "@bluenoise/core";
import type { Command } from "commander";
import { readFlags } from "../flags/flags.js";
import { warn } from "../messages.js";
import { saveEach } from "./batch.js";
import { addOutputFlags, checkDestination, destinationOf, writeFiles, type Destination } from "./destination.js";
import type { Output } from "./output.js";

const formats = formatsFor("points", "drawing");

export const pointOutput: Output<DrawnPoints> = {
  takesSeveral: "pictures",
  addFlags: addPointOutputFlags,
  async write(command, jobs) {
    const { verbatim, output = "", format } = command.opts();
    // A table that is copied keeps its own separator, so its name may end in .tsv, .pts or anything else.
    if (verbatim && !format && !formats.some((name) => output.toLowerCase().endsWith(`.${name}`)))
      command.setOptionValue("format", "csv");
    await saveEach(command, jobs, { formats, usual: "csv", isPrinted: true }, await pointSaver(command));
  },
};

export function addPointOutputFlags(command: Command): void {
  addOutputFlags(command, formats, pictureOptions);
}

/** Finds whatever would stop points from being saved, and returns the function that saves them. */
export async function preparePointOutput(command: Command): Promise<(points: DrawnPoints) => Promise<void>> {
  const save = await pointSaver(command);
  const destination = destinationOf(command, formats, "csv");
  checkDestination(destination);
  return (points) => save(points, destination);
}

async function pointSaver(
  command: Command,
): Promise<(points: DrawnPoints, destination: Destination<PointFileFormat>) => Promise<void>> {
  const look = lookOf(parseOptions(pictureOptions, await readFlags(command, pictureOptions)));
  return async (points, destination) => {
    const count = pointCount(points);
    const { format, path } = destination;
    const bytes = await pointFileOf(points, format, { name: parse(path).name, look, onMessage: warn });
    return writeFiles(destination, [{ suffix: "", bytes }], `${count} ${count === 1 ? "point" : "points"}`);
  };
}
