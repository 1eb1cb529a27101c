// What the chosen preset means for the form: its values stand where the defaults stood.

import type { Texts } from "@bluenoise/catalogue/page";
import { optionFromText, type OptionInfo } from "@bluenoise/core";
import { remainingOfPreset } from "@bluenoise/internal/presets";
import type { Given, Tool } from "../tool.js";

/** The name of the field that holds the preset. */
export const PRESET = "preset";

export function chosenPreset({ presets }: Tool, given: Given): Texts {
  return presets.find(({ name }) => name === given[PRESET])?.texts ?? {};
}

/** What is given, over the options of the chosen preset that still hold beside it. */
export function overPreset(tool: Tool, given: Given): Given {
  return { ...(remainingOfPreset(tool.options, chosenPreset(tool, given), given) as Texts), ...given };
}

/** The tool's options, each with the value that it has while its field is empty as its default. */
export function optionsUnderPreset(tool: Tool, given: Given, leftOut: string[] = []): OptionInfo[] {
  const preset = chosenPreset(tool, given);
  return tool.options.map((info) => {
    const whileEmpty = remainingOfPreset(tool.options, preset, { ...given, [info.name]: undefined });
    const holds = info.name in whileEmpty && !leftOut.includes(info.name);
    return holds ? { ...info, default: optionFromText(info.form, preset[info.name]) } : info;
  });
}

/** The given options that hide some of the chosen preset. */
export function hidingPreset(tool: Tool, given: Given): string[] {
  const preset = chosenPreset(tool, given);
  const countBeside = (values: Given): number => Object.keys(remainingOfPreset(tool.options, preset, values)).length;
  return Object.keys(given).filter((name) => countBeside({ [name]: given[name] }) < countBeside({}));
}
