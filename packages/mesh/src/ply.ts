// Reads the meshes in Stanford's PLY: polygons or triangle strips, with MeshLab's additions for textures.

import type { Mesh, MeshPart } from "@bluenoise/core";
import { plyColours, plyColumns, readPly } from "@bluenoise/core/kit";
import { checkTriangleCount, perTriangle, triangulate, type Triangulation } from "./faces.js";
import { NumberList } from "./number-list.js";
import { TextureImages, type Surroundings } from "./surroundings.js";

/** In a list of a strip's vertices, this starts the next strip. */
const RESTART = -1;

export async function readPlyMesh(bytes: Uint8Array, surroundings: Surroundings): Promise<Mesh> {
  const { elements, comments } = readPly(bytes);
  const vertices = elements.get("vertex");
  const positions = plyColumns(vertices, ["x", "y", "z"]) ?? new Float64Array(0);
  const listIn = (name: string): { values?: Float64Array; sizes?: Float64Array } =>
    elements.get(name)?.get("vertex_indices") ?? elements.get(name)?.get("vertex_index") ?? {};
  const kind = listIn("face").values?.length ? "face" : "tristrips";
  const faces = elements.get(kind);
  const { values: corners = new Float64Array(0), sizes = new Float64Array(0) } = listIn(kind);
  const { places, polygons } = kind === "face" ? triangulate(positions, corners, sizes) : cutStrips(corners, sizes);

  const faceColours = coloursOf(faces);
  const cornerUvs = faces?.get("texcoord")?.values;
  const mesh: Mesh = {
    positions,
    // Doubles keep a negative index as it is, so that the error can name it.
    indices: Float64Array.from(places).map((place) => corners[place]),
    normals: plyColumns(vertices, ["nx", "ny", "nz"]),
    colours: coloursOf(vertices),
    ...(faceColours && { faceColours: perTriangle(faceColours, 3, polygons) }),
    ...(cornerUvs?.length === 2 * corners.length
      ? { uvs: cornerUvs, uvIndices: places }
      : {
          uvs:
            plyColumns(vertices, ["s", "t"]) ??
            plyColumns(vertices, ["u", "v"]) ??
            plyColumns(vertices, ["texture_u", "texture_v"]),
        }),
  };
  const parts = await texturedParts(comments, surroundings);
  if (parts.length === 0) return mesh;
  const textureNumbers = plyColumns(faces, ["texnumber"])?.map((number) => (parts[number] ? number : 0));
  const faceParts = textureNumbers && perTriangle(textureNumbers, 1, polygons);
  // A scan often has its colours twice, in its vertices and in a texture. Multiplied, they would be too dark.
  const isTextured = mesh.uvs && parts.every(({ material }) => material?.texture);
  return { ...mesh, parts, faceParts, ...(isTextured && { colours: undefined, faceColours: undefined }) };
}

function coloursOf(element: Parameters<typeof plyColours>[0]): Float64Array | undefined {
  return plyColours(element) ?? plyColours(element, ["diffuse_red", "diffuse_green", "diffuse_blue"]);
}

/** Each row of `sizes` holds one or more strips. */
function cutStrips(corners: Float64Array, sizes: Float64Array): Triangulation {
  const places = new NumberList();
  const rows = new NumberList();
  let at = 0;
  for (const [row, size] of sizes.entries()) {
    const end = at + size;
    for (let start = at; at < end; at++) {
      if (corners[at] === RESTART) start = at + 1;
      if (at < start + 2) continue;
      // Every other triangle of a strip runs the other way round.
      const isReversed = (at - start) % 2 === 1;
      for (const place of isReversed ? [at - 1, at - 2, at] : [at - 2, at - 1, at]) places.push(place);
      rows.push(row);
      checkTriangleCount(rows.length);
    }
  }
  return { places: new Uint32Array(places.all()), polygons: new Uint32Array(rows.all()) };
}

/** A part for each texture that a comment names. */
async function texturedParts(comments: string[], surroundings: Surroundings): Promise<MeshPart[]> {
  const images = new TextureImages(surroundings);
  const parts: MeshPart[] = [];
  for (const name of comments.flatMap((comment) => /^\s*TextureFile\s+(.+)/i.exec(comment)?.[1] ?? [])) {
    const image = surroundings.decodeImage && (await images.fromFile(name));
    const look = surroundings.decodeImage && { colour: [1, 1, 1], texture: image && { image } };
    parts.push({ name, material: { name, ...look } });
  }
  return parts;
}
