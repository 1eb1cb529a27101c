// Hands glTF-Transform a glTF that has only what shapes the triangles, decompressed and checked. Whatever else the file
// has, such as animations, is neither read nor judged.

import { InputError } from "@bluenoise/core";
import { Accessor, Logger, Primitive, WebIO, type GLTF, type Root } from "@gltf-transform/core";
import type { BufferViews } from "./buffer-views.js";
import { checkAccessor } from "./checks.js";
import type { DecodeDraco } from "./draco.js";
import type { Materials } from "./materials.js";

/** Accessors by the name of their attribute. */
type Attributes = Record<string, number>;

/** What we need of the file beyond what glTF-Transform reads without its extensions. It passes on `extras` as they are. */
export type NodeExtras = { index: number; instances?: Attributes; isHidden: boolean };
export type PrimitiveExtras = { material?: number };

interface DracoExtension {
  bufferView: number;
  attributes: Record<string, number>;
}

const VERTEX_ATTRIBUTES = /^(POSITION|NORMAL|TEXCOORD_0|COLOR_0)$/;
const SKIN_ATTRIBUTES = /^(JOINTS|WEIGHTS)_\d+$/;
const INSTANCE_ATTRIBUTES = /^(TRANSLATION|ROTATION|SCALE)$/;
const { TRIANGLES } = Primitive.Mode;
const { UNSIGNED_BYTE, UNSIGNED_INT } = Accessor.ComponentType;
/** Stands in for an accessor that is not used, so that the others keep their indices. */
const EMPTY_ACCESSOR: GLTF.IAccessor = { count: 0, type: "SCALAR", componentType: UNSIGNED_BYTE };

export async function readBareDocument(json: GLTF.IGLTF, views: BufferViews, materials: Materials): Promise<Root> {
  const nodes = (json.nodes ?? []).map(bareNode);
  const skinned = nodes.filter(({ skin }) => skin !== undefined);
  const skins = json.skins?.map(({ joints, inverseBindMatrices }, index) =>
    skinned.some(({ skin }) => skin === index) ? { joints, inverseBindMatrices } : { joints: [] },
  );
  const meshesOf = (some: GLTF.INode[]): Set<number | undefined> => new Set(some.map(({ mesh }) => mesh));
  const skinnedMeshes = meshesOf(skinned);
  const morphedMeshes = meshesOf(nodes.filter(({ weights }) => weights?.some(Boolean)));

  const accessors = [...(json.accessors ?? [])];
  const decompress = dracoDecompressor(accessors, views);
  const meshes: GLTF.IMesh[] = [];
  for (const [index, { name, weights, primitives: all }] of (json.meshes ?? []).entries()) {
    const isMorphed = morphedMeshes.has(index) || weights?.some(Boolean);
    const primitives: GLTF.IMeshPrimitive[] = [];
    for (const primitive of all.filter(({ mode = TRIANGLES }) => mode >= TRIANGLES)) {
      const { attributes, indices, mode, targets, material } = primitive;
      const isWanted = (attribute: string): boolean =>
        VERTEX_ATTRIBUTES.test(attribute) ||
        (SKIN_ATTRIBUTES.test(attribute) && skinnedMeshes.has(index)) ||
        attribute === `TEXCOORD_${materials.uvSetOf(material)}`;
      const bare = {
        attributes: only(attributes, isWanted),
        indices,
        mode,
        targets: isMorphed ? targets?.map((target) => only(target, isWanted)) : undefined,
        extras: { material } satisfies PrimitiveExtras,
      };
      primitives.push(await decompress(bare, primitive.extensions?.KHR_draco_mesh_compression as DracoExtension));
    }
    meshes.push({ name, weights, primitives });
  }
  const { scene, scenes } = json;
  return read({ asset: { version: "2.0" }, scene, scenes, nodes, skins, meshes, accessors }, views);
}

function bareNode({ extensions = {}, ...node }: GLTF.INode, index: number): GLTF.INode {
  const instancing = extensions.EXT_mesh_gpu_instancing as { attributes: Attributes } | undefined;
  const instances = only(instancing?.attributes, (name) => INSTANCE_ATTRIBUTES.test(name));
  const extras: NodeExtras = {
    index,
    instances: Object.keys(instances).length > 0 ? instances : undefined,
    isHidden: (extensions.KHR_node_visibility as { visible?: boolean } | undefined)?.visible === false,
  };
  return { ...node, camera: undefined, extras };
}

