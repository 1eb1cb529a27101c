import { flagOf } from "@bluenoise/catalogue/command-line";
import { InputError } from "@bluenoise/core";
import { CommanderError } from "commander";

let isQuiet = false;

export function beQuiet(): void {
  isQuiet = true;
}

/** A line on standard error that `--quiet` drops. */
export function inform(message: string): void {
  if (!isQuiet) warn(message);
}

/** One line on standard error, whatever the names in it hold. Option names become flags. */
export function warn(message: string): void {
  const line = message.replace(/`([a-z][A-Za-z0-9]*)`/g, (_, name: string) => flagOf(name)).replace(/\p{Cc}+/gu, " ");
  process.stderr.write(`${eraseLine()}${line.trim()}\n`);
}

export function reportFailure(error: unknown): void {
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0) process.exitCode = 2;
    return;
  }
  warn(`bluenoise: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = error instanceof InputError ? 2 : 1;
}

let isBarShown = false;

function eraseLine(): string {
  const code = isBarShown ? "\r\x1b[K" : "";
  isBarShown = false;
  return code;
}

/** Draws a bar on a terminal, for work that takes long enough to want one. */
export function progressBar(label: string): (progress: { fraction: number }) => void {
  const width = 24;
  let nextDraw = performance.now() + 200;
  return ({ fraction }) => {
    if (isQuiet || !process.stderr.isTTY) return;
    if (fraction >= 1) process.stderr.write(eraseLine());
    if (fraction >= 1 || performance.now() < nextDraw) return;
    nextDraw = performance.now() + 100;
    const bar = "#".repeat(Math.floor(fraction * width)).padEnd(width, "-");
    process.stderr.write(`\r${label} [${bar}] ${Math.floor(fraction * 100)}%`);
    isBarShown = true;
  };
}

/** The same bar for work that is reported piece by piece, from other threads. */
export function progressOutOf(label: string, total: number): (amount: number) => void {
  const draw = progressBar(label);
  let done = 0;
  return (amount) => draw({ fraction: (done += amount) / total });
}
