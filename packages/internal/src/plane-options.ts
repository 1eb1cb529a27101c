// The help and the settings of the two options by which a texture plugin makes several independent planes.

export const CHANNELS = [
  "How many independent noises each pixel holds, as in R, G, B and A",
  { integer: true, min: 1, max: 4, default: 1 },
] as const;

export const LAYERS = [
  "Independent textures, as layers of an array",
  { integer: true, min: 1, max: 65536, default: 1 },
] as const;