function only(attributes: Attributes | undefined, isWanted: (name: string) => boolean): Attributes {
  return Object.fromEntries(Object.entries(attributes ?? {}).filter(([name]) => isWanted(name)));
}

type Decompress = (primitive: GLTF.IMeshPrimitive, draco?: DracoExtension) => Promise<GLTF.IMeshPrimitive>;

/** Turns primitives that Draco compressed into plain ones, with new accessors and buffer views. */
function dracoDecompressor(accessors: GLTF.IAccessor[], views: BufferViews): Decompress {
  let decode: DecodeDraco | undefined;
  return async (primitive, draco) => {
    // Where Draco is optional, the file has the plain data too.
    if (!draco || accessors[primitive.attributes.POSITION]?.bufferView !== undefined) return primitive;
    const names = Object.keys(primitive.attributes).filter((name) => name in draco.attributes);
    const declared = names.map((name) => {
      const accessor = accessors[primitive.attributes[name]];
      if (!accessor) throw new InputError(`The glTF is damaged: it lacks accessor ${primitive.attributes[name]}.`);
      return { ...accessor, id: draco.attributes[name] };
    });
    decode ??= await (await import("./draco.js")).startDraco();
    const decoded = decode(await views.contentOf(draco.bufferView), declared);

    const add = (accessor: GLTF.IAccessor, bytes: Uint8Array): number =>
      accessors.push({ ...accessor, bufferView: views.add(bytes), byteOffset: 0 }) - 1;
    const attributes = { ...primitive.attributes };
    names.forEach((name, at) => {
      attributes[name] = add({ ...declared[at], count: decoded.vertexCount }, decoded.attributes[at]);
    });
    const count = decoded.indices.length / Uint32Array.BYTES_PER_ELEMENT;
    const indices = add({ type: "SCALAR", componentType: UNSIGNED_INT, count }, decoded.indices);
    return { ...primitive, attributes, indices, mode: TRIANGLES };
  };
}

function accessorsUsedBy({ meshes = [], nodes = [], skins = [] }: GLTF.IGLTF): Set<number> {
  const primitives = meshes.flatMap((mesh) => mesh.primitives);
  const indices = [
    ...primitives.map((primitive) => primitive.indices),
    ...primitives.flatMap(({ attributes, targets = [] }) => [attributes, ...targets].flatMap(Object.values)),
    ...nodes.flatMap(({ extras }) => Object.values((extras as NodeExtras).instances ?? {})),
    ...skins.map((skin) => skin.inverseBindMatrices),
  ];
  return new Set(indices.filter((index) => index !== undefined));
}

/** Each buffer view is handed over as a buffer of its own, since it may have come out of a decoder. */
async function read(json: GLTF.IGLTF, views: BufferViews): Promise<Root> {
  const used = accessorsUsedBy(json);
  for (const index of used) {
    const { bufferView, sparse } = json.accessors?.[index] ?? {};
    for (const view of [bufferView, sparse?.indices.bufferView, sparse?.values.bufferView])
      if (view !== undefined) await views.load(view);
  }
  const totalBytes = [...views.loaded.values()].reduce((sum, { bytes }) => sum + bytes.length, 0);
  for (const index of used) checkAccessor(json.accessors?.[index], index, { views: views.loaded, totalBytes });

  const resources: Record<string, Uint8Array<ArrayBuffer>> = {};
  const buffers: GLTF.IBuffer[] = [];
  const bufferViews: GLTF.IBufferView[] = [];
  for (let index = 0; index < views.count; index++) {
    const { bytes = new Uint8Array(0), byteStride } = views.loaded.get(index) ?? {};
    const uri = `${index}.bin`;
    resources[uri] = bytes as Uint8Array<ArrayBuffer>;
    buffers.push({ uri, byteLength: bytes.length });
    bufferViews.push({ buffer: index, byteLength: bytes.length, byteStride });
  }
  const accessors = json.accessors?.map((accessor, index) => (used.has(index) ? accessor : EMPTY_ACCESSOR));
  const io = new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT));
  return (await io.readJSON({ json: { ...json, accessors, buffers, bufferViews }, resources })).getRoot();
}
