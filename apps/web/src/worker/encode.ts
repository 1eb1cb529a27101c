import type { Analysis } from "@bluenoise/analysis";
import {
  imageFileOf,
  lookOf,
  pictureOptions,
  pointFileOf,
  reportFileOf,
  type ImageFileFormat,
  type PointFileFormat,
} from "@bluenoise/catalogue";
import { animate, InputError, optionFromText, parseOptions, type VectorPlugin } from "@bluenoise/core";
import { encodeImage, encodeTextureFiles, type AnyTextureFormat } from "@bluenoise/core/files";
import { zipSync } from "fflate";
import { mapImage } from "../views/painted-map.js";
import { bytesOfSample, prepare } from "./inputs.js";
import type { Jobs, Request, Saved } from "./protocol.js";

const blobOf = (chunks: Iterable<Uint8Array | string>): Blob =>
  new Blob([...chunks] as BlobPart[], { type: "application/octet-stream" });

/** The file that the command would write, or a zip of them where it would write several. */
export async function encode({ result, request, settings }: Jobs["encode"][0]): Promise<Saved> {
  const { name, format, frames, shifts, values, look } = settings;
  const notes: string[] = [];
  const onMessage = (note: string): void => void notes.push(note);
  const file = (extension: string, chunks: Iterable<Uint8Array | string>): Saved => ({
    notes,
    name: `${name}.${extension}`,
    blob: blobOf(chunks),
  });
  if (format === "html") return file(format, [await reportFor(request)]);
  if (format.startsWith("function.")) {
    const { entry, options } = await prepare(request);
    return file(format, [(entry as VectorPlugin).shader(options, format.split(".")[1] as "glsl")]);
  }
  if (result.kind === "image")
    return file(format, [await imageFileOf(result, format as ImageFileFormat, { name, onMessage })]);
  if (result.kind === "points") {
    const dotSize = look.dotSize && optionFromText("number", look.dotSize);
    const typed = lookOf(parseOptions(pictureOptions, { ...look, dotSize }));
    return file(format, await pointFileOf(result, format as PointFileFormat, { name, look: typed, onMessage }));
  }
  const texture = result.kind === "texture" && frames > 1 ? animate(result, frames, shifts) : result;
  const files = [...encodeTextureFiles(texture, format as AnyTextureFormat, { ...values, name, onMessage })];
  if (files.length === 1) return file(format, [files[0].bytes]);
  const named = Object.fromEntries(files.map(({ suffix, bytes }) => [`${name}${suffix}.${format}`, bytes]));
  // A zip holds local times, so this one gives the same bytes at any time and in any place.
  return file("zip", [zipSync(named, { level: 0, mtime: new Date(2000, 0, 1) })]);
}

export async function supply({ request, name }: Jobs["supply"][0]): Promise<Saved> {
  const sample = (await prepare(request)).entry.samples?.find((each) => each.name === name);
  const bytes = sample ? await bytesOfSample(sample) : encodeImage(mapImage(request.paint ?? ""), "png");
  return { name, blob: blobOf([bytes]) };
}

async function reportFor(request: Request): Promise<Uint8Array> {
  const all = await (await import("./analyze.js")).analyzeFiles(request);
  const odd = all.find(({ analysis }) => !analysis || analysis.kind === "dither" || analysis.kind === "frames");
  if (odd) throw new InputError(`${odd.name}: ${odd.fault ?? "A report holds only masks and points."}`);
  return reportFileOf(
    all.map(({ name, analysis }) => ({ name, analysis: analysis as Analysis })),
    "html",
  );
}
