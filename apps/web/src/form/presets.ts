// What the chosen preset means for the form: its values stand where the defaults stood.

import type { Texts } from "@bluenoise/catalogue/page";
import { optionFromText, type OptionInfo } from "@bluenoise/core";
import { applies, remainingOfPreset } from "@bluenoise/internal/presets";
import type { Files, Tool } from "../tool.js";

/** The name of the field that holds the preset. */
export const PRESET = "preset";

/** The options that the user has given. A file counts as a value that no hint names. */
export function givenValues({ options }: Tool, texts: Texts, files: Files): Record<string, unknown> {
  const given = options.filter(({ name }) => texts[name] || files.has(name));
  return Object.fromEntries(given.map(({ name }) => [name, files.has(name) ? {} : texts[name]]));
}

export function chosenPreset({ presets }: Tool, texts: Texts): Texts {
  return presets.find(({ name }) => name === texts[PRESET])?.texts ?? {};
}

/** The options of the chosen preset that still hold beside the user's. */
export function presetTexts(tool: Tool, texts: Texts, files: Files): Texts {
  return remainingOfPreset(tool.options, chosenPreset(tool, texts), givenValues(tool, texts, files)) as Texts;
}

/** The tool's options, each with the value that it has while its field is empty as its default. */
export function optionsUnderPreset(tool: Tool, texts: Texts, files: Files, leftOut: string[] = []): OptionInfo[] {
  const preset = chosenPreset(tool, texts);
  const given = givenValues(tool, texts, files);
  return tool.options.map((info) => {
    const whileEmpty = remainingOfPreset(tool.options, preset, { ...given, [info.name]: undefined });
    const holds = info.name in whileEmpty && !leftOut.includes(info.name);
    return holds ? { ...info, default: optionFromText(info.form, preset[info.name]) } : info;
  });
}

/** The given options that would hide some of the chosen preset. Choosing it clears them, so that it is seen whole. */
export function displacedByPreset(tool: Tool, texts: Texts, files: Files): string[] {
  const preset = chosenPreset(tool, texts);
  const given = givenValues(tool, texts, files);
  const hides = (info: OptionInfo): boolean =>
    Object.keys(remainingOfPreset(tool.options, preset, { [info.name]: given[info.name] })).length <
      Object.keys(preset).length || !applies(info, tool.options, { ...given, ...preset });
  return tool.options.filter((info) => info.name in given && hides(info)).map(({ name }) => name);
}
