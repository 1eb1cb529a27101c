import { existsSync } from "node:fs";
import { columnsOptions, readOptionFile } from "@bluenoise/catalogue";
import { flagOf } from "@bluenoise/catalogue/command-line";
import {
  describeOptions,
  InputError,
  isFileForm,
  optionFromText,
  type OptionInfo,
  type OptionSchemas,
} from "@bluenoise/core";
import { Option, type Command } from "commander";
import { readInput } from "../input.js";
import { warn } from "../messages.js";
import { helpOf, helpWhenOff } from "./help.js";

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

const OWNERS = new WeakMap<Command, Map<string, unknown>>();

/** The schema that each flag stands for. A plugin's come first, so a shared flag that a release adds cannot break it. */
function ownersIn(command: Command): Map<string, unknown> {
  return OWNERS.get(command) ?? (OWNERS.set(command, new Map()).get(command) as Map<string, unknown>);
}

/** An option that takes a function or an object gets no flag, unless it can be read from a file. */
const typeable = (schemas: OptionSchemas): OptionInfo[] =>
  describeOptions(schemas).filter(({ form, hints }) => form !== "code" || hints?.file);

/** Gives the command a flag for each option that can be typed. Without a `heading`, the basic ones come first. */
export function addFlags(command: Command, schemas: OptionSchemas, heading?: string): void {
  const owners = ownersIn(command);
  const isAdvanced = ({ hints }: OptionInfo): number => Number(hints?.advanced ?? false);
  for (const info of typeable(schemas).sort((a, b) => isAdvanced(a) - isAdvanced(b))) {
    const flag = flagOf(info.name);
    if (owners.has(info.name)) continue;
    owners.set(info.name, schemas[info.name]);
    if (flag === "--help" || flag === "--plugin" || command.options.some((other) => other.long === flag)) {
      throw new InputError(`The plugin "${command.name()}" has an option ${flag}, which the command needs; rename it.`);
    }
    for (const option of flagsFor(info, flag)) {
      if (info.hints?.repeats) option.argParser((text, earlier: string[] = []) => [...earlier, text]);
      command.addOption(option.helpGroup(heading ?? (isAdvanced(info) ? "Advanced options:" : "Options:")));
    }
  }
  for (const { name, form, spelling, value } of AMERICAN_SPELLINGS) {
    const applies = typeable(schemas).some((info) => info.name === name && info.form === form);
    if (!applies || command.options.some(({ long }) => long === `--${spelling}`)) continue;
    command.addOption(new Option(`--${spelling} ${value}`.trim()).hideHelp());
    command.on(`option:${spelling}`, (text) => command.setOptionValueWithSource(name, value ? text : true, "cli"));
  }
}

/** Flags that the help does not show, each for the option of this name and form. */
const AMERICAN_SPELLINGS = [
  { name: "grey", form: "flag", spelling: "gray", value: "" },
  { name: "colours", form: "number", spelling: "colors", value: "<n>" },
  { name: "colour", form: "choice", spelling: "color", value: "<name>" },
];

function flagsFor(info: OptionInfo, flag: string): Option[] {
  const { form, help, choices, hints } = info;
  const byForm = choices ? "name|file" : (PLACEHOLDERS[form] ?? "file");
  const usual = form === "choice" ? choices?.join("|") : byForm;
  const withValue = `${flag} <${hints?.placeholder ?? usual}>`;
  const off = (): Option => new Option(`--no-${flag.slice(2)}`, helpWhenOff(info));
  if (form === "wrap") return [new Option(withValue, `${help}, for each axis`), off()];
  return [info.default === true ? off() : new Option(form === "flag" ? flag : withValue, helpOf(info))];
}

/** The options that were typed, unchecked, with the files that they name read. A seed that is picked is printed. */
export async function readFlags(command: Command, schemas: OptionSchemas): Promise<Record<string, unknown>> {
  const options: Record<string, unknown> = {};
  const owners = ownersIn(command);
  const columns = owners.get("columns") === columnsOptions.columns ? command.getOptionValue("columns") : undefined;
  for (const { name, form, choices, hints } of typeable(schemas)) {
    if (command.getOptionValueSource(name) !== "cli" || owners.get(name) !== schemas[name]) continue;
    const typed: unknown = command.getOptionValue(name);
    const isOwnFile = hints?.file !== undefined && !hints.file.isText?.(String(typed));
    if (form === "seed" && typed === "random") {
      const seed = Math.floor(Math.random() * 2 ** 32);
      warn(`Using --seed ${seed}`);
      options[name] = seed;
    } else if (isOwnFile || (isFileForm(form) && !choices?.includes(String(typed)))) {
      if (!isOwnFile && choices && /^\w+$/.test(String(typed)) && !existsSync(String(typed))) {
        throw new InputError(`\`${name}\` must be one of ${choices.join(", ")}, or a file, not "${typed}".`);
      }
      const info = { form, hints: isOwnFile ? hints : undefined };
      options[name] = await readInput(String(typed), (bytes, reading) =>
        readOptionFile(info, bytes, { ...reading, columns, typed: command.opts() }),
      );
    } else {
      options[name] = typeof typed === "string" ? optionFromText(form, typed) : typed;
    }
  }
  return options;
}
