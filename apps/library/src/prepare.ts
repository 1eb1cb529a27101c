// From the options of a call to those of the catalogue's entry: files are read, and a preset is filled in.

import type { Entry } from "@bluenoise/catalogue";
import { readOptionFile } from "@bluenoise/catalogue/inputs/data-file";
import { describeOptions, InputError, isFileForm, withPreset, type RunOptions } from "@bluenoise/core";
import { quote } from "@bluenoise/internal/errors";
import { fileOf, type BesideOptions, type FileContent } from "./files.js";

export type Options = Record<string, unknown>;

/** The same options, of which those in `Names` may also be a file's content. */
export type OrFiles<Given, Names extends keyof Given> = {
  [Name in keyof Given]: Name extends Names ? Given[Name] | FileContent : Given[Name];
};

export function checkIsObject(options: unknown): asserts options is Options {
  if (typeof options !== "object" || options === null || Array.isArray(options))
    throw new InputError(`Options must be an object, not ${quote(options)}.`);
}

/** What a reader had to assume must reach someone, so it goes to the console unless the caller listens. */
export function withWarnings(run: RunOptions = {}): RunOptions {
  const { onMessage = console.warn } = run;
  // `noWrap` is the command's way to say it.
  return { ...run, onMessage: (message) => onMessage(message.replace("`noWrap`", "`wrap: false`")) };
}

export async function prepareOptions(
  entry: Entry,
  { preset, ...given }: Options,
  { beside, columns, onMessage }: BesideOptions & Pick<RunOptions, "onMessage"> & { columns?: string },
): Promise<Options> {
  for (const info of describeOptions(entry.options)) {
    const { name, form, hints } = info;
    const value = given[name];
    if (!((isFileForm(form) || hints?.file) && isFileContent(name, value))) continue;
    const file = await fileOf(value, `\`${name}\``, beside);
    const warn = (message: string): void => onMessage?.(`${file.name}: ${message}`);
    try {
      given[name] = await readOptionFile(info, file.bytes, {
        columns,
        onMessage: warn,
        readBeside: file.readBeside,
        typed: given,
      });
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${file.name}: ${error.message}`, name) : error;
    }
  }
  return preset === undefined ? given : withPreset(entry, preset as string, given);
}

/** As `weights`, a Uint8Array is the weights themselves. */
function isFileContent(option: string, value: unknown): value is FileContent {
  return value instanceof Blob || value instanceof ArrayBuffer || (value instanceof Uint8Array && option !== "weights");
}
