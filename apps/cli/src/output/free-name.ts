import { closeSync, openSync, readdirSync } from "node:fs";
import { parse } from "node:path";
import { writeFailure } from "./write-failure.js";

/**
 * The first of name.png, name-2.png and so on that is free in the working folder, numbered layers included. Its file
 * with this `suffix` is created empty, so that a command that runs at the same time picks another.
 */
export function claimFreeName(wanted: string, suffix: string): string {
  const { name, ext } = parse(wanted);
  const taken = new Set(readdirSync(".").map((file) => file.toLowerCase()));
  if (suffix) for (const file of [...taken]) taken.add(file.replace(/(_\d+)+(?=\.\w+$)/, ""));
  for (let number = 1; ; number++) {
    const stem = number > 1 ? `${name}-${number}` : name;
    if (taken.has((stem + ext).toLowerCase())) continue;
    try {
      closeSync(openSync(stem + suffix + ext, "wx"));
      return stem + ext;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw writeFailure(stem + ext, error as Error);
    }
  }
}
