import {
  describeOptions,
  InputError,
  optionFromText,
  optionToText,
  type OptionInfo,
  type OptionSchemas,
} from "@bluenoise/core";
import { Option, type Command } from "commander";

const PLACEHOLDERS: Partial<Record<OptionInfo["form"], string>> = {
  number: "n",
  numbers: "n[,n...]",
  size: "N|WxH",
  seed: "n|random",
  text: "text",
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
    const placeholder = info.choices?.join("|") ?? PLACEHOLDERS[info.form];
    const isSwitchedOff = info.form === "flag" && info.default === true;
    const flags = isSwitchedOff ? `--no-${flag.slice(2)}` : info.form === "flag" ? flag : `${flag} <${placeholder}>`;
    command.addOption(new Option(flags, isSwitchedOff ? `Turn off: ${info.help}` : helpOf(info)).helpGroup(heading));
  }
}

function helpOf({ help, form, required, default: value }: OptionInfo): string {
  if (required) return `${help} (required)`;
  return value === undefined || form === "flag" ? help : `${help} (default: ${optionToText(form, value)})`;
}

/** The options that were typed, unchecked. `onRandomSeed` hears of a seed that was picked. */
export function readFlags(
  command: Command,
  schemas: OptionSchemas,
  onRandomSeed?: (seed: number) => void,
): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const { name, form } of describeOptions(schemas)) {
    if (command.getOptionValueSource(name) !== "cli") continue;
    const typed: unknown = command.getOptionValue(name);
    if (form === "seed" && typed === "random") {
      const seed = Math.floor(Math.random() * 2 ** 32);
      onRandomSeed?.(seed);
      options[name] = seed;
    } else {
      options[name] = typeof typed === "string" ? optionFromText(form, typed) : typed;
    }
  }
  return options;
}
