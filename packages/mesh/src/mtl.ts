// Reads the diffuse colours and textures of Wavefront's MTL, the materials of an OBJ.

import type { MeshMaterial } from "@bluenoise/core";
import { quote } from "@bluenoise/internal/errors";
import { forEachLine, nameIn } from "./lines.js";
import { readLinkedFile, TextureImages, type Surroundings } from "./surroundings.js";

interface Definition extends Pick<MeshMaterial, "layout"> {
  /** The words after Kd. */
  diffuse?: string[];
  texturePath?: string;
}

const WHITE = [1, 1, 1];
/** An option before a texture's file name: a dash and a word, and then up to three numbers or one word. */
const MAP_OPTION = /^-([a-z]+)((?:\s+[-+]?[\d.]+(?:e[-+]?\d+)?(?=\s)){1,3}|\s+\S+)\s+/i;

/** Gives each of `materials` the colour and texture of its name in `libraries`. What is missing is a warning, and white. */
export async function readMaterials(
  materials: MeshMaterial[],
  libraries: string[],
  surroundings: Surroundings,
): Promise<void> {
  const definitions = new Map<string, Definition>();
  let hasAllLibraries = true;
  // A line may list several libraries, but a space is more often part of one name.
  for (const path of libraries.flatMap((line) => line.split(/(?<=\.mtl)\s+/i))) {
    try {
      readLibrary(await readLinkedFile(path, surroundings), path, definitions);
    } catch (error) {
      surroundings.warn(`The materials in ${quote(path)} are left out. ${(error as Error).message}`);
      hasAllLibraries = false;
    }
  }
  const undefinedNames = materials.map(({ name = "" }) => name).filter((name) => !definitions.has(name));
  if (hasAllLibraries && undefinedNames.length > 0)
    surroundings.warn(`No MTL file defines these materials, so they are white: ${quote(undefinedNames)}.`);

  const images = new TextureImages(surroundings);
  for (const material of materials) {
    const { diffuse = ["1"], texturePath, layout } = definitions.get(material.name ?? "") ?? {};
    if (layout) material.layout = layout;
    if (!surroundings.decodeImage) continue;
    // One number is a grey.
    const colour = [0, 1, 2].map((at) => Number(diffuse[diffuse.length > 1 ? at : 0]));
    const isRgb = colour.every(Number.isFinite);
    if (!isRgb)
      surroundings.warn(`The Kd of ${quote(material.name)} is not red, green and blue, so it counts as white.`);
    const image = texturePath === undefined ? undefined : await images.fromFile(texturePath);
    // Maya writes black as the colour of a material that has a texture.
    material.colour = !isRgb || (layout && !colour.some(Boolean)) ? WHITE : colour;
    material.texture = image && { image, ...layout };
  }
}

function readLibrary(bytes: Uint8Array, path: string, definitions: Map<string, Definition>): void {
  let current: Definition = {};
  const folder = path.replace(/[^/\\]*$/, "");
  forEachLine(bytes, "MTL", (words, _fail, line) => {
    const [keyword] = words;
    if (keyword === "newmtl") definitions.set(nameIn(line), (current = {}));
    else if (keyword === "kd") current.diffuse = words.slice(1);
    else if (keyword === "map_kd" && words.length > 1) Object.assign(current, textureMapOf(nameIn(line), folder));
  });
}

/** Of a texture's options, these matter without light: -s scales the UVs, -o offsets them, and -clamp stops the repeats. */
function textureMapOf(text: string, folder: string): Definition {
  const options = new Map<string, string[]>();
  for (let found = MAP_OPTION.exec(text); found; found = MAP_OPTION.exec(text)) {
    options.set(found[1].toLowerCase(), found[2].trim().toLowerCase().split(/\s+/));
    text = text.slice(found[0].length);
  }
  const [scaleU = 1, scaleV = 1] = options.get("s")?.map(Number) ?? [];
  const [offsetU = 0, offsetV = 0] = options.get("o")?.map(Number) ?? [];
  const transform = [scaleU, 0, 0, scaleV, offsetU, offsetV];
  const wrap = options.get("clamp")?.[0] === "on" ? (["clamp", "clamp"] as const) : undefined;
  return { texturePath: folder + text.replace(/^"(.*)"$/, "$1"), layout: { transform, wrap } };
}
