import { InputError, option, withHints, type Mesh } from "@bluenoise/core";
import { surfacePlugin } from "@bluenoise/surface";
import type { Entry } from "./entry.js";
import { SAMPLE_MESHES } from "./inputs/sample-meshes.js";
import { importing, plainCall } from "./library-call.js";

const mesh = option.checked(
  `A glTF, GLB, OBJ, PLY or STL file; or ${[...SAMPLE_MESHES.keys()].join(" or ")}, to try it out`,
  {
    isValid: (value): value is string | Mesh => typeof value === "string" || typeof value === "object",
    form: "text",
    expected: "a mesh",
  },
);

async function readWeights(bytes: Uint8Array, onMessage: (message: string) => void): Promise<Float64Array> {
  const { domain, coordinates } = (await import("@bluenoise/core/files")).decodePoints(bytes, {
    onMessage,
    columns: "1",
  });
  if (domain.size.length === 1) return coordinates;
  throw new InputError("The weights must be one column, with a row for each vertex.");
}

function withSampleMesh(options: Record<string, unknown>): object {
  if (typeof options.mesh !== "string") return options;
  const sample = SAMPLE_MESHES.get(options.mesh);
  if (!sample) throw new InputError(`\`mesh\` must be a file, ${[...SAMPLE_MESHES.keys()].join(" or ")}.`, "mesh");
  return { ...options, mesh: sample() };
}

export const surfaceEntry: Entry = {
  ...surfacePlugin,
  options: withHints(
    { ...surfacePlugin.options, mesh },
    {
      mesh: {
        placeholder: "file",
        examples: [...SAMPLE_MESHES.keys()],
        file: {
          isText: (text) => SAMPLE_MESHES.has(text),
          read: async (bytes, onMessage, readBeside) =>
            (await import("@bluenoise/mesh")).decodeMesh(bytes, { onMessage, readBeside }),
        },
      },
      weights: { advanced: true, file: { read: readWeights } },
    },
  ),
  examples: [
    { about: "A point cloud", options: { mesh: "torus", count: "5000" }, output: "points.ply" },
    {
      about: "Trees where the ground is flat enough",
      options: { mesh: "terrain", radius: "0.2", maxSlope: "30" },
      output: "trees.csv",
    },
  ],
  generate: (options, run) => surfacePlugin.generate(withSampleMesh(options), run),
  generateAsync: (options, run) => surfacePlugin.generateAsync(withSampleMesh(options), run),
  code: ({ options, sources }) =>
    importing("decodeMesh", "mesh") +
    plainCall("surface", "surface", { options, sources: { ...sources, mesh: "await decodeMesh(bytes)" } }),
};
