import { isFileForm, type OptionInfo } from "@bluenoise/core";

/** A generator, or a tool that works on a file. */
export interface Tool {
  name: string;
  summary: string;
  options: OptionInfo[];
  /** The options that it opens with. */
  example: Record<string, string>;
  /** It has nothing to show until a file is chosen. */
  needsFile: boolean;
  /** What it works on until then. */
  sample?: { name: string; command?: string };
  /** Its result is an analysis. The page measures whatever it shows, so it shows the file itself. */
  showsInput: boolean;
}

/** The name of the field that holds a tool's file. */
export const INPUT = "file";

export function takesFile({ form, hints }: OptionInfo): boolean {
  return isFileForm(form) || hints?.file !== undefined;
}
