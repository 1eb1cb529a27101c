// What the page knows of the catalogue. build-steps/catalogue.ts makes it from the entries.

import type { DescribedPreset, Entry } from "@bluenoise/catalogue";
import type { Card, FileKind, PageInfo, Texts } from "@bluenoise/catalogue/page";
import { repeatedTexts } from "@bluenoise/catalogue/command-line";
import { isFileForm, optionFromText, type OptionInfo } from "@bluenoise/core";

/** The text or the file that each option was given. */
export type Given = Record<string, string | File>;

export const textsIn = (given: Given): Texts =>
  Object.fromEntries(Object.entries(given).filter(([, value]) => typeof value === "string")) as Texts;

export const filesIn = (given: Given): Map<string, File> =>
  new Map(Object.entries(given).filter(([, value]) => typeof value !== "string") as [string, File][]);

/** What people come to do. */
export interface Job extends Card {
  /** The first is the usual one. */
  ways: Way[];
}

/** One tool as a way to do a job. This is all that the first screen knows of it. */
export interface Way extends Pick<PageInfo, "ranks"> {
  tool: string;
  /** The link of its example. */
  link: string;
  title: string;
  label: string;
  about: string;
  /** The address of its page in the manual. */
  manual?: string;
}

/** A tile at the top of a form, which sets some options. */
export interface Starter {
  label: string;
  about?: string;
  texts: Texts;
  /** The options that its thumbnail is made with, over those in `texts`. */
  small: Texts;
}

/** A generator, or a tool that works on a file. */
export interface Tool extends Pick<Entry, "isProgressive" | "isForIntegration" | "isEndless"> {
  name: string;
  /** For a plugin that is not built in: what the command needs after `--plugin`. */
  plugin?: string;
  options: OptionInfo[];
  /** The options that it opens on. */
  example: Texts;
  presets: DescribedPreset[];
  starters: Starter[];
  /** A group with `opensFor` is folded, until one of those presets is picked or one of its options is set. */
  groups: { heading: string; options: string[]; opensFor?: string[] }[];
  /** The option that takes each kind of dropped file. */
  takes: Partial<Record<FileKind, string>>;
  /** The options that say how its file is read. */
  reading: string[];
  /** What it works on until a file is chosen. */
  samples: { name: string; command?: string }[];
  takesPhoto: boolean;
  /** Its result is an analysis. The page measures whatever it shows, so it shows the files themselves. */
  showsInput: boolean;
}

/** The name of the field that holds a tool's file. */
export const INPUT = "file";
export const MAX_FILE_BYTES = 2 ** 29;

/** The parts of the view that say how the downloaded file is written, beside its format. */
export const FILE_SETTINGS = [
  ...(["bits", "values", "frames", "shifts", "atlas", "pad-to-rgba"] as const),
  ...(["y-up", "paper", "dot-size", "strokes"] as const),
];

export function manualHref(page: string): string {
  return `manual/docs/${page.replace(/#|$/, ".html$&")}`;
}

export function takesFile({ form, hints }: OptionInfo): boolean {
  return isFileForm(form) || hints?.file !== undefined;
}

/** A drawn spectrum is its powers, this far apart in frequency. */
export const CURVE_STEP = 0.1;

export function isDrawnCurve({ form }: OptionInfo, text: string): boolean {
  return form === "spectrum" && /^\d/.test(text);
}

/** The options as the library takes them, from their text. */
export function typedOptions({ options }: Tool, texts: Texts): Record<string, unknown> {
  const valueOf = (info: OptionInfo, text: string): unknown => {
    if (isDrawnCurve(info, text))
      return text.split(",").map((power, index) => [Number((index * CURVE_STEP).toFixed(1)), Number(power)]);
    if (info.hints?.repeats) return repeatedTexts(text, info.name);
    return takesFile(info) ? text : optionFromText(info.form, text);
  };
  return Object.fromEntries(
    options
      .filter(({ name }) => texts[name]?.trim())
      .map((info) => [info.name, valueOf(info, texts[info.name].trim())]),
  );
}
