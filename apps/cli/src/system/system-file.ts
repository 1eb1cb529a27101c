import { readFileSync } from "node:fs";
import { attempt } from "@bluenoise/internal/attempt";

/** The text of a file in which Linux describes the process. It is empty on other systems, and where the file is missing. */
export function readSystemFile(path: string): string {
  return process.platform === "linux" ? (attempt(() => readFileSync(path, "latin1")) ?? "") : "";
}
