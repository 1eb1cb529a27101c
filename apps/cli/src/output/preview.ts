// `--preview`: a second file, which shows how a picture will look on its device.

import { mkdirSync } from "node:fs";
import { extname, join, parse, resolve } from "node:path";
import { imageFileOf } from "@bluenoise/catalogue";
import { previewOf } from "@bluenoise/catalogue/tools/ink-preview";
import { InputError, type ImageResult } from "@bluenoise/core";
import { Option, type Command } from "commander";
import { identityOf } from "../file-identity.js";
import { wasRead } from "../input.js";
import { checkDestination, OUTPUT_HEADING, writeFiles } from "./destination.js";
import type { Job } from "./output.js";

const FLAGS = "--preview <file>";
const HELP = "Also write a .png of the picture in a panel's measured inks. For several inputs, name a folder/";

/** A plugin that has an option of this name keeps it. */
export function addPreviewFlag(command: Command): void {
  if (command.options.some(({ long }) => long === "--preview")) return;
  command.addOption(new Option(FLAGS, HELP).helpGroup(OUTPUT_HEADING));
}

/** Checks the flag before any work, and returns the function that saves the preview of a result that went to `path`. */
export function previewSaver(
  command: Command,
  jobs: Job<ImageResult>[],
): ((image: ImageResult, path: string) => Promise<void>) | undefined {
  const named: string | undefined = command.getOptionValue("preview");
  if (named === undefined || !command.options.some(({ description }) => description === HELP)) return undefined;
  const isFolder = /[/\\]$/.test(named) || identityOf(named)?.isFolder;
  if (!isFolder && (jobs.length > 1 || extname(named).toLowerCase() !== ".png"))
    throw new InputError("--preview must be a .png file for one input, or a folder as in --preview previews/.");
  if (!isFolder) checkDestination({ path: named, format: "png" });
  const inputs = new Set(jobs.map(({ path }) => identityOf(path)?.key).filter(Boolean));
  return async (image, resultPath) => {
    const path = isFolder ? join(named, `${parse(resultPath).name}.png`) : named;
    if (resolve(path) === resolve(resultPath) || wasRead(path) || inputs.has(identityOf(path)?.key))
      throw new InputError(`The preview would replace ${path}; give --preview another name.`);
    if (isFolder) mkdirSync(named, { recursive: true });
    const bytes = await imageFileOf(previewOf(image), "png", {});
    await writeFiles({ path, format: "png" }, [{ suffix: "", bytes }], "a preview");
  };
}
