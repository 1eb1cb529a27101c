// An option that names a mesh: a file, or one of the samples.

import { InputError, option, type Mesh, type OptionHints } from "@bluenoise/core";
import { SAMPLE_MESHES } from "./sample-meshes.js";

export const meshOption = (help: string): ReturnType<typeof option.checked<string | Mesh>> =>
  option.checked(help, {
    isValid: (value): value is string | Mesh => typeof value === "string" || typeof value === "object",
    form: "text",
    expected: "a mesh",
  });

export const meshHints: Pick<OptionHints, "placeholder" | "file"> = {
  placeholder: "file",
  file: {
    isText: (text) => SAMPLE_MESHES.has(text),
    read: async (bytes, onMessage, readBeside) =>
      (await import("@bluenoise/mesh")).decodeMesh(bytes, { onMessage, readBeside }),
  },
};

export function meshFrom(given: string | Mesh): Mesh {
  if (typeof given !== "string") return given;
  const sample = SAMPLE_MESHES.get(given);
  if (!sample) throw new InputError(`\`mesh\` must be a file, ${[...SAMPLE_MESHES.keys()].join(" or ")}.`, "mesh");
  return sample();
}
