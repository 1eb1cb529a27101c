// The steps of sample.ts and sobol.ts for a GPU. They are written once, in what GLSL and HLSL have in common, and WGSL's
// declarations are made from that.

import { InputError } from "@bluenoise/core";
import { COLUMNS, KEYED_PAIRS, PAIR_STEP, SIZE } from "./sample.js";
import { AXIS_SEEDS } from "./sobol.js";

const columns = COLUMNS.map((column) => `${column}u`).join(", ");

/** What each language does in its own way: the table, reversing bits, and reading the tile. */
const PRELUDES = {
  glsl: `precision highp int;
const uint PS_COLUMNS[24] = uint[24](${columns});
uint psReverse(uint bits) {
  for (uint run = 16u, mask = 0xffffu; run > 0u; run >>= 1u, mask ^= mask << run) bits = ((bits >> run) & mask) | ((bits & mask) << run);
  return bits;
}
float psKey(highp sampler2D keys, uvec2 texel, uint axis) { return texelFetch(keys, ivec2(texel), 0)[axis]; }`,
  wgsl: `var<private> PS_COLUMNS: array<u32, 24> = array(${columns});
fn psReverse(bits: u32) -> u32 { return reverseBits(bits); }
fn psKey(keys: texture_2d<f32>, texel: vec2u, axis: u32) -> f32 { return textureLoad(keys, texel, 0)[axis]; }`,
  hlsl: `static const uint PS_COLUMNS[24] = { ${columns} };
uint psReverse(uint bits) { return reversebits(bits); }
float psKey(Texture2D<float4> keys, uint2 texel, uint axis) { return keys.Load(int3(texel, 0))[axis]; }`,
};

const SIGNATURES = {
  glsl: "float pixelSample(highp sampler2D keys, uvec2 pixel, uint index, uint dimension, uint seed)",
  wgsl: "fn pixelSample(keys: texture_2d<f32>, pixel: vec2u, index: u32, dimension: u32, seed: u32) -> f32",
  hlsl: "float pixelSample(Texture2D<float4> keys, uint2 pixel, uint index, uint dimension, uint seed)",
};

const functions = (signature: string): string => `uint psHash(uint value) {
  uint bits = value + 0x9e3779b9u;
  bits = (bits ^ (bits >> 16u)) * 0x7feb352du;
  bits = (bits ^ (bits >> 15u)) * 0x846ca68bu;
  return bits ^ (bits >> 16u);
}
uint psOwen(uint value, uint seed) {
  uint bits = psReverse(value);
  bits ^= bits * 0x3d20adeau;
  bits = (bits + seed) * ((seed >> 16u) | 1u);
  bits ^= bits * 0x05526c56u;
  return psReverse(bits ^ (bits * 0x53a22864u));
}
${signature} {
  uint pair = dimension >> 1u;
  uint axis = dimension & 1u;
  uint shift = psHash(seed);
  uint jitter = psHash(pixel.x + psHash(pixel.y + psHash(pair + shift)));
  uint key = psHash(jitter + axis);
  uint stored = uint(255.0 * psKey(keys, (pixel + pair * UINT2(${PAIR_STEP.join("u, ")}u) + UINT2(shift, shift >> 16u)) % ${SIZE}u, axis) + 0.5);
  if (pair < ${KEYED_PAIRS}u) { key = (stored << 24u) | (key >> 8u); }
  uint inRun = uint(pair < 4u) * (index & 63u);
  uint bits = psOwen(index ^ inRun, jitter) ^ psOwen(0u, jitter);
  for (uint bit = 0u; (inRun >> bit) != 0u; bit++) { bits ^= ((inRun >> bit) & 1u) * PS_COLUMNS[6u * pair + bit]; }
  uint mask = 0xffffu * axis;
  for (uint run = 16u; run > 0u; run >>= 1u) { bits ^= (bits >> run) & mask; mask ^= mask << (run >> 1u); }
  uint scramble = (1u - axis) * ${AXIS_SEEDS[0]}u + axis * ${AXIS_SEEDS[1]}u;
  return float(psOwen(psReverse(bits) ^ key, scramble) >> 8u) / 16777216.0;
}
`;

/**
 * The source of `pixelSample(keys, pixel, index, dimension, seed)`, which gives the values of `createPixelSampler` on a
 * GPU. `keys` is the texture from `pixelSampler`.
 *
 * @example
 * const source = pixelSamplerShader("wgsl");
 */
export function pixelSamplerShader(language: "glsl" | "wgsl" | "hlsl"): string {
  if (!Object.hasOwn(PRELUDES, language)) throw new InputError("The shader's language must be glsl, wgsl or hlsl.");
  const source = functions(SIGNATURES[language]).replaceAll(
    "UINT2",
    { glsl: "uvec2", wgsl: "vec2u", hlsl: "uint2" }[language],
  );
  const head =
    "// Blue noise: pixelSample gives one dimension of a pixel's sample, in [0, 1), from the texture of keys.";
  return [head, PRELUDES[language], language === "wgsl" ? asWgsl(source) : source].join("\n");
}

function asWgsl(source: string): string {
  return source
    .replace(/^uint (\w+\(.*\))/gm, "fn $1 -> u32")
    .replace(/uint (\w+) =/g, "var $1 =")
    .replace(/uint (\w+)/g, "$1: u32")
    .replaceAll("uint(", "u32(")
    .replaceAll("float(", "f32(");
}
