// Several inputs, whose results go into one folder under their own names.

import { existsSync, mkdirSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { InputError } from "@bluenoise/core";
import type { Command } from "commander";
import { identityOf } from "../file-identity.js";
import { wasRead } from "../input.js";
import { reportFailure, warn } from "../messages.js";
import { checkDestination, destinationOf, pictureDestinationOf, type Destination } from "./destination.js";
import type { Job } from "./output.js";
import { writeFailure } from "./write-failure.js";

export const BATCH_HELP =
  "\nWith -o folder/ there may be several inputs, or a folder of them. Each result\ntakes its input's name, and the extension of --format.";

/** Makes and saves each job's result. In a folder, a bad file is reported, and the others go on. */
export async function saveEach<Result, Format extends string>(
  command: Command,
  jobs: Job<Result>[],
  { formats, usual, isPrinted }: { formats: readonly Format[]; usual: Format; isPrinted?: boolean },
  save: (result: Result, destination: Destination<Format>) => Promise<void>,
): Promise<void> {
  const { output = "", format: named } = command.opts<{ output?: string; format?: string }>();
  const isFolder = /[/\\]$/.test(output) || (!extname(output) && output !== "-" && identityOf(output)?.isFolder);
  if (!isFolder && !(jobs.length > 1 && identityOf(output)?.isFolder)) {
    if (jobs.length > 1)
      throw new InputError(`There are ${jobs.length} inputs, so -o must be a folder, as in -o results/.`);
    const destination = isPrinted
      ? destinationOf(command, formats, usual)
      : pictureDestinationOf(command, formats, `${stemOf(jobs[0].path)}-${command.name()}`);
    checkDestination(destination);
    return save(await jobs[0].make(), destination);
  }

  const format = named === undefined ? usual : destinationOf(command, formats).format;
  const paths = pathsIn(
    output,
    jobs.map(({ path }) => path),
    format,
  );
  try {
    mkdirSync(output, { recursive: true });
  } catch (error) {
    throw writeFailure(output, error as NodeJS.ErrnoException);
  }
  const inputs = new Set(jobs.map(({ path }) => identityOf(path)?.key).filter(Boolean));
  let failures = 0;
  for (const [index, job] of jobs.entries()) {
    const destination = { path: paths[index], format };
    try {
      if (wasRead(destination.path) || inputs.has(identityOf(destination.path)?.key))
        throw new InputError(`${destination.path} is an input, and was not replaced; name another folder.`);
      checkDestination(destination);
      await save(await job.make(), destination);
      if (stemOf(destination.path) !== stemOf(job.path))
        warn(`${job.path} has the name of another input, so its result is ${destination.path}.`);
    } catch (error) {
      if (error instanceof Error && !error.message.includes(job.path)) error.message = `${job.path}: ${error.message}`;
      reportFailure(error);
      failures++;
    }
  }
  if (failures > 0 && jobs.length > 1) warn(`bluenoise: ${failures} of the ${jobs.length} files failed.`);
}

const stemOf = (path: string): string => (path === "-" ? "standard-input" : basename(path, extname(path)));

/**
 * Where two inputs have the same name, the later gets a number. The user did not ask for that name, so it is one that no
 * file has. Case does not count, as on many disks.
 */
function pathsIn(folder: string, inputs: string[], format: string): string[] {
  const stems = inputs.map(stemOf);
  const [own, taken] = [new Set(stems.map((stem) => stem.toLowerCase())), new Set<string>()];
  const pathOf = (name: string): string => join(folder, `${name}.${format}`);
  const belongsToAnother = (name: string): boolean => own.has(name.toLowerCase()) || existsSync(pathOf(name));
  return stems.map((stem) => {
    let name = stem;
    for (let number = 2; taken.has(name.toLowerCase()) || (name !== stem && belongsToAnother(name)); number++)
      name = `${stem}-${number}`;
    taken.add(name.toLowerCase());
    return pathOf(name);
  });
}
