// The colour that each point has in a viewer, without light. As in glTF's specification, it is the product, in linear
// light, of its material's base colour, its material's texture, and the colour of its vertices or its face.

import { InputError, type Mesh, type MeshMaterial, type SurfaceData } from "@bluenoise/core";
import { checkImage, linearFromSrgb } from "@bluenoise/core/kit";
import { quote } from "@bluenoise/internal/errors";
import { srgbFromLinear } from "@bluenoise/internal/images/srgb";
import type { PointsOnMesh } from "./attributes.js";
import { classesOf, partOf } from "./parts.js";
import { tintOf } from "./texture.js";
import type { Triangles } from "./triangles.js";

/** Writes a material's linear light at a place on a face into `light`. */
type Paint = (face: number, u: number, v: number, light: Float64Array) => void;

const WHITE = [1, 1, 1];

/** The points with these colours in the place of their vertices', and with their parts as their classes. */
export function withMaterials(
  points: PointsOnMesh,
  triangles: Triangles,
  warn: (message: string) => void,
): PointsOnMesh {
  const surface = { ...points.surface, colours: unlitColours(triangles, points.surface, warn) };
  const classes = classesOf(triangles.mesh, surface.faces, warn);
  return { ...points, surface, ...(classes && { classes }) };
}

function unlitColours(triangles: Triangles, surface: SurfaceData, warn: (message: string) => void): Float32Array {
  const { mesh } = triangles;
  const { parts = [], faceColours } = mesh;
  const { faces, barycentrics, colours: vertexColours } = surface;
  if (parts.some(({ material }) => material && !material.colour && !material.texture))
    warn("Materials without a colour or a texture are white. `decodeMesh` reads those only when it has `decodeImage`.");
  const paints = new Map<MeshMaterial | undefined, Paint>();
  const colours = new Float32Array(3 * faces.length);
  const light = new Float64Array(3);
  faces.forEach((face, point) => {
    const material = parts[partOf(mesh, face)]?.material;
    const paint = paints.get(material) ?? paintOf(material ?? {}, triangles, warn);
    paints.set(material, paint);
    paint(face, barycentrics[3 * point + 1], barycentrics[3 * point + 2], light);
    for (let channel = 0; channel < 3; channel++) {
      const own = faceColours?.[3 * face + channel] ?? vertexColours?.[3 * point + channel] ?? 1;
      colours[3 * point + channel] = srgbFromLinear(light[channel] * linearFromSrgb(own));
    }
  });
  return colours;
}

function paintOf(material: MeshMaterial, triangles: Triangles, warn: (message: string) => void): Paint {
  const { mesh } = triangles;
  const { name = "", colour = WHITE, texture } = material;
  checkMaterial(material, mesh);
  const base = Float64Array.from(colour, linearFromSrgb);
  const values = texture?.uvs ?? mesh.uvs;
  if (texture && !values)
    warn(`The texture of the material ${quote(name)} is left out, since the mesh has no UVs for it.`);
  if (!texture || !values) return (_face, _u, _v, light) => light.set(base);
  const uvs = triangles.attribute(values, 2, mesh.uvIndices);
  const tint = tintOf(texture, mesh.uvOrigin);
  return (face, u, v, light) => {
    light.set(base);
    tint(uvs(0, face, u, v), uvs(1, face, u, v), light);
  };
}

export function checkMaterial({ name = "", colour, texture, layout }: MeshMaterial, mesh: Mesh): void {
  const check = (values: ArrayLike<number> | undefined, length: number, what: string): void => {
    if (!values || (values.length === length && Array.prototype.every.call(values, Number.isFinite))) return;
    throw new InputError(`The material ${quote(name)} must have ${length} finite numbers as its ${what}.`, "mesh");
  };
  check(colour, 3, "colour");
  if (texture) checkImage(texture.image);
  const { transform, uvs } = texture ?? layout ?? {};
  check(transform, 6, "texture's transform");
  // The mesh's own UVs have been checked.
  if (uvs !== mesh.uvs) check(uvs, mesh.uvs?.length ?? (2 * mesh.positions.length) / 3, "texture's UVs");
}
