import { parseArgs } from "node:util";
import { loadCatalogue, loaders, type Entry } from "@bluenoise/catalogue";
import { createRegistry, InputError, type Plugin } from "@bluenoise/core";
import { Command } from "commander";
import { closest, distance } from "fastest-levenshtein";
import { version } from "../package.json";
import { addConvertCommand } from "./commands/convert.js";
import { addDatabaseCommand } from "./commands/database.js";
import { addListCommand } from "./commands/list.js";
import { addSamplerCommand } from "./commands/sampler.js";
import { addTextureCommand } from "./commands/texture.js";
import { addToolCommand } from "./commands/tool.js";
import { addVectorsCommand } from "./commands/vectors.js";
import { addExamples, basicGroupFirst, examplesOf, formatItem } from "./flags/help.js";
import { beQuiet, reportFailure, warn } from "./messages.js";
import { watchStandardStreams, writeStandardOutput } from "./output/standard-output.js";
import { loadPlugins, type ImportModule } from "./plugins.js";
import { provideWebGpu } from "./system/webgpu.js";

/** Other spellings of commands. */
const ALIASES = new Map([
  ["analyze", ["analyse"]],
  ["coloured-mask", ["colored-mask"]],
  ["poisson-disk", ["poisson-disc"]],
]);

/** These came after the first release, so a plugin that already had such a name keeps it. */
const LATER_COMMANDS = "coloured-mask pixel-sampler relax sequence surface thin threshold vector-mask".split(" ");

export { serveTasks } from "./threads/serve-tasks.js";

/** Runs one command line, and reports its failure. */
export function runCommand(args: string[], importModule: ImportModule): Promise<void> {
  return runProgram(args, importModule).catch(reportFailure);
}

async function runProgram(args: string[], importModule: ImportModule): Promise<void> {
  watchStandardStreams();
  const { specifiers, words } = firstLook(args);
  const loaded = await loadPlugins(specifiers, importModule);
  const isReplaced = ({ name }: Entry): boolean =>
    LATER_COMMANDS.includes(name) && loaded.some((plugin) => plugin.name === name);
  // When the line names a built-in command, only that one is loaded.
  const only = specifiers.length === 0 ? loaders.get(args[0]) : undefined;
  const catalogue = only ? [await only()] : await loadCatalogue();
  const all: Entry[] = [...catalogue.filter((entry) => !isReplaced(entry)), ...loaded];
  // Making a registry checks the plugins, and refuses two of one name.
  createRegistry(all.filter(({ kind }) => kind !== "tool" && kind !== "vectors") as Plugin[]);
  const program = new Command("bluenoise")
    .description("Makes blue noise: dither textures and evenly spread point sets.")
    .version(version)
    .option("--plugin <package|file>", "Add the commands of another plugin; may be repeated")
    .option("-q, --quiet", "Print only errors and warnings")
    .on("option:quiet", beQuiet)
    .configureHelp({ showGlobalOptions: true, groupItems: basicGroupFirst, formatItem })
    .configureOutput({
      writeOut: (text) => void writeStandardOutput(text),
      outputError: (text) => warn(withAdvice(text.replace(/^error/, "bluenoise").trim())),
    })
    .hook("preAction", (_, command) => (command.opts().backend === "gpu" ? provideWebGpu(importModule) : undefined))
    .exitOverride();
  addExamples(program, () => [
    ["A texture to dither with", "void-and-cluster --size 256 -o mask.png"],
    ["Points that keep a distance", "poisson-disk --size 200 --radius 2 -o points.svg"],
  ]);
  const addCommand = (plugin: Entry): void => {
    const { name, summary } = plugin;
    if (name === "help" || program.commands.some((command) => command.name() === name))
      throw new InputError(`A plugin cannot be named "${name}", as a command is.`);
    const command = program
      .command(name)
      .aliases((ALIASES.get(name) ?? []).filter((alias) => !loaded.some((other) => other.name === alias)))
      .description(summary);
    if (plugin.kind === "tool") addToolCommand(command, plugin);
    else if (plugin.kind === "texture") addTextureCommand(command, plugin, specifiers);
    else if (plugin.kind === "vectors") addVectorsCommand(command, plugin);
    else addSamplerCommand(command, plugin);
    addExamples(command, () => examplesOf(plugin));
  };

  program.commandsGroup("Tools:").helpCommand(true);
  if (!only) {
    addListCommand(program, all);
    addConvertCommand(program);
    addDatabaseCommand(program);
  }
  all.filter(({ kind }) => kind === "tool").forEach(addCommand);
  program.commandsGroup("Generators:");
  all.filter(({ kind }) => kind !== "tool").forEach(addCommand);
  program.on("command:*", ([name]: string[]) => refuseUnknown(name, program));
  // Commander answers `help` for an unknown command with the general help, and no word of why.
  if (words[0] === "help" && words.length > 1 && words[1] !== "help") refuseUnknown(words[1], program);
  await program.parseAsync(args.length > 0 ? args : ["--help"], { from: "user" });
}

/** Plugins bring commands and flags, so they are loaded before the rest of the line is read. */
function firstLook(args: string[]): { specifiers: string[]; words: string[] } {
  const options = { plugin: { type: "string", multiple: true } } as const;
  const { values, positionals } = parseArgs({ args, strict: false, options });
  return { specifiers: [values.plugin].flat().filter((value) => typeof value === "string"), words: positionals };
}

function refuseUnknown(name: string, { commands }: Command): void {
  const names = commands.map((command) => command.name());
  if (names.includes(name) || commands.some((command) => command.aliases().includes(name))) return;
  const meant = likeliest(name, names);
  const advice = meant ? `Did you mean ${meant}?` : `The commands are ${names.sort().join(", ")}.`;
  throw new InputError(`There is no command ${JSON.stringify(name)}. ${advice}`);
}

/** The name that was mistyped, or of which only a part was typed. */
function likeliest(typed: string, names: string[]): string | undefined {
  const text = typed.toLowerCase();
  const nearest = closest(text, names);
  if (distance(text, nearest) <= Math.max(2, nearest.length / 3)) return nearest;
  return text.length > 2 ? names.find((name) => name.includes(text) || text.startsWith(name)) : undefined;
}

function withAdvice(message: string): string {
  return message.includes("Did you mean") ? message : `${message.replace(/\.$/, "")}; see --help.`;
}
