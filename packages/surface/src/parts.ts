// The named parts of a mesh: which faces the `part` option keeps, and each point's part as its class.

import { InputError, type Mesh, type MeshPart, type PointSet } from "@bluenoise/core";
import { quote } from "@bluenoise/internal/errors";
import type { FaceFilter } from "./region.js";
import type { Triangles } from "./triangles.js";

/** A class's index has 8 bits. */
const MAX_CLASSES = 256;
const OTHER_CLASS = "other parts";
const MOST_NAMES_LISTED = 60;

/** The index of a face's part. */
export function partOf({ faceParts }: Mesh, face: number): number {
  return faceParts ? faceParts[face] : 0;
}

/** Keeps the faces of the parts that go by one of the wanted names. */
export function partFilter(triangles: Triangles, part: string | readonly string[]): FaceFilter {
  const { mesh } = triangles;
  const { parts = [] } = mesh;
  const wanted = [part].flat();
  const known = new Set(parts.flatMap(namesOf));
  const unknown = wanted.find((name) => !known.has(name));
  if (unknown !== undefined) throw new InputError(`There is no \`part\` ${quote(unknown)}; ${listOf(known)}.`, "part");
  const isKept = parts.map((each) => namesOf(each).some((name) => wanted.includes(name)));
  return { acceptsLoadedFace: () => isKept[partOf(mesh, triangles.face)], demand: "is in that `part`" };
}

function namesOf({ name, otherNames = [], material }: MeshPart): string[] {
  return [name, ...otherNames, ...(material?.name ? [material.name] : [])];
}

function listOf(names: Set<string>): string {
  if (names.size === 0) return "the mesh has no named parts";
  const more = names.size > MOST_NAMES_LISTED ? ` and ${names.size - MOST_NAMES_LISTED} more` : "";
  return `the mesh has ${[...names].slice(0, MOST_NAMES_LISTED).map(quote).join(", ")}${more}`;
}

/** A class for each name of a part that has points, in the mesh's order. Nothing if the mesh has no parts. */
export function classesOf(mesh: Mesh, faces: Uint32Array, warn: (message: string) => void): PointSet["classes"] {
  const { parts } = mesh;
  if (!parts?.length) return undefined;
  const pointParts = faces.map((face) => partOf(mesh, face));
  const used = new Set(pointParts);
  let names = [...new Set(parts.filter((_, index) => used.has(index)).map(({ name }) => name))];
  if (names.length > MAX_CLASSES) {
    warn(
      `There can be ${MAX_CLASSES} classes, so the last ${names.length - MAX_CLASSES + 1} parts are "${OTHER_CLASS}".`,
    );
    names = [...names.slice(0, MAX_CLASSES - 1), OTHER_CLASS];
  }
  const indexOf = new Map(names.map((name, index) => [name, index]));
  const partClasses = parts.map(({ name }) => indexOf.get(name) ?? MAX_CLASSES - 1);
  return { names, indices: new Uint8Array(pointParts.map((part) => partClasses[part])) };
}
