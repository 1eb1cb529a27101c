import { InputError, option, parseOptions } from "@bluenoise/core";
import type { Command } from "commander";
import { addFlags, readFlags } from "../flags/flags.js";
import { addExamples } from "../flags/help.js";
import { threadOptions } from "../threads/thread-count.js";

const USUAL_SIZES = "16,32,64,128,256,512,1024";
const MAX_SIZE = 4096;
const SEPARATOR = / *, *| +/;

const options = {
  sizes: option.checked(`The sides of the textures, with commas between (default: ${USUAL_SIZES})`, {
    isValid: (value): value is string =>
      String(value)
        .trim()
        .split(SEPARATOR)
        .every((text) => /^ *\d+ *$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_SIZE),
    form: "text",
    expected: `whole numbers from 1 to ${MAX_SIZE} with commas between`,
  }),
  count: option.number("Textures of each size and kind (default: 64 up to 64x64, then 16, 8, and 1 beyond 256x256)", {
    integer: true,
    min: 1,
    max: 1024,
    default: undefined,
  }),
  volumes: option.flag("Also make the 3D and 4D textures", { default: false }),
  seed: option.seed(),
  ...threadOptions,
};

export function addDatabaseCommand(program: Command): void {
  const command = program
    .command("database")
    .description("Make a library of textures, laid out and named like Christoph Peters'")
    .option("-o, --output <folder>", "The folder, which is made if need be")
    .addHelpText("after", "\nRun it again after an interruption: files that are whole are kept.");
  addFlags(command, options);
  addExamples(command, () => [
    ["The whole library, 1,744 files", "database -o textures"],
    ["Four of each kind, in two sizes", "database --sizes 64,128 --count 4 -o textures"],
  ]);
  command.action(async ({ output }: { output?: string }) => {
    const { sizes = USUAL_SIZES, ...rest } = parseOptions(options, await readFlags(command, options));
    if (!output || output === "-") throw new InputError("Name the folder to fill, as in -o textures.");
    const { buildDatabase } = await import("../database/build.js");
    await buildDatabase(output, { ...rest, sizes: [...new Set(sizes.trim().split(SEPARATOR).map(Number))] });
  });
}
