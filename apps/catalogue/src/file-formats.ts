// What each file format is called and what it holds. It loads no codec, so the help and the page can read it too.
// Core keeps the reader and the writer of each under the same name.

import type { AnyPointFormat, AnyTextureFormat, ImageFormat, PointSourceFormat } from "@bluenoise/core/files";

export type PaletteFormat = "gpl" | "hex";

/** The formats that can hold each kind of content. A drawing is a picture of points, and a function makes frames. */
interface FormatOf {
  texture: AnyTextureFormat;
  vectors: AnyTextureFormat;
  function: "glsl" | "wgsl" | "hlsl";
  points: AnyPointFormat | PointSourceFormat;
  drawing: "svg" | "png";
  image: ImageFormat;
  palette: PaletteFormat;
}
type Content = keyof FormatOf;

export interface FileFormat {
  holds: Content[];
  /** Its extensions beside its name. */
  aliases?: string[];
  /** It would garble a terminal. */
  isBinary?: boolean;
  /** It stores a texture's ranks in 32 bits, so no depth or distribution applies. */
  storesRanks?: boolean;
  /** It stores the coordinates of points as 32-bit floats. */
  roundsPoints?: boolean;
  /** What it keeps of points beside their coordinates. */
  parts?: ("classes" | "spacing" | "surface")[];
  /** Which attributes of points it keeps. "bare" ones are numbers without a name, after three coordinates. */
  attributes?: "all" | "numeric" | "bare";
  /** For a format whose columns need distinct names: the names that it gives to this many coordinates. */
  axisNames?(axes: number): string;
}

const ALL_PARTS: FileFormat["parts"] = ["classes", "spacing", "surface"];

/** By extension, in the order in which the apps offer them. */
const FORMATS: Record<FormatOf[Content], FileFormat> = {
  csv: { holds: ["points"], parts: ALL_PARTS, attributes: "all", axisNames: (axes) => "xyz".slice(0, axes) },
  svg: { holds: ["drawing"] },
  png: { holds: ["texture", "vectors", "image", "drawing"], isBinary: true },
  ktx2: { holds: ["texture", "vectors"], isBinary: true },
  dds: { holds: ["texture", "vectors"], isBinary: true },
  bmp: { holds: ["image"], isBinary: true },
  bin: { holds: ["texture", "vectors", "image"], isBinary: true },
  json: { holds: ["texture", "points"], parts: ALL_PARTS, attributes: "all" },
  npy: {
    holds: ["texture", "vectors", "points"],
    isBinary: true,
    storesRanks: true,
    parts: ["spacing"],
    attributes: "bare",
  },
  raw: { holds: ["texture"], isBinary: true, storesRanks: true },
  pgm: { holds: ["texture"], isBinary: true },
  // Scanners and their programs call a text file of points .xyz.
  txt: { holds: ["points"], aliases: ["xyz"], parts: ["spacing"], attributes: "bare" },
  psa: { holds: ["points"] },
  geojson: { holds: ["points"], parts: ["classes", "spacing"], attributes: "all", axisNames: () => "" },
  // Its writer refuses spacings with an error, so they are never left out.
  ply: { holds: ["points"], isBinary: true, parts: ALL_PARTS, attributes: "numeric", axisNames: () => "xyz" },
  h: { holds: ["texture", "vectors", "image", "points"], roundsPoints: true },
  c: { holds: ["texture", "vectors"] },
  glsl: { holds: ["texture", "vectors", "function", "points"], roundsPoints: true },
  wgsl: { holds: ["texture", "vectors", "function", "points"], roundsPoints: true },
  hlsl: { holds: ["function", "points"], roundsPoints: true },
  gpl: { holds: ["palette"] },
  hex: { holds: ["palette"] },
};

/** A name that is not in the table, such as that of a report, holds nothing. */
export function formatNamed(name: string): FileFormat {
  return Object.hasOwn(FORMATS, name) ? FORMATS[name as FormatOf[Content]] : { holds: [] };
}

export function formatsFor<Kind extends Content>(...kinds: Kind[]): FormatOf[Kind][] {
  const names = Object.keys(FORMATS) as FormatOf[Kind][];
  return kinds.flatMap((kind) => names.filter((name) => formatNamed(name).holds.includes(kind)));
}
