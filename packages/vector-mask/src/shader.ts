import { InputError, type OptionsInput } from "@bluenoise/core";
import { CHANNELS_OF } from "@bluenoise/internal/vector-values";
import { rotationsFor, SQUARE_STEP } from "./frames.js";
import { checkedOptions, type options } from "./options.js";

type Language = "glsl" | "wgsl" | "hlsl";

/** Each frame adds three vectors to a constant array, and shaders have little room for those. */
const MAX_FRAMES = 256;

const FROM_DISK = "V3 s = V3(2.0 * sqrt(max(1.0 - dot(v, v), 0.0)) * v, 1.0 - 2.0 * dot(v, v));";

/**
 * For each kind: the statements that take the `stored` value to `s` on the sphere, and the expression that takes the
 * rotated `t` back. They are the maps of sphere.ts and concentric.ts.
 * V2 and V3 stand for the language's vector types.
 */
const MAPS = {
  sphere: ["V3 s = normalize(2.0 * stored - 1.0);", "t"],
  hemisphere: [
    "V3 v = normalize(2.0 * stored - 1.0);\n  V3 s = V3(v.xy * 2.0 * sqrt(max(v.z, 0.0) / (1.0 + v.z)), 2.0 * v.z - 1.0);",
    "V3(t.xy * 0.5 * sqrt((3.0 + t.z) / max(1.0 + t.z, 1e-12)), 0.5 + 0.5 * t.z)",
  ],
  cosine: [
    "V3 v = normalize(2.0 * stored - 1.0);\n  V3 s = 2.0 * v.z * v - V3(0.0, 0.0, 1.0);",
    "normalize(t + V3(0.0, 0.0, 1.0))",
  ],
  disk: [`V2 v = 2.0 * stored - 1.0;\n  ${FROM_DISK}`, "normalize(t + V3(0.0, 0.0, 1.0)).xy"],
  concentric: [
    `V2 q = 2.0 * stored - 1.0;
  V2 r = max(abs(q), max(abs(q.yx), V2(1e-12, 1e-12)));
  V2 v = sign(q) * r * normalize(sin(0.78539816 * (1.0 + (abs(q) - abs(q.yx)) / r)));
  ${FROM_DISK}`,
    "0.5 + 0.5 * sign(t.xy) * sqrt(max(0.5 - 0.5 * t.z, 0.0)) * min(atan2(abs(t.xy), abs(t.yx) + 1e-12) / 0.78539816, V2(1.0, 1.0))",
  ],
};

/**
 * The source of `vectorFrame(stored, frame)`, which turns a texel of the first frame into that of any other. So a shader
 * needs only the one mask. It returns a unit vector, a place in the disk round 0, or a place in the unit square.
 *
 * @example
 * const source = frameShader({ values: "cosine", frames: 32 }, "wgsl");
 */
export function frameShader(input: OptionsInput<typeof options>, language: Language): string {
  const { values, method, frames } = checkedOptions(input);
  const map = method === "concentric" ? method : values;
  if (!["glsl", "wgsl", "hlsl"].includes(language))
    throw new InputError("The shader's language must be glsl, wgsl or hlsl.");
  if (frames > MAX_FRAMES && map !== "square")
    throw new InputError(`A shader takes up to ${MAX_FRAMES} \`frames\`, not ${frames}.`, "frames");
  const [table, body] =
    map === "square"
      ? [[], shiftSource(frames, language)]
      : [[tableSource(frames, language)], rotationSource(map, frames)];
  const type = `V${CHANNELS_OF[values]}`;
  const isWgsl = language === "wgsl";
  const source = [
    `// Blue noise: ${frames} frame(s) of "${values}" values, from the first frame's texel, which is between 0 and 1.`,
    ...table,
    isWgsl
      ? `fn vectorFrame(stored: ${type}, frame: u32) -> ${type} {`
      : `${type} vectorFrame(${type} stored, uint frame) {`,
    `  ${isWgsl ? body.replace(/V\d (\w) =/g, "let $1 =") : body}\n}\n`,
  ].join("\n");
  const named = language === "glsl" ? source.replaceAll("atan2", "atan") : source;
  return named.replace(/\bV(\d)\b/g, { glsl: "vec$1", wgsl: "vec$1f", hlsl: "float$1" }[language]);
}

function shiftSource(frames: number, language: Language): string {
  const fract = language === "hlsl" ? "frac" : "fract";
  const float = language === "wgsl" ? "f32" : "float";
  return `return ${fract}(stored + ${float}(frame % ${frames}u) * V2(${SQUARE_STEP.join(", ")}));`;
}

function rotationSource(values: keyof typeof MAPS, frames: number): string {
  const [toSphere, fromSphere] = MAPS[values];
  const products = [0, 1, 2].map((row) => `dot(VECTOR_TURNS[3u * (frame % ${frames}u) + ${row}u], s)`);
  return `${toSphere}\n  V3 t = V3(\n    ${products.join(",\n    ")});\n  return ${fromSphere};`;
}

/** Declares the rows of all frames' matrices as one array. */
function tableSource(frames: number, language: Language): string {
  const vector = (row: Float64Array): string => `V3(${Array.from(row, (value) => value.toFixed(7)).join(", ")})`;
  const rows = rotationsFor(frames).flatMap((matrix) => [0, 3, 6].map((at) => vector(matrix.subarray(at, at + 3))));
  const [open, close] = {
    glsl: [`const V3 VECTOR_TURNS[${rows.length}] = V3[${rows.length}](`, ");"],
    wgsl: [`var<private> VECTOR_TURNS: array<V3, ${rows.length}> = array<V3, ${rows.length}>(`, ");"],
    hlsl: [`static const V3 VECTOR_TURNS[${rows.length}] = {`, "};"],
  }[language];
  return `${open}\n  ${rows.join(",\n  ")}\n${close}\n`;
}
