import { repeatedTexts } from "@bluenoise/catalogue/command-line";
import { optionFromText, type OptionInfo } from "@bluenoise/core";
import { placeOf } from "./jobs.js";
import { parseLink, type Link } from "./link.js";
import { takesFile, type Tool } from "./tool.js";

export { INPUT, type Tool } from "./tool.js";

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

/** A drawn spectrum is its powers, this far apart in frequency. */
export const CURVE_STEP = 0.1;

export function isDrawnCurve({ form }: OptionInfo, text: string): boolean {
  return form === "spectrum" && /^\d/.test(text);
}

/** The options as the library takes them, from their text. */
export function typedOptions({ options }: Tool, texts: Record<string, string>): Record<string, unknown> {
  const valueOf = (info: OptionInfo, text: string): unknown => {
    if (isDrawnCurve(info, text))
      return text.split(",").map((power, index) => [Number((index * CURVE_STEP).toFixed(1)), Number(power)]);
    if (info.hints?.repeats) return repeatedTexts(text);
    return takesFile(info) ? text : optionFromText(info.form, text);
  };
  return Object.fromEntries(
    options
      .filter(({ name }) => texts[name]?.trim())
      .map((info) => [info.name, valueOf(info, texts[info.name].trim())]),
  );
}
