import { rmSync } from "node:fs";
import { extname } from "node:path";
import { formatNamed } from "@bluenoise/catalogue";
import { InputError, type OptionSchemas } from "@bluenoise/core";
import { Option, type Command } from "commander";
import { wasRead } from "../input.js";
import { inform, warn } from "../messages.js";
import { claimFreeName } from "./free-name.js";
import { checkWritable, replaceFiles, type Content } from "./replace-files.js";
import { writeStandardOutput } from "./standard-output.js";
import { addFlags } from "../flags/flags.js";

export const OUTPUT_HEADING = "Output:";
const STANDARD_OUTPUT = "-";

export interface Destination<Format extends string = string> {
  path: string;
  format: Format;
  /** The user named no file, so the path gets a number where it is taken. */
  isPicked?: boolean;
}

/** As in ".png, .bmp or .h". */
export function extensionsInWords(formats: readonly string[]): string {
  return `.${formats.slice(0, -1).join(", .")} or .${formats.at(-1)}`;
}

/** `formats` may be in words already. `options` are the further flags that say how the file is written. */
export function addOutputFlags(
  command: Command,
  formats: string | readonly string[],
  options: OptionSchemas = {},
): void {
  const extensions = typeof formats === "string" ? formats : extensionsInWords(formats);
  const output = new Option("-o, --output <file>", `A ${extensions} file, or - for standard output`);
  const format = new Option("--format <name>", "The format, where the extension does not tell it");
  for (const option of [output, format]) {
    if (command.options.some(({ long }) => long === option.long)) {
      throw new InputError(`The plugin "${command.name()}" has an option ${option.long}, which the command needs.`);
    }
    command.addOption(option.helpGroup(OUTPUT_HEADING));
  }
  addFlags(command, options, OUTPUT_HEADING);
}

/** Without `-o` the output is standard output, where `fallback` is the format unless `--format` names one. */
export function destinationOf<Format extends string>(
  command: Command,
  formats: readonly Format[],
  fallback?: Format,
): Destination<Format> {
  const { output, format: named } = command.opts<{ output?: string; format?: string }>();
  const path = output ?? STANDARD_OUTPUT;
  const wanted = named ?? (path === STANDARD_OUTPUT ? fallback : extname(path));
  const extension = wanted?.replace(/^\./, "").toLowerCase() ?? "";
  const format = formats.find((name) => name === extension || formatNamed(name).aliases?.includes(extension));
  if (format) return { path, format };
  const choices = formats.join(", ");
  if (named !== undefined) throw new InputError(`--format must be one of ${choices}, not ${JSON.stringify(named)}.`);
  if (output === undefined) throw new InputError(`Name the file to write, as in -o result.${formats[0]}.`);
  if (path === STANDARD_OUTPUT) throw new InputError(`-o - needs --format, one of ${choices}.`);
  throw new InputError(`-o ${JSON.stringify(path)} needs one of the extensions ${choices}, or --format.`);
}

/** Without `-o` it is a PNG file named after `stem`. With `--format` alone, it is standard output unless that is a terminal. */
export function pictureDestinationOf<Format extends string>(
  command: Command,
  formats: readonly Format[],
  stem = command.name(),
): Destination<Format> {
  const { output, format: named } = command.opts<{ output?: string; format?: string }>();
  if (output !== undefined) return destinationOf(command, formats);
  const { path, format } = destinationOf(command, formats, "png" as Format);
  if (named !== undefined && !wouldGarble(format)) return { path, format };
  return { path: `${stem}.${format}`, format, isPicked: true };
}

const wouldGarble = (format: string): boolean => process.stdout.isTTY && formatNamed(format).isBinary === true;

/** Called before the work, so that none is lost to a mistyped folder. */
export function checkDestination({ path, format, isPicked }: Destination, suffixes: readonly string[] = [""]): void {
  if (isPicked) {
    checkWritable(`.bluenoise-${process.pid}.${format}`);
  } else if (path !== STANDARD_OUTPUT) {
    for (const suffix of suffixes) {
      const own = withSuffix(path, suffix);
      if (suffix && wasRead(own))
        throw new InputError(`${own} is an input, and was not replaced; choose another name.`);
      checkWritable(own);
    }
  } else if (suffixes.length > 1) {
    throw new InputError(`That is ${suffixes.length} ${format} files, and standard output is one; use --format npy.`);
  } else if (wouldGarble(format)) {
    throw new InputError(`A ${format} file would garble the terminal; name a file with -o, or redirect the output.`);
  }
}

/** `summary` says in a few words what the files hold. */
export async function writeFiles(
  { path, isPicked }: Destination,
  files: Iterable<{ suffix: string; bytes: Content }>,
  summary: string,
): Promise<void> {
  if (path === STANDARD_OUTPUT) {
    for (const { bytes } of files) await writeStandardOutput(bytes);
    return;
  }
  const paths: string[] = [];
  const inputs: string[] = [];
  function* named(): Generator<{ path: string; content: Content }> {
    for (const { suffix, bytes } of files) {
      if (isPicked && paths.length === 0) path = claimFreeName(path, suffix);
      const own = withSuffix(path, suffix);
      paths.push(own);
      if (wasRead(own)) inputs.push(own);
      yield { path: own, content: bytes };
    }
  }
  try {
    await replaceFiles(named());
  } catch (error) {
    if (isPicked && paths.length > 0) rmSync(paths[0], { force: true });
    throw error;
  }
  for (const input of inputs) warn(`${input} was an input, and the result has replaced it.`);
  const written = paths.length > 1 ? `${paths.length} files, ${paths[0]} to ${paths.at(-1)}` : paths[0];
  // Even --quiet says a name that the user cannot know.
  (isPicked ? warn : inform)(`Wrote ${written} (${summary})`);
}

function withSuffix(path: string, suffix: string): string {
  return path.slice(0, path.length - extname(path).length) + suffix + extname(path);
}
