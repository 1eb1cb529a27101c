import { existsSync } from "node:fs";
import {
  describeOptions,
  InputError,
  isFileForm,
  optionFromText,
  optionToText,
  type OptionInfo,
  type OptionSchemas,
} from "@bluenoise/core";
import { Option, type Command } from "commander";
import { readInput } from "./input.js";
import { warn } from "./messages.js";

const PLACEHOLDERS: Partial<Record<OptionInfo["form"], string>> = {
  number: "n",
  numbers: "n[,n...]",
  size: "N|WxH",
  seed: "n|random",
  range: "n|min..max",
  wrap: "1,0,...",
  text: "text",
  image: "image",
};

export function flagOf(optionName: string): string {
  return `--${optionName.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Gives the command a flag for each option that can be typed. */
export function addFlags(command: Command, schemas: OptionSchemas, heading: string): void {
  for (const info of describeOptions(schemas)) {
    if (info.form === "code") continue;
    const flag = flagOf(info.name);
    if (flag === "--help" || flag === "--plugin" || command.options.some((other) => other.long === flag)) {
      throw new InputError(`The plugin "${command.name()}" has an option ${flag}, which the command needs; rename it.`);
    }
    const placeholder =
      info.form === "choice"
        ? info.choices?.join("|")
        : info.choices
          ? "name|file"
          : (PLACEHOLDERS[info.form] ?? "file");
    const add = (flags: string, help: string): unknown => command.addOption(new Option(flags, help).helpGroup(heading));
    if (info.form === "wrap") add(`${flag} <${placeholder}>`, `${info.help}, for each axis`);
    if (info.default === true) add(`--no-${flag.slice(2)}`, info.help.replace(/^(Whether )?/, "Turn off: "));
    else if (info.form !== "wrap") add(info.form === "flag" ? flag : `${flag} <${placeholder}>`, helpOf(info));
  }
}

function helpOf({ help, form, required, default: value }: OptionInfo): string {
  if (required) return `${help} (required)`;
  return value === undefined || form === "flag" ? help : `${help} (default: ${optionToText(form, value)})`;
}

/** The options that were typed, unchecked, with the files that they name read. A seed that is picked is printed. */
export async function readFlags(command: Command, schemas: OptionSchemas): Promise<Record<string, unknown>> {
  const options: Record<string, unknown> = {};
  for (const { name, form, choices } of describeOptions(schemas)) {
    if (form === "code" || command.getOptionValueSource(name) !== "cli") continue;
    const typed: unknown = command.getOptionValue(name);
    if (form === "seed" && typed === "random") {
      const seed = Math.floor(Math.random() * 2 ** 32);
      warn(`Using --seed ${seed}`);
      options[name] = seed;
    } else if (isFileForm(form) && !choices?.includes(String(typed))) {
      if (choices && /^\w+$/.test(String(typed)) && !existsSync(String(typed))) {
        throw new InputError(`\`${name}\` must be one of ${choices.join(", ")}, or a file, not "${typed}".`);
      }
      const { optionFromFile } = await import("@bluenoise/core/files");
      options[name] = await readInput(String(typed), (bytes) => optionFromFile(form, bytes));
    } else {
      options[name] = typeof typed === "string" ? optionFromText(form, typed) : typed;
    }
  }
  return options;
}
