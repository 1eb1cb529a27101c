import type { Entry } from "@bluenoise/catalogue";
import type { Analysed } from "@bluenoise/catalogue/inputs/analysed";
import { libraryCall } from "@bluenoise/catalogue/library-call";
import { bayerMask, whiteNoiseMask } from "@bluenoise/catalogue/reference-masks";
import { InputError, type Helper, type Image, type ImageResult, type RunOptions, type Tool } from "@bluenoise/core";
import { isImage } from "@bluenoise/core/kit";
import { INPUT } from "../tool.js";
import { entryNamed, inputsOf, prepare, type Options } from "./inputs.js";
import type { Jobs, Made, News, Pyramid, Request } from "./protocol.js";
import { pyramidOf } from "./pyramid.js";

/** Of a larger picture, no copy is kept to measure against. */
const MOST_PIXELS_KEPT = 2 ** 22;

export async function make(asked: Request, tell: (news: News) => void, spare: Helper[] = []): Promise<Made> {
  const taken = new Set<Helper>();
  const helpers = spare.map((helper): Helper => ({
    ...helper,
    postMessage: (message) => taken.add(helper) && helper.postMessage(message),
  }));
  const run = { ...relayTo(tell), helpers };
  const request = asked.unsuited ? await suited(asked, asked.unsuited, tell) : asked;
  const { entry, options, typed, fromFiles, columns, preset } = await prepare(request, run);
  if (entry.targetSpectrum) tell({ target: radialMean(entry.targetSpectrum(options)) });
  const made =
    entry.kind === "tool"
      ? await runTool(entry, request, options, run)
      : { result: entry.kind === "sampler" ? await entry.generateAsync(options, run) : entry.generate(options, run) };
  const mesh = entry.meshOf?.(options);
  // The page may have chosen a GPU by itself, which a command or a call in Node does only when it is told to.
  const settled =
    "source" in made.result && made.result.source?.options.backend === "gpu" ? { backend: "gpu" } : undefined;
  return {
    ...made,
    settled,
    threads: 1 + taken.size,
    samples: made.result.kind === "vectors" ? entry.samplesOf?.(made.result) : undefined,
    leftOutOfPreset: Object.keys((preset && entry.presets?.[preset].options) || {}).filter(
      (name) => !(name in options),
    ),
    mesh: mesh && { positions: mesh.positions, indices: mesh.indices },
    outline: entry.outlineOf?.(options),
    density: [options.density, options.radiusMap, options.spacingMap].find(isImage) as Image | undefined,
    code: request.described.plugin
      ? undefined
      : libraryCall(entry, { ...(preset && { preset }), ...typed, ...settled }, fromFiles, {
          columns,
          hasFilesBeside: request.more.some(({ name }) => entry.meshOf || /\.bin$/i.test(name)),
        }),
  };
}

/** The request, with the options changed that do not go with the new file of `option`. */
async function suited(request: Request, option: string, tell: (news: News) => void): Promise<Request> {
  const { tool, texts, described, files, sample = "" } = request;
  const file = files.get(option);
  const wanted = await (
    await entryNamed(tool)
  ).page?.suits?.[option]?.({
    name: file?.name ?? sample,
    size: file?.size,
    texts,
    hasFile: (name) => files.has(name),
    isOfExample: (name) => Boolean(texts[name]) && texts[name] === described.example[name],
    async read(changed) {
      const { entry, options, fromFiles } = await prepare({ ...request, texts: { ...texts, ...changed } });
      if (option !== INPUT) return fromFiles.get(option)?.value;
      return (await read(entry as Entry & Tool, request, options, {})).input;
    },
  });
  const changes = Object.entries(wanted ?? {}).filter(([name, text]) => text !== (texts[name] ?? ""));
  const suited = Object.fromEntries(changes);
  tell({ suited });
  return { ...request, texts: { ...texts, ...suited } };
}

