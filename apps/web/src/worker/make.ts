import { InputError, type Image, type RunOptions } from "@bluenoise/core";
import { dither } from "@bluenoise/dither";
import { stippleAsync, targetSpectrum } from "@bluenoise/spectrum-matching";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { registry } from "../catalogue.js";
import { INPUT, toolNamed, typedOptions } from "../tools.js";
import type { Made, News, Request } from "./protocol.js";
import { sampleImage } from "./sample-image.js";

const MAX_FILE_BYTES = 2 ** 29;
type Codecs = typeof import("@bluenoise/core/files");

export async function make({ tool: name, texts, files }: Request, tell: (news: News) => void): Promise<Made> {
  const tool = toolNamed(name);
  const options = typedOptions(tool, texts);
  const read = <Value>(
    option: string,
    decode: (codecs: Codecs, bytes: Uint8Array) => Value,
  ): Promise<Value> | undefined => {
    const file = files.get(option);
    return file && readFile(file, option, decode);
  };
  for (const { name: option, form } of tool.options) {
    if (option !== INPUT && files.has(option))
      options[option] = await read(option, ({ optionFromFile }, bytes) => optionFromFile(form, bytes));
  }
  const run = relayTo(tell);

  if (name === "analyze") {
    const file = await read(INPUT, ({ decodeFile }, bytes) => decodeFile(bytes));
    if (!file) throw new InputError("Choose a file, or drop one on the page.", INPUT);
    if (file.kind === "mask") return { result: file.texture };
    if (file.points.isDomainAssumed)
      tell({ message: `The file has no domain; assuming a tile of ${file.points.domain.size.join(" × ")}.` });
    return { result: file.points };
  }
  if (name === "dither" || name === "stipple") {
    const image: Image = (await read(INPUT, ({ decodeImage }, bytes) => decodeImage(bytes))) ?? sampleImage();
    if (name === "dither") {
      const mask = voidAndCluster({ size: 256, channels: options.distribution === "triangular" ? 3 : 1 });
      return { before: image, result: { kind: "image", channels: 4, ...dither(image, { ...options, mask }, run) } };
    }
    const { dotSize, ...points } = await stippleAsync(image, options, run);
    const look = { dotSize, invert: options.invert === true };
    const { decodePng, encodePointsPng } = await import("@bluenoise/core/png");
    return { before: image, result: points, look, after: decodePng(encodePointsPng(points, look)) };
  }

  const plugin = registry.get(name);
  if (plugin.kind === "texture") return { result: plugin.generate(options, run) };
  const target = tool.options.some(({ form }) => form === "spectrum") ? radialMean(targetSpectrum(options)) : undefined;
  tell({ target });
  return { result: await plugin.generateAsync(options, run) };
}

async function readFile<Value>(
  file: File,
  option: string,
  decode: (codecs: Codecs, bytes: Uint8Array) => Value,
): Promise<Value> {
  try {
    if (file.size > MAX_FILE_BYTES)
      throw new Error(`It has ${file.size} bytes, and the limit here is ${MAX_FILE_BYTES}.`);
    return decode(await import("@bluenoise/core/files"), new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    throw new InputError(`${file.name}: ${(error as Error).message}`, option);
  }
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
