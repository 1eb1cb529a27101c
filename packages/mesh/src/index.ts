import { InputError, type Image, type Mesh } from "@bluenoise/core";
import { asBytes, decodeText, optionsOf } from "@bluenoise/core/kit";
import { utf8 } from "@bluenoise/internal/bytes";
import { badOption } from "@bluenoise/internal/errors";
import { isBinaryStl } from "@bluenoise/internal/mesh-format";
import { readObj } from "./obj.js";
import { isOff, readOff } from "./off.js";
import { MESH_FORMATS, refuseOtherFormats } from "./other-formats.js";
import { readPlyMesh } from "./ply.js";
import { readBinaryStl, readTextStl } from "./stl.js";
import type { Surroundings } from "./surroundings.js";

/** The options of `decodeMesh`. */
export interface MeshReadOptions {
  /** Hears whatever the reader had to assume or passed over. */
  onMessage?(message: string): void;
  /** Gives a file that the model names, by its path from there: a buffer, a material library or a texture. */
  readBeside?(name: string): Uint8Array | Promise<Uint8Array>;
  /** Decodes a texture, as `decodePhoto` of `@bluenoise/photo` does. Without it, materials have no colours or pictures. */
  decodeImage?(bytes: Uint8Array): Image | Promise<Image>;
  /** Reads from an OBJ's MTL files how its textures lie, which `density` follows, even without `decodeImage`. */
  layouts?: boolean;
}

/** A format is known by this many of a file's first bytes. */
const START_BYTES = 2048;

/**
 * Reads glTF, GLB, OBJ, PLY, STL or OFF, going by the content. Polygons are cut into triangles.
 *
 * @example
 * surface({ mesh: await decodeMesh(await file.arrayBuffer()), count: 5000 });
 * surface({ mesh: await decodeMesh(bytes, { decodeImage: decodePhoto }), materials: true });
 */
export async function decodeMesh(content: Uint8Array | ArrayBufferLike, options?: MeshReadOptions): Promise<Mesh> {
  const bytes = asBytes(content);
  const { onMessage, ...reading } = optionsOf(options, ["onMessage", "readBeside", "decodeImage", "layouts"]);
  const { decodeImage } = reading;
  if (decodeImage && typeof decodeImage !== "function") throw badOption("decodeImage", "a function", decodeImage);
  const mesh = await readByContent(bytes, { warn: onMessage ?? ((): void => {}), ...reading });
  if ((mesh.indices ?? mesh.positions).length > 0) return mesh;
  throw new InputError(`The file ${whyEmpty(bytes, mesh)}; a mesh is ${MESH_FORMATS}.`);
}

async function readByContent(bytes: Uint8Array, surroundings: Surroundings): Promise<Mesh> {
  // A binary STL's title may say anything, so it is looked for first.
  if (isBinaryStl(bytes)) return readBinaryStl(bytes);
  const start = decodeText(bytes.subarray(0, START_BYTES)).trimStart();
  const isGlb = start.startsWith("glTF");
  const isBinary = start.includes("\0");
  if (isGlb || (!isBinary && start.startsWith("{"))) {
    const { readGltf } = await import("./gltf/gltf.js");
    return readGltf(bytes, isGlb, surroundings).catch((error: Error) => {
      if (error instanceof InputError) throw error;
      throw new InputError(`The glTF is damaged or cut short (${String(error.message).slice(0, 80)}).`);
    });
  }
  if (/^(ï»¿)?ply\s+(format|comment|obj_info)/i.test(start)) {
    // Windows may have saved the text as UTF-16.
    return readPlyMesh(bytes.subarray(0, 8).includes(0) ? utf8(decodeText(bytes)) : bytes, surroundings);
  }
  refuseOtherFormats(bytes);
  if (isOff(start)) return readOff(bytes);
  if (isBinary) return readBinaryStl(bytes);
  return /^solid/i.test(start) ? readTextStl(bytes) : readObj(bytes, surroundings);
}

function whyEmpty(bytes: Uint8Array, { positions }: Mesh): string {
  if (bytes.length === 0) return "is empty";
  return positions.length > 0 ? "has vertices, but no faces" : "has no triangles";
}