export async function rivals(request: Request): Promise<Jobs["rivals"][1]> {
  const { entry, options } = await prepare(request);
  const tool = entry as Entry & Tool;
  const { input } = await read(tool, request, options, {});
  const masks = { "White noise": whiteNoiseMask(256), Bayer: bayerMask(16) };
  const pictures = [];
  for (const [label, mask] of Object.entries(masks)) {
    const result = (await tool.apply(input, { ...options, mask, method: "mask" })) as ImageResult;
    pictures.push({ label, picture: await pyramidOf(tool.previewOf?.(result, options) ?? result) });
  }
  return pictures;
}

interface Read {
  key: string;
  input: unknown;
  messages: string[];
  pyramid?: Pyramid;
}

/** The last input is kept, since decoding a photo again at each move of a slider would be too slow. */
let lastRead: Read | undefined;

function shownInput(tool: Entry & Tool, request: Request): ReturnType<typeof inputsOf>[number] | undefined {
  return inputsOf(tool, request)[request.described.showsInput ? request.shown : 0];
}

async function read(tool: Entry & Tool, request: Request, options: Options, { onMessage }: RunOptions): Promise<Read> {
  const { showsInput, reading } = request.described;
  const file = shownInput(tool, request);
  if (!file) throw new InputError("Choose a file, or drop one on the page.", INPUT);
  const key = JSON.stringify([tool.name, file.key, reading.map((name) => options[name])]);
  if (lastRead?.key !== key || showsInput) {
    const messages: string[] = [];
    lastRead = undefined;
    const input = await tool
      .read(await file.load(), options, { onMessage: (message) => messages.push(message) })
      .catch(({ message, option = INPUT }: InputError) => {
        throw new InputError(message, option);
      });
    lastRead = { key, input, messages };
  }
  for (const message of lastRead.messages) onMessage?.(message);
  return lastRead;
}

async function runTool(
  tool: Entry & Tool,
  request: Request,
  options: Options,
  run: RunOptions,
): Promise<Omit<Made, "threads">> {
  const known = await read(tool, request, options, run);
  if (request.described.showsInput) return asItIs(known.input as Analysed);
  const result = (await tool.apply(known.input, options, run)) as Made["result"];
  const image = isImage(known.input) ? (known.input as Image) : undefined;
  const photo = tool.input.isPicture ? image : undefined;
  const preview = result.kind === "image" ? tool.previewOf?.(result, options) : undefined;
  if (preview) run.onMessage?.("This shows the panel's inks. The file holds the colours that its driver expects.");
  // A driver's colours are only codes for inks, and a plugin may mean to change the picture, so neither is compared with it.
  const isMeasured = !preview && !request.described.plugin;
  return {
    result,
    tile: tool.isEndless ? image : undefined,
    original: isMeasured && photo && photo.width * photo.height <= MOST_PIXELS_KEPT ? photo : undefined,
    before: photo && (known.pyramid ??= await pyramidOf(photo)),
    after: result.kind === "image" ? await pyramidOf(preview ?? result) : undefined,
  };
}

async function asItIs(file: Analysed): Promise<Omit<Made, "threads">> {
  if (file.kind === "dither")
    return {
      result: { ...file.image, kind: "image" },
      before: await pyramidOf(file.original),
      after: await pyramidOf(file.image),
    };
  const { frames } = file;
  if (frames && file.isOnlyFrames && frames.values !== "scalar")
    return { result: { ...frames, kind: "vectors", values: frames.values } };
  if (file.kind !== "mask") return { result: file.points };
  const stored = (await import("@bluenoise/catalogue/inputs/noise")).storageOf(file);
  // A file of ranks holds more than 8 bits too.
  return { result: file.texture, stored: { ...stored, depth: file.values.BYTES_PER_ELEMENT > 1 ? 16 : 8 } };
}

/** Passes on the error of every round, for the plot. Progress and points go only as often as a page can show them. */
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
