import type { Frames } from "@bluenoise/analysis";
import { loaders, readOptionFile, type Entry, type Noise } from "@bluenoise/catalogue";
import { libraryCall } from "@bluenoise/catalogue/library-call";
import { describeOptions, InputError, type Image, type RunOptions, type Tool } from "@bluenoise/core";
import { isImage } from "@bluenoise/core/kit";
import { INPUT, toolNamed, typedOptions } from "../tools.js";
import type { Made, News, Request } from "./protocol.js";

const MAX_FILE_BYTES = 2 ** 29;
type Options = Record<string, unknown>;

export async function make({ tool: name, texts, files }: Request, tell: (news: News) => void): Promise<Made> {
  const entry = (await loaders.get(name)?.()) as Entry;
  const run = relayTo(tell);
  // Where it is not the plugin's own, it says how the files of its options are read.
  const columns = "columns" in entry.options ? undefined : texts.columns || undefined;
  const typed = typedOptions(toolNamed(name), columns ? { ...texts, columns: "" } : texts);
  const options = { ...typed, ...(await optionsFromFiles(entry, files, columns, run)) };
  if (entry.targetSpectrum) tell({ target: radialMean(entry.targetSpectrum(options)) });
  const made =
    entry.kind === "tool"
      ? await runTool(entry, files.get(INPUT), options, run)
      : { result: entry.kind === "sampler" ? await entry.generateAsync(options, run) : entry.generate(options, run) };
  return {
    ...made,
    density: [options.density, options.radiusMap].find(isImage) as Image | undefined,
    code: libraryCall(entry, typed, [...files.keys()], columns),
  };
}

async function runTool(
  tool: Entry & Tool,
  file: File | undefined,
  options: Options,
  run: RunOptions,
): Promise<Omit<Made, "code">> {
  const [name, bytes] = file
    ? [file.name, await bytesOf(file, INPUT)]
    : [tool.sample?.name, await tool.sample?.bytes()];
  if (name === undefined || !bytes) throw new InputError("Choose a file, or drop one on the page.", INPUT);
  const input = await tool.read({ name, bytes }, options, run).catch(({ message, option = INPUT }: InputError) => {
    throw new InputError(message, option);
  });
  if (toolNamed(tool.name).showsInput) {
    const { frames, isOnlyFrames, ...noise } = input as Noise & { frames?: Frames; isOnlyFrames?: boolean };
    if (frames && isOnlyFrames && frames.values !== "scalar")
      return { result: { ...frames, kind: "vectors", values: frames.values } };
    return { result: noise.kind === "mask" ? noise.texture : noise.points };
  }
  const result = (await tool.apply(input, options, run)) as Made["result"];
  if (!tool.input.isPicture || result.kind === "texture" || result.kind === "vectors") return { result };
  if (result.kind === "image") return { result, before: input as Image };
  const { decodePng, encodePointsPng } = await import("@bluenoise/core/png");
  return { result, before: input as Image, after: decodePng(encodePointsPng(result, result.look)) };
}

async function optionsFromFiles(
  entry: Entry,
  files: Map<string, File>,
  columns: string | undefined,
  { onMessage }: RunOptions,
): Promise<Options> {
  const options: Options = {};
  for (const { name, form, hints } of describeOptions(entry.options)) {
    const file = files.get(name);
    if (!file) continue;
    const bytes = await bytesOf(file, name);
    const tell = (message: string): void => onMessage?.(`${file.name}: ${message}`);
    try {
      options[name] = hints?.file
        ? await hints.file.read(bytes, tell)
        : await readOptionFile(form, bytes, { columns, onMessage: tell });
    } catch (error) {
      throw new InputError(`${file.name}: ${(error as Error).message}`, name);
    }
  }
  return options;
}

async function bytesOf(file: File, option: string): Promise<Uint8Array> {
  if (file.size > MAX_FILE_BYTES) {
    throw new InputError(`${file.name}: It has ${file.size} bytes, and the limit here is ${MAX_FILE_BYTES}.`, option);
  }
  return new Uint8Array(await file.arrayBuffer());
}

/** Every error is passed on, but the rest only as often as a page can show it. */
function relayTo(tell: (news: News) => void): RunOptions {
  let next = 0;
  return {
    onMessage: (message) => tell({ message }),
    onProgress({ fraction, error, points }) {
      const isDue = performance.now() >= next;
      if (isDue || error !== undefined) tell({ fraction, error, points: isDue ? points?.() : undefined });
      if (isDue) next = performance.now() + 80;
    },
  };
}

function radialMean(power: (fx: number, fy: number) => number): [number, number][] {
  const angles = Array.from({ length: 24 }, (_, index) => (Math.PI * index) / 24);
  return Array.from({ length: 151 }, (_, step) => {
    const frequency = step / 50;
    return [
      frequency,
      angles.reduce((sum, angle) => sum + power(frequency * Math.cos(angle), frequency * Math.sin(angle)), 0) /
        angles.length,
    ];
  });
}
