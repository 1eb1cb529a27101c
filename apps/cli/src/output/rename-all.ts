import { copyFileSync, existsSync, linkSync, renameSync, rmSync } from "node:fs";
import { writeFailure } from "./write-failure.js";

/** On Windows a virus scanner or an indexer holds a new file for a moment. In milliseconds; about two seconds in all. */
const WAITS = [10, 20, 40, 80, 160, 320, 640, 640];
const LOCKS = ["EPERM", "EBUSY", "EACCES"];

interface Step {
  target: string;
  /** Another name for the old file, if there was one. */
  backup?: string;
}

/** Moves all the files into place, or else leaves the old ones as they were. It is synchronous, so Ctrl-C waits for it. */
export function renameAll(files: { temporary: string; target: string }[]): void {
  const done: Step[] = [];
  for (const [index, { temporary, target }] of files.entries()) {
    // The last file needs no backup, since no later step can fail and undo it.
    const backup = index < files.length - 1 && existsSync(target) ? temporary.replace(/tmp$/, "old") : undefined;
    try {
      if (backup && !succeeds(() => linkSync(target, backup))) copyFileSync(target, backup);
      retryWhileLocked(() => renameSync(temporary, target));
      done.push({ target, backup });
    } catch (error) {
      if (backup) discard(backup);
      const stuck = done.filter((step) => !succeeds(() => undo(step)));
      const leftovers = stuck.map((step) =>
        step.backup ? `the old ${step.target} is in ${step.backup}` : `${step.target} is new`,
      );
      const outcome =
        stuck.length > 0 ? ` Not all could be put back: ${leftovers.join(", ")}.` : " No file has changed.";
      throw new Error(writeFailure(target, error as Error).message + outcome, { cause: error });
    }
  }
  for (const { backup } of done) if (backup) discard(backup);
}

function undo({ target, backup }: Step): void {
  if (!backup) return retryWhileLocked(() => rmSync(target));
  if (!succeeds(() => renameSync(backup, target))) retryWhileLocked(() => copyFileSync(backup, target));
  discard(backup);
}

/** A spare copy that cannot be removed does no harm. */
function discard(path: string): void {
  succeeds(() => retryWhileLocked(() => rmSync(path, { force: true })));
}

function succeeds(act: () => void): boolean {
  try {
    act();
    return true;
  } catch {
    return false;
  }
}

function retryWhileLocked(act: () => void): void {
  for (const wait of WAITS) {
    try {
      return act();
    } catch (error) {
      if (!LOCKS.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  act();
}
