import { flagWords, shellLine } from "@bluenoise/catalogue/command-line";
import type { OptionInfo } from "@bluenoise/core";
import { chosenPreset } from "../form/presets.js";
import { INPUT, isDrawnCurve, typedOptions } from "../tool.js";
import { PAINTED_FILE, textsWithPaint } from "../views/painted-map.js";
import type { Request } from "../worker/protocol.js";

const asPath = (name: string): string => name.replace(/^-/, "./-");

/** A tool's file, or all those that it compares. */
export function inputNames({ described: { showsInput, samples }, files, more, sample }: Request): string[] {
  const first = files.get(INPUT);
  const all = first ? [first, ...more] : samples.filter(({ name }) => showsInput || name === sample);
  return all.slice(0, showsInput ? undefined : 1).map(({ name }) => name);
}

function lineFor(request: Request, start: string[], options: OptionInfo[], end: string[]): string {
  const { files, paint, described: tool } = request;
  const texts = textsWithPaint(request);
  const drawn = options.find((info) => isDrawnCurve(info, texts[info.name] ?? ""));
  const words = options.flatMap((info) => {
    const file = info.name === "spacingMap" && paint !== undefined ? PAINTED_FILE : files.get(info.name)?.name;
    return info.name === INPUT
      ? []
      : flagWords(info, info === drawn ? "-" : file ? asPath(file) : texts[info.name]?.trim());
  });
  const rows = drawn && (typedOptions(tool, texts)[drawn.name] as number[][]).join(" ");
  const first = files.has(INPUT)
    ? []
    : tool.samples.flatMap(({ name, command }) => (command && start.includes(name) ? [`${command}\n`] : []));
  return `${first.join("")}${rows ? `printf '%s\\n' ${rows} | ` : ""}${shellLine(["bluenoise", ...(tool.plugin ? ["--plugin", tool.plugin] : []), ...start, ...words, ...end])}`;
}

/** The command that writes the same file. `more` are the flags of the output. */
export function commandFor(request: Request, more: string[], output: string): string {
  const tool = request.described;
  const { name, showsInput, reading } = tool;
  // A switch at its default needs no flag, unless the preset sets it.
  const preset = chosenPreset(tool, request.texts);
  const options = tool.options.map((info) => (info.name in preset ? { ...info, default: undefined } : info));
  const inputs = inputNames(request).map(asPath);
  if (output.endsWith(".html")) return analyzeCommand(request, ["-o", output]);
  const end = [...more, "-o", output];
  if (!showsInput) return lineFor(request, [name, ...inputs], options, end);
  const ofReading = options.filter((info) => reading.includes(info.name));
  return lineFor(request, ["convert", inputs[request.shown]], ofReading, end);
}

export function analyzeCommand(request: Request, end: string[] = []): string {
  const names = inputNames(request).filter((name) => !request.faulty?.includes(name));
  return lineFor(request, [request.tool, ...names.map(asPath)], request.described.options, end);
}

/** The samples and the painted map that the command reads. The page offers them, since the user has no such files. */
export function neededFiles(request: Request): string[] {
  const samples = request.files.has(INPUT)
    ? []
    : request.described.samples.filter(({ name, command }) => !command && inputNames(request).includes(name));
  return [...samples.map(({ name }) => name), ...(request.paint === undefined ? [] : [PAINTED_FILE])];
}
