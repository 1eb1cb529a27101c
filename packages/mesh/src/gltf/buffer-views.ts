// The bytes of a glTF's buffer views. A buffer is read, and a view is decompressed, only when it is asked for.

import { InputError } from "@bluenoise/core";
import { fromBase64 } from "@bluenoise/internal/bytes";
import { quote } from "@bluenoise/internal/errors";
import type { GLTF } from "@gltf-transform/core";
import { attempt } from "@bluenoise/internal/attempt";
import { leavesFolder, type Surroundings } from "../surroundings.js";
import { isWhole } from "./checks.js";
import type { Packing } from "./meshopt.js";

export interface View {
  /** These run on to the end of the buffer, since exporters understate the lengths of views. */
  bytes: Uint8Array;
  byteLength: number;
  byteStride?: number;
}

interface Range {
  buffer: number;
  byteOffset?: number;
  byteLength: number;
}

/** At its best, meshopt stores about a thousand bytes in one. A view that claims far more is damaged. */
const MAX_MESHOPT_RATIO = 4096;
const MAX_VIEW_BYTES = 2 ** 30;

export class BufferViews {
  /** By their index in the file. Those that are added come after the file's own. */
  readonly loaded = new Map<number, View>();
  count: number;
  private readonly buffers = new Map<number, Uint8Array | undefined>();

  constructor(
    private readonly json: GLTF.IGLTF,
    private readonly ownBuffer: Uint8Array | undefined,
    private readonly surroundings: Surroundings,
  ) {
    this.count = json.bufferViews?.length ?? 0;
  }

  /** Returns the index of the new view. */
  add(bytes: Uint8Array): number {
    this.loaded.set(this.count, { bytes, byteLength: bytes.length });
    return this.count++;
  }

  async load(index: number): Promise<View> {
    const view = this.loaded.get(index) ?? (await this.read(index));
    this.loaded.set(index, view);
    return view;
  }

  /** Just the bytes that the view says it has. */
  async contentOf(index: number): Promise<Uint8Array> {
    const { bytes, byteLength } = await this.load(index);
    return bytes.subarray(0, byteLength);
  }

  private async read(index: number): Promise<View> {
    const view = isWhole(index) ? this.json.bufferViews?.[index] : undefined;
    if (!view) throw new InputError(`The glTF is damaged: it lacks buffer view ${index}.`);
    const { byteLength, byteStride, extensions = {} } = view;
    const packed = (extensions.EXT_meshopt_compression ?? extensions.KHR_meshopt_compression) as Range & Packing;
    const isPacked = packed && !this.hasPlainData(view);
    return { bytes: await (isPacked ? this.decompress(packed) : this.bytesFrom(view)), byteLength, byteStride };
  }

  /** Where meshopt is optional, a view has its plain data too. Otherwise it names a buffer that is only a placeholder. */
  private hasPlainData({ buffer }: Range): boolean {
    const { extensionsRequired = [], buffers = [] } = this.json;
    if (extensionsRequired.some((name) => name.endsWith("_meshopt_compression"))) return false;
    return buffers[buffer]?.uri !== undefined || (buffer === 0 && this.ownBuffer !== undefined);
  }

  private async decompress(packed: Range & Packing): Promise<Uint8Array> {
    const { count, byteStride } = packed;
    const source = (await this.bytesFrom(packed)).subarray(0, packed.byteLength);
    const length = count * byteStride;
    if (!isWhole(count) || !isWhole(byteStride) || length > MAX_MESHOPT_RATIO * source.length)
      throw new InputError(`The glTF is damaged: ${source.length} bytes of meshopt cannot hold ${length}.`);
    if (length > MAX_VIEW_BYTES)
      throw new InputError(`The glTF has a buffer view of ${length} bytes, and the limit is ${MAX_VIEW_BYTES}.`);
    return (await import("./meshopt.js")).decodeMeshopt(source, packed);
  }

  private async bytesFrom({ buffer: index, byteOffset = 0, byteLength }: Range): Promise<Uint8Array> {
    const buffer = this.json.buffers?.[index];
    if (buffer && !this.buffers.has(index))
      this.buffers.set(index, buffer.uri === undefined ? this.ownBuffer : await this.bufferAt(buffer.uri));
    const content = this.buffers.get(index);
    if (!content || !isWhole(byteOffset) || byteOffset + byteLength > content.length)
      throw new InputError(`Buffer ${index} of the glTF is missing or cut short.`);
    return content.subarray(byteOffset);
  }

  private async bufferAt(uri: string): Promise<Uint8Array> {
    if (uri.startsWith("data:")) return bytesOfDataUri(uri);
    const path = pathOfUri(uri);
    const { readBeside } = this.surroundings;
    if (!readBeside || leavesFolder(path))
      throw new InputError(
        `The glTF keeps its data in ${quote(path)}, which cannot be read from here; export it as one .glb file.`,
      );
    return new Uint8Array(await readBeside(path));
  }
}

export function bytesOfDataUri(uri: string): Uint8Array {
  return fromBase64(uri.slice(uri.indexOf(",") + 1));
}

/** Some exporters do not escape their paths, so one that is no valid URI is taken as it stands. */
export function pathOfUri(uri: string): string {
  return attempt(() => decodeURIComponent(uri)) ?? uri;
}
