import { fstatSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { reportFailure } from "../messages.js";
import type { Content } from "./replace-files.js";
import { writeFailure } from "./write-failure.js";

const DESCRIPTOR = 1;

/** All that the command prints goes through here. It stops at an error, and reports that. */
export async function writeStandardOutput(content: Content | string): Promise<void> {
  const isFile = fstatSync(DESCRIPTOR).isFile();
  for (const chunk of typeof content === "string" || content instanceof Uint8Array ? [content] : content) {
    try {
      // When a disk fills up, it takes a part of a chunk without an error. `process.stdout` would drop the rest in silence.
      if (isFile) writeFileSync(DESCRIPTOR, chunk);
      else await promisify(process.stdout.write.bind(process.stdout))(chunk);
    } catch (error) {
      return reportOutputFailure(error as Error);
    }
  }
}

/** A reader that has seen enough, such as `head`, is no failure. */
function reportOutputFailure(error: NodeJS.ErrnoException): void {
  if (error.code !== "EPIPE" && !process.exitCode) reportFailure(writeFailure("standard output", error));
}

/** Keeps an error on either stream from ending the process with a stack trace. */
export function watchStandardStreams(): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", reportOutputFailure);
}
