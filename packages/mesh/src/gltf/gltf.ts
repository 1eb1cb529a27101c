// Reads glTF 2.0 and GLB, by the Khronos Group's specification, into the triangles that a viewer shows before any
// animation plays.
//
// 1. Refuse a file that requires an unknown extension.
// 2. Keep what shapes the triangles, decompress it, check it, and let glTF-Transform read that (`bare-document.ts`).
// 3. List each primitive of the default scene, once for every place where it is drawn.
// 4. Apply its morph targets, and then its skin or its node's transform (`pose.ts`), and join them all (`join.ts`).
// 5. Name the parts, and read their materials (`materials.ts`).

import { InputError, type Mesh, type MeshPart } from "@bluenoise/core";
import { decodeText } from "@bluenoise/core/kit";
import { viewOf } from "@bluenoise/internal/bytes";
import { quote } from "@bluenoise/internal/errors";
import type { GLTF, Node, Root } from "@gltf-transform/core";
import { MESH_FORMATS } from "../other-formats.js";
import type { Surroundings } from "../surroundings.js";
import { readBareDocument, type NodeExtras, type PrimitiveExtras } from "./bare-document.js";
import { BufferViews } from "./buffer-views.js";
import { checkHierarchy } from "./checks.js";
import { join, joinAttribute } from "./join.js";
import { Materials } from "./materials.js";
import type { Placed } from "./pose.js";

const UNDERSTOOD_EXTENSIONS =
  /^(KHR_(draco_mesh_compression|mesh_quantization|node_visibility)|(EXT|KHR)_meshopt_compression|EXT_mesh_gpu_instancing)$/;
/** An extension's name is its vendor, its scope and its feature. These scopes leave the triangles alone. */
const HARMLESS_SCOPES =
  /^[A-Z\d]+_(materials?|textures?|techniques?|packing|lights?|animation|audio|physics|interactivity|xmp)(_|$)/;

/** A GLB has a header of 12 bytes, and then chunks: its JSON, and its own buffer. A chunk starts with its length and type. */
const GLB_HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;

export async function readGltf(bytes: Uint8Array, isBinary: boolean, surroundings: Surroundings): Promise<Mesh> {
  const [text, ownBuffer] = isBinary ? chunksOf(bytes) : [bytes];
  const json = JSON.parse(decodeText(text)) as GLTF.IGLTF;
  // A later 2.x can be read as 2.0, unless its `minVersion` says otherwise.
  const version = json.asset?.minVersion ?? String(json.asset?.version).replace(/^2\.\d+$/, "2.0");
  if (version !== "2.0") throw new InputError(`This is not glTF 2.0; a mesh is ${MESH_FORMATS}.`);
  checkExtensions(json.extensionsRequired ?? []);
  checkHierarchy(json.nodes ?? []);

  const views = new BufferViews(json, ownBuffer, surroundings);
  const materials = new Materials(json, views, surroundings);
  const root = await readBareDocument(json, views, materials);
  const placed = placedPrimitives(root);
  const mesh = join(placed, surroundings.warn);

  const uvSets = new Map([[0, mesh.uvs]]);
  const uvsOf = (set: number): ArrayLike<number> | undefined => {
    if (!uvSets.has(set)) uvSets.set(set, joinAttribute(placed, `TEXCOORD_${set}`, 2));
    return uvSets.get(set);
  };
  const parts: MeshPart[] = [];
  for (const { node, primitive } of placed) {
    const material = await materials.read((primitive.getExtras() as PrimitiveExtras).material, uvsOf);
    const [name, ...otherNames] = namesOf(node, material?.name);
    parts.push({ name: name ?? `node ${(node.getExtras() as NodeExtras).index}`, otherNames, material });
  }
  return { ...mesh, parts };
}

function chunksOf(bytes: Uint8Array): Uint8Array[] {
  const view = viewOf(bytes);
  const start = GLB_HEADER_BYTES + CHUNK_HEADER_BYTES;
  if (bytes.length < start || view.getUint32(8, true) > bytes.length) throw new InputError("The GLB is cut short.");
  const end = start + view.getUint32(GLB_HEADER_BYTES, true);
  return [bytes.subarray(start, end), bytes.subarray(end + CHUNK_HEADER_BYTES)];
}

function checkExtensions(required: string[]): void {
  const unknown = required.find((name) => !UNDERSTOOD_EXTENSIONS.test(name) && !HARMLESS_SCOPES.test(name));
  if (unknown !== undefined)
    throw new InputError(
      `The glTF requires the extension ${quote(unknown)}, which is not read and could change its geometry; export it without that.`,
    );
}

function placedPrimitives(root: Root): Placed[] {
  const scene = root.getDefaultScene() ?? root.listScenes()[0];
  const nodes: Node[] = scene ? [] : root.listNodes();
  scene?.traverse((node) => nodes.push(node));
  const accessors = root.listAccessors();
  return nodes
    .filter((node) => node.getMesh() && !lineageOf(node).some((each) => (each.getExtras() as NodeExtras).isHidden))
    .flatMap((node) => {
      const { instances: indices } = node.getExtras() as NodeExtras;
      const instances =
        indices && Object.fromEntries(Object.entries(indices).map(([name, index]) => [name, accessors[index]]));
      return (node.getMesh()?.listPrimitives() ?? []).map((primitive) => ({ node, primitive, instances }));
    });
}

/** The names that a node's triangles go by, the most telling first. */
function namesOf(node: Node, materialName: string | undefined): string[] {
  const [own, ...ancestors] = lineageOf(node).map((each) => each.getName());
  const names = [own, node.getMesh()?.getName(), materialName, ...ancestors];
  return [...new Set(names.filter((name): name is string => typeof name === "string" && name !== ""))];
}

/** A node, and then its ancestors. */
function lineageOf(node: Node): Node[] {
  const lineage: Node[] = [];
  for (let next: Node | null = node; next; next = next.getParentNode()) lineage.push(next);
  return lineage;
}
