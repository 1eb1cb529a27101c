// The option `density`: an image that is laid on each part as its texture is, and gives weights by its darkness.

import { createDomain, InputError } from "@bluenoise/core";
import { brightnessMap, type ImageInput } from "@bluenoise/core/kit";
import type { Place } from "../fragments.js";
import { checkMaterial } from "../materials.js";
import { partOf } from "../parts.js";
import { IDENTITY, wrapped, type Wrap } from "../texture.js";
import type { Triangles } from "../triangles.js";
import type { WeightField } from "./weights.js";

/** A fragment that spans more pixels than this is not searched for a dark one. It is halved, and its halves are. */
const MOST_SEARCHED_PIXELS = 4096;

/**
 * Black has a weight of 1, which is where a radius holds. Without a radius only the ratios matter, so `isRelative` gives
 * that weight to the darkest pixel, and a faint image keeps all its levels.
 */
export function weightFieldOfImage(image: ImageInput, triangles: Triangles, isRelative: boolean): WeightField {
  const { mesh } = triangles;
  const materials = mesh.parts?.length ? mesh.parts.map(({ material }) => material) : [undefined];
  for (const material of new Set(materials)) if (material) checkMaterial(material, mesh);
  const layouts = materials.map((material) => {
    const { uvs = mesh.uvs, transform = IDENTITY, wrap = [] } = material?.texture ?? material?.layout ?? {};
    if (!uvs) throw new InputError("`density` is laid on the mesh by its UVs, and this mesh has none.", "density");
    return { attribute: triangles.attribute(uvs, 2, mesh.uvIndices), transform, wrap };
  });
  const { width, height } = image;
  const brightness = brightnessMap("density", image, createDomain({ size: [width, height] }));
  const darknessAt = (x: number, y: number): number => {
    const { wrap } = layouts[partOf(mesh, triangles.face)];
    return 1 - brightness([pixelAt(x, width, wrap[0]), pixelAt(y, height, wrap[1])]);
  };

  let darkest = 0;
  for (let y = 0.5; y < height && darkest < 1; y++)
    for (let x = 0.5; x < width; x++) darkest = Math.max(darkest, darknessAt(x, y));
  if (darkest === 0)
    throw new InputError("`density` is 0 everywhere; an image needs some area that is not white.", "density");

  // These turn a place on the loaded face into pixels from the image's top left corner.
  const along = (axis: number, u: number, v: number): number => {
    const { attribute, transform } = layouts[partOf(mesh, triangles.face)];
    const uv = (part: number): number => attribute(part, triangles.face, u, v);
    return transform[axis] * uv(0) + transform[2 + axis] * uv(1) + transform[4 + axis];
  };
  const xAt = (u: number, v: number): number => width * along(0, u, v);
  const yAt = (u: number, v: number): number =>
    height * (mesh.uvOrigin === "top" ? along(1, u, v) : 1 - along(1, u, v));
  return {
    at: (u, v) => darknessAt(xAt(u, v), yAt(u, v)) / (isRelative ? darkest : 1),
    hasSharpEdges: true,
    isZeroBetween(corners: readonly Place[]) {
      const [left, columns] = pixelRange(corners.map(([u, v]) => xAt(u, v)));
      const [top, rows] = pixelRange(corners.map(([u, v]) => yAt(u, v)));
      if (!(columns * rows <= MOST_SEARCHED_PIXELS)) return false;
      for (let row = 0; row < rows; row++)
        for (let column = 0; column < columns; column++)
          if (darknessAt(left + column + 0.5, top + row + 0.5) > 0) return false;
      return true;
    },
  };
}

/** The middle of the pixel that stands for a coordinate. Both edges of an image that repeats belong to its first copy. */
function pixelAt(x: number, length: number, wrap: Wrap | undefined): number {
  return x === length ? x : wrapped(Math.floor(x), length, wrap) + 0.5;
}

/** The first of the pixels that these coordinates span, and their number. */
function pixelRange(coordinates: number[]): [first: number, count: number] {
  const first = Math.floor(Math.min(...coordinates));
  return [first, Math.floor(Math.max(...coordinates)) - first + 1];
}
