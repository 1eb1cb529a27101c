// The code that is shown for a texture, which depends on how its file is written.

import type { Shown } from "../work.js";
import type { FileSettings } from "../worker/protocol.js";

/** The library call, and for a texture also the one that writes its files. */
export function callFor({ code, result, request }: Shown, settings?: FileSettings): string | undefined {
  if (!code || !settings || !("shape" in result) || request.described.showsInput) return code;
  const { name, format, frames, shifts, values } = settings;
  if (format.startsWith("function.")) return code;
  const texture = frames > 1 ? `animate(result, ${frames}, "${shifts}")` : "result";
  const options = Object.entries({ ...values, name }).filter(([, value]) => value && value !== "uniform");
  const members = options.map(([key, value]) => `${key}: ${JSON.stringify(value)}`).join(", ");
  const imports = `{ ${frames > 1 ? "animate, " : ""}encodeTextureFiles, `;
  return `${code.replace("{ ", imports)}\nconst files = [...encodeTextureFiles(${texture}, "${format}", { ${members} })];`;
}

/** GLSL that reads a mask's file, for the formats that are loaded as textures. */
export function shaderFor({ result }: Shown, { format, frames, values }: FileSettings): string | undefined {
  if (result.kind !== "texture" || !["png", "pgm", "ktx2", "dds", "bin"].includes(format)) return undefined;
  const [width, height = 1, ...depths] = result.shape;
  const layers = depths.reduce((count, length) => count * length, result.layers * frames);
  const type = layers === 1 || values.atlas ? "2D" : layers === depths[0] ? "3D" : "2DArray";
  const index = layers === frames ? "frame" : "layer";
  // A picture holds one layer, and KTX2 and DDS hold one volume or many layers.
  const isSplit = /^p/.test(format) ? type !== "2D" : format !== "bin" && type === "2DArray" && depths.length > 0;
  const second = format === "png" && !values.pad ? "a, since a PNG holds two channels as grey and alpha" : "g";
  const texel =
    layers === 1
      ? "pixel % size"
      : values.atlas
        ? `pixel % size + size * ivec2(${index} % columns, ${index} / columns)`
        : `ivec3(pixel % size, ${index})`;
  const levels = 2 ** (values.depth ?? 8);
  return [
    `// Load ${isSplit ? "the files in order," : "the file"} without sRGB, filtering or mipmaps.`,
    `uniform highp sampler${type} mask;\n`,
    `// Between 0 and 1, in ${["r", `r and ${second}`, "r, g and b", "r, g, b and a"][result.channels - 1]}.`,
    `vec4 blueNoise(ivec2 pixel${layers > 1 ? `, int ${index}` : ""}) {`,
    `  ivec2 size = ivec2(${width}, ${height});`,
    ...(layers > 1 ? [`  ${index} %= ${layers};`] : []),
    ...(layers > 1 && values.atlas ? ["  int columns = textureSize(mask, 0).x / size.x;"] : []),
    `  vec4 stored = texelFetch(mask, ${texel}, 0);`,
    `  return (stored * ${levels - 1}.0 + 0.5) / ${levels}.0;\n}`,
  ].join("\n");
}
