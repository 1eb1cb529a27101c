// From a request to what the catalogue takes: the entry, its options, and its files' bytes.

import { loaders, readOptionFile, type AppFile, type Entry, type Sample } from "@bluenoise/catalogue";
import type { FromFile } from "@bluenoise/catalogue/library-call";
import { pluginsIn } from "@bluenoise/catalogue/plugins-in";
import { describeOptions, InputError, withPreset, type RunOptions } from "@bluenoise/core";
import importers from "virtual:plugins";
import { INPUT, MAX_FILE_BYTES, typedOptions } from "../tool.js";
import { mapImage, PAINTED_FILE, textsWithPaint } from "../views/painted-map.js";
import type { Request } from "./protocol.js";

export type Options = Record<string, unknown>;

export interface Prepared {
  entry: Entry;
  options: Options;
  /** The options that were typed, and those that came from files. */
  typed: Options;
  fromFiles: Map<string, FromFile>;
  columns?: string;
  preset?: string;
}

export async function entryNamed(name: string): Promise<Entry> {
  return loaders.get(name)?.() ?? pluginsIn(await importers[name]()).filter((each) => each.name === name)[0];
}

export async function prepare(request: Request, { onMessage }: RunOptions = {}): Promise<Prepared> {
  const { tool, files, more, paint } = request;
  const entry = await entryNamed(tool);
  const texts = textsWithPaint(request);
  // The app adds `columns` and `preset` to the form, unless the plugin has an option of that name itself.
  const columns = "columns" in entry.options ? undefined : texts.columns || undefined;
  const preset = "preset" in entry.options ? undefined : texts.preset || undefined;
  const typed = typedOptions(request.described, {
    ...texts,
    ...(columns && { columns: "" }),
    ...(preset && { preset: "" }),
  });
  const fromFiles = new Map<string, FromFile>();
  if (paint !== undefined) fromFiles.set("spacingMap", { name: PAINTED_FILE, value: mapImage(paint) });
  const readBeside = readerAmong(more);
  for (const { name, form, hints } of describeOptions(entry.options)) {
    const file = files.get(name);
    if (!file) continue;
    const bytes = await bytesOf(file, name);
    const tell = (message: string): void => onMessage?.(`${file.name}: ${message}`);
    try {
      const value = await readOptionFile({ form, hints }, bytes, { columns, onMessage: tell, readBeside, typed });
      fromFiles.set(name, { name: file.name, value });
    } catch (error) {
      throw new InputError(`${file.name}: ${(error as Error).message}`, name);
    }
  }
  const read = Object.fromEntries([...fromFiles].map(([name, { value }]) => [name, value]));
  const given = { ...typed, ...read };
  const options: Options = preset ? withPreset(entry, preset, given) : given;
  return { entry, options, typed, fromFiles, columns, preset };
}

/** A tool's file, or all those that it compares. `key` tells one from another without reading it. */
export function inputsOf(
  { samples = [] }: Entry,
  { described, files, more, sample }: Request,
): { key: string; name: string; load(): Promise<AppFile> }[] {
  const { showsInput } = described;
  const first = files.get(INPUT);
  if (!first) {
    return samples
      .filter(({ name }) => showsInput || name === sample)
      .map((each) => ({
        key: each.name,
        name: each.name,
        load: async () => ({ name: each.name, bytes: await bytesOfSample(each) }),
      }));
  }
  // The buffers of a glTF come with it, and are not compared.
  const hasGltf = [first, ...more].some(({ name }) => /\.gltf$/i.test(name));
  const all = showsInput ? [first, ...more].filter(({ name }) => !(hasGltf && /\.bin$/i.test(name))) : [first];
  return all.map((file) => ({
    key: [file.name, file.size, file.lastModified].join(),
    name: file.name,
    load: async () => ({
      name: file.name,
      bytes: await bytesOf(file, INPUT),
      readBeside: readerAmong([first, ...more]),
    }),
  }));
}

/** A page has no folders, so a file that another refers to is looked for among those that were chosen with it. */
function readerAmong(files: File[]): (path: string) => Promise<Uint8Array> {
  return (path) => {
    const wanted = path.slice(path.lastIndexOf("/") + 1);
    // Models that were made on Windows often name their files in the wrong case.
    const file =
      files.find(({ name }) => name === wanted) ??
      files.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (!file) throw new InputError(`It needs ${path}; choose or drop both files together.`);
    return bytesOf(file, INPUT);
  };
}

const sampleBytes = new Map<string, Uint8Array>();

export async function bytesOfSample({ name, bytes }: Sample): Promise<Uint8Array> {
  return sampleBytes.get(name) ?? (sampleBytes.set(name, await bytes()).get(name) as Uint8Array);
}

async function bytesOf(file: File, option: string): Promise<Uint8Array> {
  if (file.size > MAX_FILE_BYTES)
    throw new InputError(`${file.name}: It has ${file.size} bytes, and the limit here is ${MAX_FILE_BYTES}.`, option);
  const refuse = (): never => {
    throw new InputError(`${file.name}: The browser cannot read it. It may be a folder, or have been moved.`, option);
  };
  return new Uint8Array(await file.arrayBuffer().catch(refuse));
}
