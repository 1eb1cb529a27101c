// What a tile at the top of a form does to the options.

import type { Texts } from "@bluenoise/catalogue/page";
import type { Given, Starter, Tool } from "../tool.js";
import { hidingPreset, PRESET } from "./presets.js";
import { helpAndDefault, only, withChanges, type Choices } from "./rules.js";

/** Whether any of a tool's starters sets an option. Each of them leaves the rest of these empty. */
const isDecided = ({ starters }: Tool, name: string): boolean => starters.some(({ texts }) => name in texts);

/** Whether an option's value came from the example or from a starter. In a link, one that equals theirs is taken to. */
export function isReadyMade({ example, starters }: Tool, { given, aside, edited }: Choices, name: string): boolean {
  const values = [example, ...starters.map(({ texts }) => texts)].map((texts) => texts[name]);
  return !edited?.includes(name) && values.includes((given[name] ?? aside[name]) as string);
}

/** The choices once a starter is picked. The user's own stay over a preset, as they do in the command. */
export function withStarter(tool: Tool, choices: Choices, texts: Texts): Choices {
  const { given, aside, edited = [] } = choices;
  const hiding = hidingPreset(tool, { ...aside, ...given, ...texts });
  const goes = (name: string): boolean =>
    texts[PRESET]
      ? (isDecided(tool, name) || hiding.includes(name)) && isReadyMade(tool, choices, name)
      : isDecided(tool, name);
  const left = { given: only(given, (name) => !goes(name)), aside: only(aside, (name) => !goes(name)) };
  return { ...withChanges(tool, left, texts), edited: edited.filter((name) => !(name in texts)) };
}

/** The starter that the options are at. One that names a preset stays chosen under whatever is typed over that. */
export function chosenStarter(tool: Tool, given: Given): Starter | undefined {
  const decided = tool.options.filter(({ name }) => isDecided(tool, name));
  const isAt = ({ texts }: Starter): boolean =>
    decided.every((info) => {
      const { usual } = helpAndDefault(info);
      return (texts[info.name] || usual) === (given[info.name] || usual);
    });
  return tool.starters.find((starter) => (given[PRESET] ? starter.texts[PRESET] === given[PRESET] : isAt(starter)));
}
