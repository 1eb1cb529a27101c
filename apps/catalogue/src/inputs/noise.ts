import {
  createDomain,
  InputError,
  option,
  optionToText,
  quantize,
  withHints,
  type ParsedOptions,
  type QuantizeOptions,
  type ToolInput,
} from "@bluenoise/core";
import type { DecodedFile } from "@bluenoise/core/files";
import type { DecodedPoints } from "@bluenoise/core/formats";
import { ON_UNREAD } from "@bluenoise/internal/reading-hooks";
import type { PointsFromFile } from "../left-out.js";
import { columnsOptions } from "./columns.js";
import { verticesInstead, type AppFile, type ReadBeside } from "./mesh-vertices.js";

const isOneOrEach =
  <Value>(test: (value: unknown) => boolean) =>
  (value: unknown): value is Value | Value[] =>
    Array.isArray(value) ? value.length > 0 && value.every(test) : test(value);

/** None has a default, since what is not given comes from the file. */
export const noiseOptions = withHints(
  {
    as: option.choice("What the file is, where its content misleads", ["mask", "points", "progressive"], {
      default: undefined,
    }),
    ...columnsOptions,
    size: option.checked("The domain of points from a file that has none", {
      isValid: isOneOrEach<number>((length) => Number.isFinite(length) && Number(length) > 0),
      form: "size",
      expected: "a finite number above 0, or one for each axis",
    }),
    origin: option.numbers("The area's corner of least x and y", { default: undefined }),
    wrap: option.checked("Whether the edges join, so that the points tile", {
      isValid: isOneOrEach<boolean>((flag) => typeof flag === "boolean"),
      form: "wrap",
      expected: "true or false, or one for each axis",
    }),
  },
  {
    as: { label: "Read it as", advanced: true },
    size: { label: "Domain", advanced: true, unless: { as: ["mask"] } },
    origin: { advanced: true, unless: { as: ["mask"] } },
    wrap: { label: "Tiles", advanced: true, unless: { as: ["mask"] } },
  },
);

type Options = ParsedOptions<typeof noiseOptions>;

/** `assumption` says in words what of the points' domain is still a guess. */
export type Noise = DecodedFile & { assumption?: string };

/** A mask or a point set in any format, ours or anyone's. */
export async function readNoise(
  bytes: Uint8Array,
  options: Options,
  onMessage: (message: string) => void,
  readBeside?: ReadBeside,
): Promise<Noise> {
  const { decodeFile } = await import("@bluenoise/core/files");
  const { as, columns } = options;
  const unread: Pick<PointsFromFile, "unreadColumns"> = {};
  const reading = { columns, onMessage, [ON_UNREAD]: (names: string[]) => (unread.unreadColumns = names) };
  let file: DecodedFile;
  try {
    file = decodeFile(bytes, as, reading);
  } catch (error) {
    if (as === "mask") throw error;
    file = { kind: "points", points: await verticesInstead(error, bytes, { columns, onMessage, readBeside }) };
  }
  if (file.kind === "mask" && options.columns)
    throw new InputError("This is a mask, which has no `columns`.", "columns");
  return file.kind === "mask" ? file : { kind: file.kind, ...withDomain({ ...file.points, ...unread }, options) };
}

/** How a mask's file stores its values. It has no distribution if they are not spread as a mask's are. */
export function storageOf({ texture, values }: DecodedFile & { kind: "mask" }): QuantizeOptions {
  const depth = values.BYTES_PER_ELEMENT === 2 ? 16 : 8;
  const holdsValues = values.BYTES_PER_ELEMENT <= 2;
  const distribution = (["uniform", "triangular"] as const).find(
    (distribution) =>
      !holdsValues || quantize(texture, { depth, distribution }).every((value, i) => value === values[i]),
  );
  return { depth, distribution };
}

export const noiseInput: ToolInput<Noise & { name: string }, typeof noiseOptions> = {
  name: "file",
  help: "An image, .npy, .raw, KTX2, JSON or a table of points",
  options: noiseOptions,
  async read({ name, bytes, readBeside }: AppFile, options, warn) {
    const noise = await readNoise(bytes, options, warn, readBeside);
    if (noise.assumption) warn(noise.assumption);
    return { ...noise, name };
  },
};

export function withDomain(
  { isDomainAssumed, ...points }: DecodedPoints,
  { size: givenSize, origin: givenOrigin, wrap }: Pick<Options, "size" | "origin" | "wrap">,
): { points: PointsFromFile; assumption?: string } {
  const own = points.domain;
  // One number is a square, or a cube for points in 3D.
  const size = typeof givenSize === "number" ? own.size.map(() => givenSize) : (givenSize ?? own.size);
  if (size.length !== own.size.length) {
    throw new InputError(`\`size\` has ${size.length} axes, and the points have ${own.size.length}.`, "size");
  }
  const origin = givenOrigin ?? (givenSize && isDomainAssumed ? 0 : own.origin);
  const domain = createDomain({ size, origin, wrap: wrap ?? own.wrap });
  const guesses = [
    !givenSize && `\`size\` ${optionToText("size", size)}`,
    !givenSize && givenOrigin === undefined && own.origin.some(Boolean) && `\`origin\` ${own.origin.join(",")}`,
    wrap === undefined && "that it tiles (else give `noWrap`)",
  ].filter(Boolean);
  const assumption =
    isDomainAssumed && guesses.length > 0 ? `The file has no domain; assuming ${guesses.join(" and ")}.` : undefined;
  return { points: { ...points, domain }, assumption };
}
