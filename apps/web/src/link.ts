// The address holds the tool, its options as they were typed, and the view. It holds no files.

import type { FileKind } from "@bluenoise/catalogue/page";
import type { KeptFile } from "./files/kept.js";

const MAX_LENGTH = 8000;
/** Keys that start with this belong to the view. */
const VIEW = "_";

/** Each visit is a new object, so that the same link opens afresh. */
export interface Visit {
  link: string;
  /** Files that were dropped elsewhere, and came along. */
  dropped?: Dropped;
  /** What the entry holds, if the history has come back to one. */
  saved?: Saved;
}

/** All that was chosen for one tool, in a form that the browser can store. */
export interface Saved {
  link: string;
  files: [option: string, file: KeptFile][];
  more: KeptFile[];
  aside: [option: string, value: string | KeptFile][];
  edited: string[];
  unsuited?: string;
  /** What was changed to suit each option's file. */
  suited: Record<string, [option: string, before: string, after: string][]>;
}

export interface Dropped {
  files: File[];
  kind: FileKind;
}

export interface Link {
  tool: string;
  texts: Record<string, string>;
  view: Record<string, string>;
}

/** Throws for a link that is too long or that this page did not write. */
export function parseLink(text: string, optionNamesOf: (tool: string) => string[], firstTool: string): Link {
  if (text.length > MAX_LENGTH) throw new Error(`it has ${text.length} characters, and the limit is ${MAX_LENGTH}`);
  const { tool = firstTool, ...rest } = Object.fromEntries(new URLSearchParams(text));
  const known = optionNamesOf(tool);
  const [options, view] = [false, true].map((isView) =>
    Object.entries(rest).filter(([key]) => key.startsWith(VIEW) === isView),
  );
  const unknown = options.find(([key]) => !known.includes(key));
  if (unknown) throw new Error(`there is no option "${unknown[0].slice(0, 40)}"`);
  return {
    tool,
    texts: Object.fromEntries(options),
    view: Object.fromEntries(view.map(([key, value]) => [key.slice(VIEW.length), value])),
  };
}

export function linkText({ tool, texts, view }: Link): string {
  const entries = [
    ["tool", tool],
    ...Object.entries(texts),
    ...Object.entries(view).map(([key, value]) => [VIEW + key, value]),
  ].filter(([, value]) => value !== "");
  return new URLSearchParams(entries).toString().replaceAll("%2C", ",").replaceAll("%3A", ":");
}
