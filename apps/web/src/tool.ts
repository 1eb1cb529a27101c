import type { OptionInfo } from "@bluenoise/core";

/** A plugin, or a verb that works on a file. */
export interface Tool {
  name: string;
  summary: string;
  options: OptionInfo[];
  /** What the tool opens with, where its defaults alone give nothing or little to look at. */
  example: Record<string, string>;
}

/** The name of the option that holds a verb's file. */
export const INPUT = "file";
