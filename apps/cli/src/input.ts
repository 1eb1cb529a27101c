import { createReadStream, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { AppFile } from "@bluenoise/catalogue";
import { InputError } from "@bluenoise/core";
import { identityOf } from "./file-identity.js";
import { inform, warn } from "./messages.js";

/** The longest buffer that Node 20 makes. */
const MAX_BYTES = 2 ** 32 - 1;
/** For a pipe or a device, which may never end. */
const MAX_STREAM_BYTES = 2 ** 30;

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** HEIC and JPEG XL are not read. They are listed so that such photos are refused by name, and not passed over. */
const PICTURE_NAME = /\.(a?png|jpe?g?|jfif|webp|avif|gif|tiff?|bmp|p[bgpn]m|hei[cf]|jxl)$/i;

const keysRead = new Set<string | undefined>();

export function wasRead(path: string): boolean {
  const file = identityOf(path);
  return file?.isFile === true && keysRead.has(file.key);
}

/** Windows' shells expand no `*.png`. Where no file has the name as it is, `*` and `?` in its last part match as they do there. */
export function filesMatching(path: string): string[] {
  const [folder, pattern] = [dirname(path), basename(path)];
  if (!/[*?]/.test(pattern) || identityOf(path) || !identityOf(folder)?.isFolder) return [path];
  const source = pattern
    .replace(/[.+^${}()|[\]\\]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".");
  const names = namesIn(folder).filter((name) => new RegExp(`^${source}$`, "isu").test(name));
  if (names.length === 0) throw new InputError(`No file matches ${path}.`);
  return names.map((name) => join(folder, name));
}

/** In order, and without the hidden ones. */
function namesIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => !name.startsWith("."));
  return names.sort(new Intl.Collator("en", { numeric: true }).compare);
}

/** A folder stands for the pictures in it, in the order of their names. Any other path stands for itself. */
export function picturesAt(path: string): string[] {
  if (path === "-" || !identityOf(path)?.isFolder) return [path];
  const all = namesIn(path).map((name) => join(path, name));
  const pictures = all.filter((file) => PICTURE_NAME.test(file) && !identityOf(file)?.isFolder);
  if (pictures.length === 0) throw new InputError(`${path} is a folder with no pictures in it; name the files.`);
  const others = all.length - pictures.length;
  if (others > 0) inform(`${path}: Passed over ${others} of ${all.length} entries, as folders or not pictures.`);
  return pictures;
}

/** Reads a file, or standard input for "-". */
export async function readInputFile(named: string): Promise<AppFile> {
  const [path, ...others] = filesMatching(named);
  if (others.length > 0) throw new InputError(`${named} matches ${others.length + 1} files; name one.`);
  const name = path === "-" ? "standard input" : path;
  const bytes = await readBytes(path).catch(({ code, message }: NodeJS.ErrnoException) => {
    throw new InputError(`Cannot read ${name}: ${CAUSES[code ?? ""] ?? message}.`);
  });
  if (path !== "-") keysRead.add(identityOf(path)?.key);
  return { name, bytes, readBeside: async (other) => (await readInputFile(join(dirname(resolve(path)), other))).bytes };
}

type Reading = Pick<AppFile, "readBeside"> & { onMessage(message: string): void };

/** An error or a message about the file gets its name in front. */
export async function readInput<Value>(
  path: string,
  decode: (bytes: Uint8Array, reading: Reading) => Value | Promise<Value>,
): Promise<Value> {
  const { name, bytes, readBeside } = await readInputFile(path);
  try {
    return await decode(bytes, { onMessage: (message) => warn(`${name}: ${message}`), readBeside });
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

async function readBytes(path: string): Promise<Uint8Array> {
  const size = path === "-" ? 0 : statSync(path).size;
  if (size > MAX_BYTES) throw new Error(`it has ${size} bytes, and the limit is ${MAX_BYTES}`);
  if (size > 0 && size < MAX_STREAM_BYTES) {
    const { buffer, byteOffset, length } = readFileSync(path);
    return new Uint8Array(byteOffset > 0 ? buffer.slice(byteOffset, byteOffset + length) : buffer, 0, length);
  }
  let bytes = new Uint8Array(size);
  let length = 0;
  for await (const chunk of path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 1 << 22 })) {
    if (length + chunk.length > bytes.length) {
      if (length > MAX_STREAM_BYTES) throw new Error(`it goes on past ${MAX_STREAM_BYTES} bytes; save it as a file`);
      const longer = new Uint8Array(Math.min(MAX_BYTES, 2 * (length + chunk.length)));
      longer.set(bytes);
      bytes = longer;
    }
    bytes.set(chunk, length);
    length += chunk.length;
  }
  return bytes.subarray(0, length);
}
