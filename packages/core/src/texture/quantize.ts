import { badOption, InputError, quote } from "@bluenoise/internal/errors";
import { optionsOf } from "../arguments.js";
import type { Texture, VectorTexture } from "../results.js";
import { checkTextureOrVectors, rankCount, texelCount } from "./layout.js";

/** How ranks become the values that a texture stores. */
export interface QuantizeOptions {
  /** Bits for each value. Default: 8. */
  depth?: 8 | 16;
  /** Default: "uniform". Triangular values peak in the middle of the range; `2 v - 1` is then noise for debanding. */
  distribution?: "uniform" | "triangular";
}

export function withQuantizeDefaults(options: QuantizeOptions): Required<QuantizeOptions> {
  if (typeof options !== "object" || options === null)
    throw new InputError(`Options must be an object, as in { depth: 16 }, not ${quote(options)}.`);
  const { depth = 8, distribution = "uniform" } = options;
  if (depth !== 8 && depth !== 16) throw badOption("depth", "8 or 16", depth);
  if (distribution !== "uniform" && distribution !== "triangular") {
    throw badOption("distribution", "uniform or triangular", distribution);
  }
  return { depth, distribution };
}

/** Maps uniform noise on [0, 1] to triangular noise on [-1, 1], and keeps its order. */
export function triangular(uniform: number): number {
  if (!(uniform >= 0 && uniform <= 1)) throw badOption("uniform", "a number from 0 to 1", uniform);
  return uniform < 0.5 ? Math.sqrt(2 * uniform) - 1 : 1 - Math.sqrt(2 - 2 * uniform);
}

/**
 * The values that a GPU texture holds, in the order of the ranks. A uniform one is floor(rank · 2^depth / texels), and
 * that of a vector mask is floor(value · 2^depth).
 */
export function quantize(texture: Texture | VectorTexture, options: QuantizeOptions = {}): Uint8Array | Uint16Array {
  checkTextureOrVectors(texture);
  const { depth, distribution } = withQuantizeDefaults(options);
  // One set of options may serve the encoders too, which also take a name.
  optionsOf<QuantizeOptions & { name?: string }>(options, ["depth", "distribution", "name"]);
  const values = new (depth === 8 ? Uint8Array : Uint16Array)(rankCount(texture));
  if (texture.kind !== "vectors") {
    const write = distribution === "uniform" ? writeUniform : writeTriangular;
    write(values, texture.ranks, texelCount(texture.shape), 1 << depth);
  } else if (distribution === "uniform") writeVectors(values, texture.data, 1 << depth);
  else throw new InputError("`distribution` is for masks of ranks, and not for a vector mask.", "distribution");
  return values;
}

function writeVectors(values: Uint8Array | Uint16Array, data: Float32Array, levels: number): void {
  for (let i = 0; i < data.length; i++) values[i] = Math.max(0, Math.min(levels - 1, data[i] * levels));
}

function writeUniform(values: Uint8Array | Uint16Array, ranks: Uint32Array, texels: number, levels: number): void {
  // Multiplying by a reciprocal is quicker than dividing, but rounds. Adding 0.5 keeps the quotient far enough from whole
  // numbers that this rounding cannot change its floor.
  const perTexel = 1 / texels;
  for (let i = 0; i < ranks.length; i++) values[i] = ((ranks[i] * levels + 0.5) * perTexel) | 0;
}

function writeTriangular(values: Uint8Array | Uint16Array, ranks: Uint32Array, texels: number, levels: number): void {
  for (let i = 0; i < ranks.length; i++) {
    values[i] = Math.floor(((triangular((ranks[i] + 0.5) / texels) + 1) * levels) / 2);
  }
}
