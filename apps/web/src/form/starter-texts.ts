// What a tile at the top of a form does to the options.

import type { Texts } from "@bluenoise/catalogue/page";
import type { Files, Starter, Tool } from "../tool.js";
import { editedTexts, helpAndDefault } from "./rules.js";

/** The options that any of a tool's starters sets. Each of them leaves the rest of these empty. */
const decidedBy = ({ starters }: Tool): string[] => [...new Set(starters.flatMap(({ texts }) => Object.keys(texts)))];

/** The texts once a starter is picked, and the options that it has cleared. */
export function textsWithStarter(
  tool: Tool,
  starter: Starter,
  before: Texts,
  files: Files,
): ReturnType<typeof editedTexts> {
  const cleared = decidedBy(tool);
  let texts = Object.fromEntries(Object.entries(before).filter(([name]) => !cleared.includes(name)));
  const left = { has: (name: string) => files.has(name) && !cleared.includes(name) };
  for (const [name, text] of Object.entries(starter.texts)) {
    const edited = editedTexts(tool, name, { ...texts, [name]: text }, left);
    texts = edited.texts;
    cleared.push(...edited.cleared);
  }
  return { texts, cleared };
}

/** The starter that the options are at. One that names a preset stays chosen under whatever is typed over that. */
export function chosenStarter(tool: Tool, texts: Texts, files: Files): Starter | undefined {
  const decided = tool.options.filter(({ name }) => decidedBy(tool).includes(name));
  const isAt = ({ texts: own }: Starter): boolean =>
    decided.every((info) => {
      const { usual } = helpAndDefault(info);
      return !files.has(info.name) && (own[info.name] || usual) === (texts[info.name] || usual);
    });
  return tool.starters.find((starter) => (texts.preset ? starter.texts.preset === texts.preset : isAt(starter)));
}
