// What the options' hints say about which of them go together.

import { optionToText, type OptionHints, type OptionInfo } from "@bluenoise/core";
import type { Tool } from "../tool.js";

type Texts = Record<string, string>;
type Given = { has(name: string): boolean };

/** The help without the default that it may end in, and that default. */
export function helpAndDefault(info: OptionInfo): { help: string; usual: string } {
  const [, help = "", own = ""] = /^(.*?)(?: \(default: (.*)\))?$/s.exec(info.help) ?? [];
  return { help, usual: info.default === undefined ? own : optionToText(info.form, info.default) };
}

export function applies({ hints }: OptionInfo, { options }: Tool, texts: Texts, files: Given): boolean {
  const holds = ([name, values]: [string, NonNullable<OptionHints["when"]>[string]]): boolean => {
    const other = options.find((info) => info.name === name);
    if (values === true) return Boolean(texts[name]) || files.has(name);
    return !files.has(name) && (values ?? []).includes(texts[name] || (other ? helpAndDefault(other).usual : ""));
  };
  return Object.entries(hints?.when ?? {}).every(holds) && !Object.entries(hints?.unless ?? {}).some(holds);
}

/** After the option `name` has changed: the texts without those that it replaces, or has made pointless. */
export function editedTexts(tool: Tool, name: string, after: Texts, files: Given): { texts: Texts; cleared: string[] } {
  const isSet = Boolean(after[name]) || files.has(name);
  const replaced = (isSet && tool.options.find((info) => info.name === name)?.hints?.replaces) || [];
  const without = (names: readonly string[]): Texts =>
    Object.fromEntries(Object.entries(after).filter(([key]) => !names.includes(key)));
  const left = { has: (key: string) => files.has(key) && !replaced.includes(key) };
  const pointless = tool.options
    .filter((info) => info.name !== name && !applies(info, tool, without(replaced), left))
    .map((info) => info.name);
  const cleared = [...replaced, ...pointless];
  return { texts: without(cleared), cleared };
}
