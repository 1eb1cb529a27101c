// An option that names a mesh: a file, or one of the samples.

import { InputError, option, type Image, type Mesh, type OptionHints } from "@bluenoise/core";
import type { FileWithReading } from "./data-file.js";
import type { FileReading } from "./mesh-vertices.js";
import { SAMPLE_MESHES } from "./sample-meshes.js";

export const meshOption = (help: string): ReturnType<typeof option.checked<string | Mesh>> =>
  option.checked(help, {
    isValid: (value): value is string | Mesh => typeof value === "string" || typeof value === "object",
    form: "text",
    expected: "a mesh",
  });

const meshFile: FileWithReading = {
  isText: (text) => SAMPLE_MESHES.has(text),
  read: (bytes, onMessage, readBeside) => readMesh(bytes, { onMessage, readBeside }),
  readWith: readMesh,
};

export const meshHints: Pick<OptionHints, "placeholder" | "file"> = { placeholder: "file", file: meshFile };

/** Textures are slow to decode and may be missing, so they are read only for the `materials` option. */
async function readMesh(bytes: Uint8Array, { onMessage, readBeside, typed }: FileReading): Promise<Mesh> {
  const { decodeMesh } = await import("@bluenoise/mesh");
  const decodeImage = typed?.materials ? decodeTexture : undefined;
  return decodeMesh(bytes, { onMessage, readBeside, decodeImage, layouts: true });
}

/** Viewers take a texture's values as sRGB, whatever colour profile it has. */
async function decodeTexture(bytes: Uint8Array): Promise<Image> {
  return (await import("@bluenoise/photo")).decodePhoto(bytes, { profile: false });
}

export function meshFrom(given: string | Mesh): Mesh {
  if (typeof given !== "string") return given;
  const sample = SAMPLE_MESHES.get(given);
  if (!sample) throw new InputError(`\`mesh\` must be a file, ${[...SAMPLE_MESHES.keys()].join(" or ")}.`, "mesh");
  return sample();
}
