import { placeOf } from "./jobs.js";
import { parseLink, type Link } from "./link.js";
import type { Tool } from "./tool.js";

/** `descriptions` from build-steps/catalogue.ts, which the build puts here as data, so that the page loads no generator. */
declare const CATALOGUE: Tool[];
export const tools = CATALOGUE;

export function toolNamed(name: string): Tool {
  const tool = tools.find((other) => other.name === name);
  if (!tool) throw new Error(`there is no tool "${name.slice(0, 40)}"`);
  return tool;
}

export function readLink(link: string): Link {
  return parseLink(link, (name) => toolNamed(name).options.map((info) => info.name), tools[0].name);
}

/** What a tool opens on. */
export function exampleOf({ name }: Tool): Link {
  return readLink(placeOf(name).way.link);
}
