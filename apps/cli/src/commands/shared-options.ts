// For a tool whose inputs can share something that it would otherwise work out for each, such as a palette.

import type { Entry } from "@bluenoise/catalogue";
import { flagOf } from "@bluenoise/catalogue/command-line";
import { InputError, type Tool } from "@bluenoise/core";
import { Option, type Command } from "commander";
import { readInputFile } from "../input.js";
import { OUTPUT_HEADING } from "../output/destination.js";

type Options = Record<string, unknown>;

export function addSharingFlag(command: Command, { sharing }: Entry): void {
  if (sharing) command.addOption(new Option(flagOf(sharing.name), sharing.help).helpGroup(OUTPUT_HEADING));
}

/**
 * The options for each input, after all of them have been read once. Messages wait for the second reading. An input that
 * cannot be read is put in `failures`, and has no effect on the result.
 */
export async function sharedOptions(
  tool: Entry & Tool,
  paths: string[],
  options: Options,
  failures: Map<string, unknown>,
): Promise<Options> {
  if (!tool.sharing || paths.length < 2) return options;
  if (paths.includes("-")) throw new InputError("Standard input cannot share with other inputs; save it as a file.");
  async function* inputs(): AsyncGenerator<unknown> {
    for (const path of paths) {
      try {
        yield await tool.read(await readInputFile(path), options);
      } catch (error) {
        failures.set(path, error);
      }
    }
  }
  const shared = await tool.sharing.optionsFor(inputs(), paths.length, options);
  // How much is taken from each input depends on how many there are, so the work is done again without the bad ones.
  const readable = paths.filter((path) => !failures.has(path));
  return readable.length < paths.length ? sharedOptions(tool, readable, options, failures) : shared;
}
