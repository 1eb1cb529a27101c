import { option, withHints } from "@bluenoise/core";

export const options = withHints(
  {
    size: option.size("The width and height", { integer: true, maxAxes: 2, default: 128 }),
    values: option.choice(
      "What a texel holds: a place in the unit square or disk, or a direction on the sphere, on the half above +z, or cosine-weighted",
      ["square", "disk", "sphere", "hemisphere", "cosine"],
      { default: "square" },
    ),
    frames: option.number("How many frames, over which each texel's values are spread too", {
      integer: true,
      min: 1,
      max: 4096,
      default: 1,
    }),
    seed: option.seed(),
  },
  { size: { unit: "texels", range: [16, 256] }, frames: { range: [1, 64] } },
);
