// What a model's file refers to: buffers, material libraries and textures.

import { InputError, type Image } from "@bluenoise/core";
import { quote } from "@bluenoise/internal/errors";

export interface Surroundings {
  warn(message: string): void;
  readBeside?(name: string): Uint8Array | Promise<Uint8Array>;
  /** Materials are read only where this is given. */
  decodeImage?(bytes: Uint8Array): Image | Promise<Image>;
  layouts?: boolean;
}

/** Of all of a model's textures together, once they are decoded. That is 32 of 4096 × 4096 pixels. */
const MAX_TEXTURE_BYTES = 2 ** 31;

/** A model may name only files in its own folder and below, so that it cannot make us read whatever it likes. */
export function leavesFolder(path: string): boolean {
  return /^([a-z][\w+.-]*:|[/\\])|(^|[/\\])\.\.([/\\]|$)/i.test(path);
}

/** Exporters often write a path of their own computer, so a file that is not there is sought beside the model. */
export async function readLinkedFile(written: string, { readBeside }: Surroundings): Promise<Uint8Array> {
  if (!readBeside) throw new InputError("It is a file of its own, and there is no `readBeside`.");
  const path = written.replaceAll("\\", "/");
  const name = path.slice(path.lastIndexOf("/") + 1);
  if (leavesFolder(name)) throw new InputError("That is not the name of a file.");
  try {
    return await readBeside(leavesFolder(path) ? name : path);
  } catch (error) {
    if (name === path) throw error;
    if (leavesFolder(path)) throw new InputError("Only the model's own folder is read; copy it there.");
    return (async (): Promise<Uint8Array> => readBeside(name))().catch(() => Promise.reject(error));
  }
}

/** Decodes each of a model's pictures once. One that cannot be had is a warning, since the geometry is still of use. */
export class TextureImages {
  private readonly known = new Map<string | number, Image | undefined>();
  private bytesHeld = 0;

  constructor(private readonly surroundings: Surroundings) {}

  fromFile(path: string): Promise<Image | undefined> {
    return this.from(path, path, () => readLinkedFile(path, this.surroundings));
  }

  /** `key` tells the pictures apart, and `name` is for the warning. */
  async from(key: string | number, name: string, read: () => Promise<Uint8Array>): Promise<Image | undefined> {
    if (this.known.has(key)) return this.known.get(key);
    let image: Image | undefined;
    try {
      if (this.bytesHeld >= MAX_TEXTURE_BYTES)
        throw new InputError(`The others already take ${MAX_TEXTURE_BYTES} bytes, the limit.`);
      image = await this.surroundings.decodeImage?.(await read());
      this.bytesHeld += image?.data.byteLength ?? 0;
    } catch (error) {
      this.surroundings.warn(`The texture ${quote(name)} is left out. ${(error as Error).message}`);
    }
    this.known.set(key, image);
    return image;
  }
}
