// Which options go together, by their hints. One that cannot stay beside a newer choice is set aside, and comes back
// when it can.

import { optionToText, type OptionInfo } from "@bluenoise/core";
import { applies as appliesBeside } from "@bluenoise/internal/presets";
import type { Given, Tool } from "../tool.js";
import { overPreset } from "./presets.js";

/** In both, the newest comes last. */
export interface Choices {
  given: Given;
  aside: Given;
  /** The options that the user has set one by one. */
  edited?: string[];
}

export const only = (given: Given, stays: (name: string) => boolean): Given =>
  Object.fromEntries(Object.entries(given).filter(([name, value]) => value && stays(name)));

/** The help without the default that it may end in, and that default. */
export function helpAndDefault(info: OptionInfo): { help: string; usual: string } {
  const [, help = "", own = ""] = /^(.*?)(?: \(default: (.*)\))?$/s.exec(info.help) ?? [];
  return { help, usual: info.default === undefined ? own : optionToText(info.form, info.default) };
}

/** Whether an option makes a difference beside what the user has given and what is left of the preset. */
export function applies(info: OptionInfo, tool: Tool, given: Given): boolean {
  const options = tool.options.map((other) => ({ ...other, default: helpAndDefault(other).usual }));
  return appliesBeside(info, options, overPreset(tool, given));
}

/** The choices after some changes. An empty text clears an option. */
export function withChanges(tool: Tool, { given, aside }: Choices, changes: Given): Choices {
  const older = only({ ...aside, ...given }, (name) => !(name in changes));
  const all = only({ ...older, ...changes }, () => true);
  let kept: OptionInfo[] = [];
  for (const name of Object.keys(all).reverse()) {
    const info = tool.options.find((other) => other.name === name) as OptionInfo;
    if (!kept.some((newer) => displaces(newer, info, all, tool.example))) kept.push(info);
  }
  const isKept = (name: string): boolean => kept.some((info) => info.name === name);
  // An option may apply only beside one that has just stopped applying.
  for (let count = Infinity; kept.length < count;) {
    count = kept.length;
    kept = kept.filter((info) => info.name in changes || applies(info, tool, only(all, isKept)));
  }
  const next = only(all, isKept);
  return { given: { ...next, ...paperForPen(tool, next, changes) }, aside: only(all, (name) => !isKept(name)) };
}

function displaces(newer: OptionInfo, older: OptionInfo, all: Given, example: Given): boolean {
  const value = String(all[newer.name]);
  if (value === "false") return false;
  if (newer.hints?.replaces?.includes(older.name) || older.hints?.replaces?.includes(newer.name)) return true;
  // A spectrum that is drawn or dropped is meant as it is.
  if (newer.form === "spectrum" && older.name === "stretch") return !newer.choices?.includes(value);
  // On the Earth, the example's size in plain units makes no sense.
  const isOnEarth = newer.name === "geographic" || (newer.name === "radius" && /\d\s*[a-z]+$/i.test(value));
  if (isOnEarth && older.name === "size") return all.size === example.size;
  return !appliesBeside({ ...newer, hints: { unless: newer.hints?.unless } }, [], { [older.name]: all[older.name] });
}

/** A pen in millimetres needs something to measure against. */
function paperForPen(tool: Tool, given: Given, changes: Given): Given {
  const { paper, dpi } = overPreset(tool, given);
  return /mm$/.test(String(changes.dotSize)) && !paper && !dpi ? { paper: "a4" } : {};
}

/** Says what became of each option that has changed, unless the user `expects` it to. */
export function noteOn(before: Choices, { given, aside }: Choices, expects: (name: string) => boolean): string {
  const fateOf = (name: string, value = given[name]): string => {
    if (!value) return name in aside ? "set aside" : "cleared";
    return value === before.aside[name] ? "back" : `now ${typeof value === "string" ? value : value.name}`;
  };
  return Object.keys({ ...before.given, ...given })
    .filter((name) => before.given[name] !== given[name] && !expects(name))
    .map((name) => `\`${name}\` is ${fateOf(name)}.`)
    .join(" ");
}
