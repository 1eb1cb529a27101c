import {
  describeOptions,
  InputError,
  option,
  withHints,
  type Mesh,
  type PointSet,
  type RunOptions,
} from "@bluenoise/core";
import { surfacePlugin } from "@bluenoise/surface";
import { insideMesh, type InsideMeshOptions } from "@bluenoise/surface/inside";
import type { Entry } from "./entry.js";
import { tableFile } from "./inputs/columns.js";
import { meshFrom, meshHints, meshOption } from "./inputs/mesh.js";
import { SAMPLE_MESHES } from "./inputs/sample-meshes.js";
import type { Suit, Texts } from "./page.js";

const weightsFile = tableFile(async (bytes, options) =>
  (await import("@bluenoise/core/files")).decodeWeights(bytes, options),
);

const withSampleMesh = (options: Record<string, unknown>): Record<string, unknown> => ({
  ...options,
  mesh: meshFrom(options.mesh as string | Mesh),
});

/** Points inside a mesh lie on no face, so these options mean nothing for them. */
const FACE_OPTIONS = ["weights", "density", "maxSlope", "up", "twoSided", "materials"];
const notInside = { unless: { inside: true } } as const;
const faceHints = Object.fromEntries(
  describeOptions(surfacePlugin.options)
    .filter(({ name }) => FACE_OPTIONS.includes(name))
    .map(({ name, hints }) => [name, { ...hints, ...notInside }]),
);

/** In the library, `inside` is a function of its own, so that a program which does not use it stays small. */
function generate({ inside, ...given }: Record<string, unknown>, run?: RunOptions): PointSet {
  const options = withSampleMesh(given);
  if (!inside) return surfacePlugin.generate(options, run);
  const misfit = FACE_OPTIONS.find((name) => options[name] !== undefined && options[name] !== false);
  if (misfit)
    throw new InputError(`\`${misfit}\` is for points on the surface, and does not go with \`inside\`.`, misfit);
  return insideMesh(without(FACE_OPTIONS, options) as InsideMeshOptions, run);
}

function without<Value>(names: readonly string[], values: Record<string, Value>): Record<string, Value> {
  return Object.fromEntries(Object.entries(values).filter(([name]) => !names.includes(name)));
}

export const surfaceEntryOptions = withHints(
  {
    ...surfacePlugin.options,
    mesh: meshOption(
      `A glTF, GLB, OBJ, PLY, STL or OFF file; or ${[...SAMPLE_MESHES.keys()].join(" or ")}, to try it out`,
    ),
    inside: option.flag("Fill the space that the mesh encloses, and not its surface", { default: false }),
  },
  {
    mesh: { ...meshHints, examples: [...SAMPLE_MESHES.keys()] },
    ...faceHints,
    inside: { label: "Fill the inside" },
    weights: { ...notInside, advanced: true, file: weightsFile },
  },
);

/** A new model has other parts, and other units. A count suits any units, where a distance does not. */
const suitMesh: Suit = ({ texts }): Texts => ({ part: "", ...(texts.radius && { radius: "", count: "3000" }) });

export const surfaceEntry: Entry = {
  ...surfacePlugin,
  options: surfaceEntryOptions,
  examples: [
    { about: "A point cloud", options: { mesh: "torus", count: "5000" }, output: "points.ply" },
    {
      about: "Particles that fill a model",
      options: { mesh: "torus", inside: "true", radius: "0.05" },
      output: "particles.npy",
    },
  ],
  generate,
  generateAsync: async (options, run) => generate(options, run),
  meshOf: (options) => withSampleMesh(options).mesh as Mesh,
  call: "sampleMesh",
  page: {
    card: {
      title: "Cover a mesh",
      short: "Mesh",
      blurb: "Even points on a 3D model, for grass, fur or a point cloud.",
      picture: "mesh.svg",
    },
    label: "Mesh",
    about: "Spreads points evenly over a 3D model, each with its triangle and its normal, or fills its inside.",
    example: "mesh=torus&count=3000",
    groups: {
      "Your model": ["mesh", "materials"],
      Points: ["count", "radius", "seed"],
      "Where they go": ["inside", "maxSlope", "up", "part", "density"],
    },
    starters: [
      ["All over", "", "Points on every face", "count=700"],
      ["On top", "maxSlope=35", "Only where the ground is not steep, as for grass or snow", "count=400"],
      ["Inside", "inside=true", "Particles that fill the model", "count=700"],
    ],
    takes: { mesh: ["model", "other"], density: ["photo"] },
    ranks: { model: 1 },
    suits: { mesh: suitMesh },
  },
};
