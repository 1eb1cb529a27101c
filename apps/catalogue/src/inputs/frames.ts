// A mask's file as frames: from its layers, its slices, or the tiles of an atlas.

import type { Frames } from "@bluenoise/analysis";
import { InputError, option, texelCount, textureFromValues, withHints, type ParsedOptions } from "@bluenoise/core";
import type { DecodedFile } from "@bluenoise/core/files";
import { VECTOR_VALUES } from "@bluenoise/internal/vector-values";

export const framesOptions = withHints(
  {
    values: option.choice(
      "What the pixels of an animated mask hold. Its frames may be one file, an atlas, or numbered files",
      ["scalar", ...VECTOR_VALUES],
      { default: undefined },
    ),
    frames: option.number("How many square frames an atlas has, where it is not ours and not a strip", {
      integer: true,
      min: 1,
      default: undefined,
    }),
  },
  { values: { advanced: true }, frames: { advanced: true } },
);

type Mask = DecodedFile & { kind: "mask" };

/** Nothing for a mask that is neither animated nor of vectors, as far as the file or the options say. */
export function framesOf(
  mask: Mask,
  options: ParsedOptions<typeof framesOptions>,
  warn: (message: string) => void,
): Frames | undefined {
  const { shape, channels, layers, source } = mask.texture;
  const [width, height = 1, slices = 1] = shape;
  const recorded = source?.generator === "vector-mask" ? (source.options.values as Frames["values"]) : undefined;
  const atlas = Array.isArray(source?.options.atlas) ? (source.options.atlas as number[]) : undefined;
  const isAsked = (options.values ?? options.frames ?? recorded ?? atlas) !== undefined;
  const mayBeVectors = channels > 1 && (layers > 1 || (shape.length === 3 && mask.values instanceof Float64Array));
  if (!isAsked && !mayBeVectors && !(layers > 1 && shape.length === 2)) return undefined;
  if (shape.length > 3 || (slices > 1 && layers > 1)) {
    if (isAsked) throw new InputError("Frames are 2D, and this has more axes.", "values");
    return undefined;
  }

  const most =
    mask.values.BYTES_PER_ELEMENT <= 2
      ? 256 ** mask.values.BYTES_PER_ELEMENT - 1
      : (mask.values as Float64Array).reduce((a, b) => Math.max(a, b));
  const data = Float32Array.from(mask.values).map((value) => (most > 1 ? (value + 0.5) / (most + 1) : value));
  const guess = options.values || recorded ? undefined : guessed(data, channels, most <= 1);
  if (guess) warn(`The values look like ${guess} ones, and are measured so; \`values\` names another kind.`);
  if (!isAsked && !guess && layers === 1) return undefined;
  const whole = {
    values: options.values ?? recorded ?? guess ?? "scalar",
    shape: [width, height],
    channels,
    layers: layers * slices,
    data,
  };
  if (whole.layers > 1) return whole;
  const long = Math.max(width, height) / Math.min(width, height);
  const strip = options.values && !recorded && Number.isInteger(long) && long > 2 ? long : 1;
  if (!atlas && !options.frames && strip > 1)
    warn(`It is taken for a strip of ${strip} frames; \`frames\` gives another number.`);
  return cut(whole, (!options.frames && atlas) || gridOf(width, height, options.frames ?? strip));
}

/** An atlas of ours as the frames or the volume that it was made from. Nothing for any other mask. */
export function outOfAtlas({ texture: { source } }: Mask, { shape, channels, layers, data }: Frames): Mask | undefined {
  if (!Array.isArray(source?.options.atlas)) return undefined;
  const depths: number[] = Array.isArray(source.options.size) ? source.options.size.slice(2) : [];
  const layout = { shape: [...shape, ...depths], channels, layers: layers / texelCount(depths) };
  return { kind: "mask", texture: textureFromValues(layout, data), values: Float64Array.from(data) };
}

function guessed(data: Float32Array, channels: number, isFloat: boolean): Frames["values"] | undefined {
  const count = Math.min(4096, data.length / channels);
  const vectors = Array.from({ length: count }, (_, at) =>
    [...data.subarray(at * channels, at * channels + Math.min(3, channels))].map((value) => 2 * value - 1),
  );
  if (channels === 2) {
    if (vectors.every((vector) => Math.hypot(...vector) < 1.02)) return "disk";
    return isFloat ? "square" : undefined;
  }
  if (channels < 3 || vectors.some((vector) => Math.abs(Math.hypot(...vector) - 1) > 0.03)) return undefined;
  const height = vectors.reduce((sum, [, , z]) => sum + z, 0) / count;
  // The mean of z is 0 over a sphere, 1/2 over a hemisphere, and 2/3 with cosine weights. The limits lie halfway between.
  if (height < 0.25) return "sphere";
  return height < 0.58 ? "hemisphere" : "cosine";
}

/** Columns, rows and count, for the largest square tiles of which there are enough. */
function gridOf(width: number, height: number, count: number): number[] {
  if (count === 1) return [1, 1, 1];
  for (let side = Math.min(width, height); side > 1; side--)
    if (width % side === 0 && height % side === 0 && (width / side) * (height / side) >= count)
      return [width / side, height / side, count];
  throw new InputError(`${width}x${height} cannot be cut into ${count} square \`frames\`.`, "frames");
}

function cut(atlas: Frames, [columns, rows, count]: number[]): Frames {
  const shape = [atlas.shape[0] / columns, atlas.shape[1] / rows];
  if (![...shape, count].every((value) => Number.isInteger(value) && value > 0) || count > columns * rows)
    throw new InputError("The atlas is not of the size that it records; give `frames`.", "frames");
  const length = shape[0] * atlas.channels;
  const data = new Float32Array(count * shape[1] * length);
  for (let line = 0; line < count * shape[1]; line++) {
    const frame = Math.floor(line / shape[1]);
    const start = ((Math.floor(frame / columns) * shape[1] + (line % shape[1])) * columns + (frame % columns)) * length;
    data.set(atlas.data.subarray(start, start + length), line * length);
  }
  return { ...atlas, shape, layers: count, data };
}
