import { availableParallelism, freemem } from "node:os";
import { option, parseOptions, withHints } from "@bluenoise/core";
import type { Command } from "commander";
import { readFlags } from "../flags/flags.js";
import { inform } from "../messages.js";
import { addressSpaceCap } from "../system/address-space.js";
import { cpuQuota } from "../system/cpu-quota.js";

/** A thread reserves almost 1 GiB for V8, and up to 4 GiB for a WebAssembly memory. If it cannot, Node crashes. */
const ADDRESS_SPACE_PER_THREAD = 5 * 2 ** 30;

export const threadsOption = option.number(
  "Threads to work on; the result is the same (default: as many as help, up to one a core)",
  {
    integer: true,
    min: 1,
    max: 256,
    default: undefined,
  },
);

export const threadOptions = withHints({ threads: threadsOption }, { threads: { advanced: true } });

export async function threadsAsked(command: Command): Promise<number | undefined> {
  return parseOptions(threadOptions, await readFlags(command, threadOptions)).threads;
}

/** As many threads as the user asked for, or else as the machine can keep busy and has the memory for. */
export function threadCount(asked: number | undefined, bytesForEach: number): number {
  const fitting = Math.max(1, Math.floor(addressSpaceCap() / ADDRESS_SPACE_PER_THREAD));
  if (asked !== undefined && asked > fitting)
    inform(
      `\`threads\` is ${fitting} and not ${asked}, since the cap on address space (ulimit -v) has no room for more.`,
    );
  return Math.min(fitting, asked ?? affordableThreads(bytesForEach));
}

function affordableThreads(bytesForEach: number): number {
  const cores = Math.min(availableParallelism(), Math.round(cpuQuota()));
  const memory = Math.min(freemem(), process.constrainedMemory() || Infinity);
  return Math.max(1, Math.min(cores, Math.floor(memory / bytesForEach)));
}
