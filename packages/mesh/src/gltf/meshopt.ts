// EXT_meshopt_compression and KHR_meshopt_compression, by meshoptimizer's own decoder. They compress whole buffer views.

import { InputError } from "@bluenoise/core";
import { MeshoptDecoder } from "meshoptimizer/decoder";

export interface Packing {
  count: number;
  byteStride: number;
  mode: string;
  filter?: string;
}

/** The decoder is shared by all files, and takes these on trust: a stride that it does not expect would spoil its memory. */
const STRIDE_RULES = new Map<string, (stride: number) => boolean>([
  ["ATTRIBUTES NONE", isVertexStride],
  ["ATTRIBUTES EXPONENTIAL", isVertexStride],
  ["ATTRIBUTES OCTAHEDRAL", (stride) => stride === 4 || stride === 8],
  ["ATTRIBUTES COLOR", (stride) => stride === 4 || stride === 8],
  ["ATTRIBUTES QUATERNION", (stride) => stride === 8],
  ["TRIANGLES NONE", isIndexStride],
  ["INDICES NONE", isIndexStride],
]);
const MAX_VERTEX_BYTES = 256;

export async function decodeMeshopt(source: Uint8Array, packing: Packing): Promise<Uint8Array> {
  const { count, byteStride, mode, filter = "NONE" } = packing;
  if (!STRIDE_RULES.get(`${mode} ${filter}`)?.(byteStride) || (mode === "TRIANGLES" && count % 3 !== 0))
    throw new InputError("The glTF is damaged: its meshopt mode, filter, stride and count do not go together.");
  await MeshoptDecoder.ready;
  const bytes = new Uint8Array(count * byteStride);
  MeshoptDecoder.decodeGltfBuffer(bytes, count, byteStride, source, mode, filter);
  return bytes;
}

function isVertexStride(stride: number): boolean {
  return stride > 0 && stride <= MAX_VERTEX_BYTES && stride % 4 === 0;
}

function isIndexStride(stride: number): boolean {
  return stride === 2 || stride === 4;
}
