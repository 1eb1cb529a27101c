import { badOption } from "@bluenoise/internal/errors";
import { concat, utf8 } from "@bluenoise/internal/bytes";
import type { Texture, VectorTexture } from "../../results.js";
import { encodeValues, type TextureEncodeOptions, type ValueFile, type ValueFormat } from "./format.js";

/** What the formats that spell out each value have in common. */
export const TEXT_CAPACITY = { axes: 4, layeredAxes: 4, values: 2 ** 24 };

const VALUES_PER_LINE = 16;
/** The least that the WGSL specification lets a compiler take in an array's constructor. */
const MOST_IN_WGSL = 2047;

export const c: ValueFormat = {
  ...TEXT_CAPACITY,
  label: "C source",
  writeValues(file) {
    const name = identifier(file.name);
    const macro = name.toUpperCase();
    const sizes = axesOf(file).map(({ size, length }) => `#define ${macro}_${size} ${length}\n`);
    const type = `uint${8 * file.values.BYTES_PER_ELEMENT}_t`;
    return concat([
      utf8(`${heading(file)}${includeGuard(macro)}#include <stdint.h>\n\n`),
      utf8(`${sizes.join("")}\nstatic const ${type} ${name}_values[${file.values.length}] = {\n`),
      listValues(file.values, ""),
      utf8("};\n\n#endif\n"),
    ]);
  },
};

export const glsl: ValueFormat = {
  ...TEXT_CAPACITY,
  label: "GLSL source",
  writeValues(file) {
    const { name, length, parameters, index, levels } = lookUp(file);
    return concat([
      utf8(`${heading(file)}const highp uint ${name}_values[${length}] = uint[${length}](\n`),
      listValues(file.values, "u"),
      utf8(
        `);\n\n${LOOK_UP_COMMENT}highp float ${name}_at(${parameters.map((p) => `highp uint ${p}`).join(", ")}) {\n`,
      ),
      utf8(`  return (float(${name}_values[${index}]) + 0.5) / ${levels}.0;\n}\n`),
    ]);
  },
};

export const wgsl: ValueFormat = {
  ...TEXT_CAPACITY,
  label: "WGSL source",
  writeValues(file) {
    const { name, length, parameters, index, levels } = lookUp(file);
    return concat([
      utf8(`${heading(file)}const ${name}_values = array<u32, ${length}>(\n`),
      listValues(file.values, ""),
      utf8(`);\n\n${LOOK_UP_COMMENT}fn ${name}_at(${parameters.map((p) => `${p}: u32`).join(", ")}) -> f32 {\n`),
      utf8(`  return (f32(${name}_values[${index}]) + 0.5) / ${levels}.0;\n}\n`),
    ]);
  },
};

/** A header with `<name>_values` and a macro for each size. */
export function encodeTextureC(texture: Texture | VectorTexture, options: TextureEncodeOptions = {}): Uint8Array {
  return encodeValues(c, texture, options);
}

/** `<name>_values` and a function `<name>_at` that tiles, for GLSL ES 3.00, GLSL 1.30 and later. */
export function encodeTextureGlsl(texture: Texture | VectorTexture, options: TextureEncodeOptions = {}): Uint8Array {
  return encodeValues(glsl, texture, options);
}

/** `<name>_values` and a function `<name>_at` that tiles. */
export function encodeTextureWgsl(texture: Texture | VectorTexture, options: TextureEncodeOptions = {}): Uint8Array {
  return encodeValues(wgsl, texture, options);
}

/** A warning for an array that is longer than WGSL guarantees. */
export function wgslNote(length: number): string | undefined {
  if (length <= MOST_IN_WGSL) return undefined;
  return `The array has ${length} elements, and WGSL guarantees only ${MOST_IN_WGSL}; for more, use a buffer or a texture.`;
}

/** The start of a C header, which must end in `#endif`. */
export function includeGuard(macro: string): string {
  return `#ifndef ${macro}_INCLUDED\n#define ${macro}_INCLUDED\n\n`;
}

export function listValues(values: ValueFile["values"], suffix: string): Uint8Array {
  const lines: string[] = [];
  for (let at = 0; at < values.length; at += VALUES_PER_LINE) {
    lines.push(`  ${values.subarray(at, at + VALUES_PER_LINE).join(`${suffix}, `)}${suffix}`);
  }
  return utf8(`${lines.join(",\n")}\n`);
}

/** Every use adds a suffix, so no name can be a keyword. */
export function identifier(name = ""): string {
  if (typeof name !== "string") throw badOption("name", "text", name);
  const words = name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .match(/[A-Za-z0-9]+/g);
  if (!words) return "blue_noise";
  return [...(/^(\d|(web)?gl$)/i.test(words[0]) ? ["noise"] : []), ...words].join("_").slice(0, 200).replace(/_$/, "");
}

/** From the axis that varies fastest to the slowest. */
function axesOf({ shape, channels, layers }: ValueFile): { coordinate: string; size: string; length: number }[] {
  const sizes = ["WIDTH", "HEIGHT", "DEPTH", "DURATION"];
  return [
    { coordinate: "channel", size: "CHANNELS", length: channels },
    ...shape.map((length, axis) => ({ coordinate: "xyzw"[axis], size: sizes[axis], length })),
    { coordinate: "layer", size: "LAYERS", length: layers },
  ];
}

function heading({ shape, channels, layers, record }: ValueFile): string {
  return (
    `// Blue noise: ${shape.join("x")}, ${channels} channel(s), ${layers} layer(s). ` +
    `The channel varies fastest, then x, and the layer slowest.\n// ${record}\n`
  );
}

const LOOK_UP_COMMENT = "// A value between 0 and 1. Every argument wraps round.\n";

function lookUp(file: ValueFile): {
  name: string;
  length: number;
  parameters: string[];
  index: string;
  levels: number;
} {
  const axes = axesOf(file).filter(({ coordinate, length }) => coordinate.length === 1 || length > 1);
  const names = axes.map(({ coordinate }) => coordinate);
  return {
    name: identifier(file.name),
    length: file.values.length,
    parameters: names[0] === "channel" ? [...names.slice(1), "channel"] : names,
    index: axes.reduceRight(
      (slower, { coordinate, length }) => `${coordinate} % ${length}u${slower && ` + ${length}u * (${slower})`}`,
      "",
    ),
    levels: 1 << (8 * file.values.BYTES_PER_ELEMENT),
  };
}
