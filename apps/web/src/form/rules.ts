// What the options' hints say about which of them go together.

import type { Texts } from "@bluenoise/catalogue/page";
import { optionToText, type OptionInfo } from "@bluenoise/core";
import { applies as appliesBeside } from "@bluenoise/internal/presets";
import type { Files, Tool } from "../tool.js";
import { exampleOf } from "../tools.js";
import { displacedByPreset, givenValues, PRESET, presetTexts } from "./presets.js";

/** The help without the default that it may end in, and that default. */
export function helpAndDefault(info: OptionInfo): { help: string; usual: string } {
  const [, help = "", own = ""] = /^(.*?)(?: \(default: (.*)\))?$/s.exec(info.help) ?? [];
  return { help, usual: info.default === undefined ? own : optionToText(info.form, info.default) };
}

/** Whether an option makes a difference beside what the user has given and what is left of the preset. */
export function applies(info: OptionInfo, tool: Tool, texts: Texts, files: Files): boolean {
  const options = tool.options.map((other) => ({ ...other, default: helpAndDefault(other).usual }));
  return appliesBeside(info, options, { ...presetTexts(tool, texts, files), ...givenValues(tool, texts, files) });
}

/** After the option `name` has changed: the texts without those that it replaces, or has made pointless. */
export function editedTexts(tool: Tool, name: string, after: Texts, files: Files): { texts: Texts; cleared: string[] } {
  const isSet = Boolean(after[name]) || files.has(name);
  const replaces =
    name === PRESET
      ? displacedByPreset(tool, after, files)
      : tool.options.find((info) => info.name === name)?.hints?.replaces;
  const replaced = isSet ? [...(replaces ?? []), ...offTheEarth(tool, name, after)] : [];
  const without = (names: readonly string[]): Texts =>
    Object.fromEntries(Object.entries(after).filter(([key]) => !names.includes(key)));
  const left = { has: (key: string) => files.has(key) && !replaced.includes(key) };
  const pointless = tool.options
    .filter((info) => info.name !== name && !applies(info, tool, without(replaced), left))
    .map((info) => info.name);
  const cleared = [...replaced, ...pointless];
  return { texts: { ...without(cleared), ...paperForPen(tool, name, after, files) }, cleared };
}

/** A distance with a unit puts the points on the Earth, where the example's size in plain units makes no sense. */
function offTheEarth(tool: Tool, name: string, { radius = "", size }: Texts): string[] {
  const isOnEarth = name === "geographic" || (name === "radius" && /\d\s*[a-z]+$/i.test(radius));
  return isOnEarth && size === exampleOf(tool).texts.size ? ["size"] : [];
}

/** A pen in millimetres needs something to measure against. */
function paperForPen(tool: Tool, name: string, texts: Texts, files: Files): Texts {
  const hasScale = texts.paper || texts.dpi || presetTexts(tool, texts, files).paper;
  return name === "dotSize" && /mm$/.test(texts.dotSize) && !hasScale ? { paper: "a4" } : {};
}
