import type { OptionInfo } from "@bluenoise/core";
import type { Tool } from "./tool.js";

export function labelOf({ name, hints }: Pick<OptionInfo, "name" | "hints">): string {
  return (
    hints?.label ??
    name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/^./, (first) => first.toUpperCase())
  );
}

/** Messages put the names of options in backticks. */
export function withLabels(message: string, { options }: Tool): string {
  return message.replace(
    /`(\w+)`/g,
    (_, name: string) => `“${labelOf(options.find((info) => info.name === name) ?? { name })}”`,
  );
}

export const counted = (count: number): string => count.toLocaleString("en");
