// What glTF-Transform takes on trust. It allocates whatever an accessor claims, shortens in silence one that runs past its
// buffer, and follows a circle of nodes for ever.

import { InputError } from "@bluenoise/core";
import { Accessor, type GLTF } from "@gltf-transform/core";
import { checkTriangleCount } from "../faces.js";

export interface GltfData {
  views: Map<number, { bytes: Uint8Array; byteStride?: number }>;
  totalBytes: number;
}

export function checkAccessor(accessor: GLTF.IAccessor | undefined, index: number, data: GltfData): void {
  if (!accessor || !isWhole(index)) throw new InputError(`The glTF is damaged: it lacks accessor ${index}.`);
  const checkFits = ({ bufferView, byteOffset = 0, count, type, componentType }: GLTF.IAccessor): void => {
    const size = Accessor.getElementSize(type) * Accessor.getComponentSize(componentType);
    const view = bufferView === undefined ? undefined : data.views.get(bufferView);
    const stride = view?.byteStride ?? size;
    // One without a view is all zeros and takes no room, but each of its vertices takes some elsewhere in the file.
    const fits = view
      ? stride >= size && byteOffset + (count - 1) * stride + size <= view.bytes.length
      : count <= data.totalBytes;
    if (!fits || ![count, byteOffset, stride].every(isWhole))
      throw new InputError(`Accessor ${index} of the glTF is damaged: its elements do not fit the file's data.`);
  };
  checkFits(accessor);
  checkTriangleCount(accessor.count / 3);
  if (!accessor.sparse) return;
  const { count, indices, values } = accessor.sparse;
  checkFits({ ...accessor, byteOffset: 0, ...indices, count, type: "SCALAR" });
  checkFits({ ...accessor, byteOffset: 0, ...values, count });
}

/** No node may be its own ancestor. */
export function checkHierarchy(nodes: GLTF.INode[]): void {
  const parents = new Map(
    nodes.flatMap(({ children = [] }, parent) => children.map((child) => [Number(child), parent])),
  );
  const firstReachedFrom = new Map<number, number>();
  for (const start of nodes.keys()) {
    let node: number | undefined = start;
    for (; node !== undefined && !firstReachedFrom.has(node); node = parents.get(node))
      firstReachedFrom.set(node, start);
    if (node !== undefined && firstReachedFrom.get(node) === start)
      throw new InputError(`The glTF is damaged: node ${node} is its own ancestor.`);
  }
}

export function isWhole(value: number): boolean {
  return Number.isInteger(value) && value >= 0;
}
