// How options are spelt on the command line, for the command's examples and for the command that a page shows.

import type { OptionInfo } from "@bluenoise/core";

export function flagOf(optionName: string): string {
  return `--${optionName.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** A form has one field for an option that repeats, with commas between its values. Each `mix` has commas of its own. */
export function repeatedTexts(text: string, option?: string): string[] {
  return text.split(option === "mix" ? /\s*,\s*(?=[^,]*=)/ : /\s*,\s*/).filter(Boolean);
}

/** The words that give an option the value that this text stands for. */
export function flagWords({ name, form, hints, default: usual }: OptionInfo, text: string | undefined): string[] {
  const flag = flagOf(name);
  if (!text) return [];
  if (hints?.repeats) return repeatedTexts(text, name).flatMap((each) => [flag, each]);
  if (form !== "flag" && (form !== "wrap" || text.includes(","))) return [flag, text];
  const isOn = /^(true|1)$/.test(text);
  if (isOn === usual) return [];
  if (!isOn) return [`--no-${flag.slice(2)}`];
  return form === "wrap" ? [flag, "1"] : [flag];
}

export function shellLine(words: readonly string[]): string {
  return words.map((word) => (/^[\w.,:+/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(" ");
}
