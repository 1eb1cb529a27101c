// `--preset`: the flag, its part of the help, and the options that it gives.

import { describePresets, presetOptionFor, readingOptionsFor, type Entry } from "@bluenoise/catalogue";
import { flagOf, flagWords, shellLine } from "@bluenoise/catalogue/command-line";
import { describeOptions, withPreset, type OptionSchemas } from "@bluenoise/core";
import { Option, type Command } from "commander";
import { addFlags, readFlags } from "./flags.js";

/** `--preset` if the plugin has presets, then its own flags, and those that say how their files are read. */
export function addFlagsAndPresets(command: Command, plugin: Entry): void {
  addFlags(command, presetOptionFor(plugin));
  addFlags(command, { ...plugin.options, ...readingOptionsFor(plugin.options) } as OptionSchemas);
  const presets = describePresets(plugin);
  if (presets.length === 0) return;

  // A switch has only the flag that changes its default. One that a preset changes needs the opposite flag too.
  const options = describeOptions(plugin.options);
  const opposites = options
    .filter(({ name, form }) => form === "flag" && presets.some(({ texts }) => name in texts))
    .map(({ name, default: isOn }) => (isOn ? flagOf(name) : flagOf(name).replace("--", "--no-")));
  for (const flag of opposites) command.addOption(new Option(flag).hideHelp());

  command.addHelpText("after", () => {
    const width = Math.max(...presets.map(({ name }) => name.length));
    const lines = presets.flatMap(({ name, about, texts }) => [
      `  ${name.padEnd(width)}  ${about}`,
      `  ${"".padEnd(width)}  ${shellLine(options.flatMap((info) => flagWords(info, texts[info.name])))}`,
    ]);
    const undoing = opposites.length > 0 ? `\n  To undo a switch: ${opposites.join(", ")}.` : "";
    return `\nPresets:\n${lines.join("\n")}\n  Any flag that you give wins over the preset.${undoing}`;
  });
}

/** The options that were typed, over those of the preset that was named. */
export async function readFlagsAndPreset(command: Command, plugin: Entry): Promise<Record<string, unknown>> {
  const given = await readFlags(command, plugin.options);
  const name = describePresets(plugin).length > 0 ? command.getOptionValue("preset") : undefined;
  return name === undefined ? given : withPreset(plugin, name, given);
}
