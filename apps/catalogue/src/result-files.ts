// A tool's result as a file. The encoders load when they are needed.

import type { NamedAnalysis } from "@bluenoise/analysis/report";
import { InputError, type ImageResult, type RunOptions } from "@bluenoise/core";
import type { AnyPointFormat, ImageFormat, PointSourceFormat } from "@bluenoise/core/files";
import type { DotOptions } from "@bluenoise/core/formats";
import { formatNamed, formatsFor, type PaletteFormat } from "./file-formats.js";
import { leftOutNote, type PointsFromFile } from "./left-out.js";
import { unitNote } from "./look.js";
import { driverNote } from "./tools/drivers.js";

export type ImageFileFormat = ImageFormat | PaletteFormat;
export type PointFileFormat = AnyPointFormat | PointSourceFormat;

export const reportFormats = ["html", "svg", "csv"] as const;
export type ReportFormat = (typeof reportFormats)[number];

interface Writing extends Pick<RunOptions, "onMessage"> {
  /** What the identifiers in source code start with. */
  name?: string;
}

export function isPaletteFormat(format: string): format is PaletteFormat {
  return formatNamed(format).holds.includes("palette");
}

export async function imageFileOf(image: ImageResult, format: ImageFileFormat, writing: Writing): Promise<Uint8Array> {
  if (!isPaletteFormat(format)) {
    const file = (await import("@bluenoise/core/files")).encodeImage(image, format, writing);
    const note = driverNote(image, format);
    if (note) writing.onMessage?.(note);
    return file;
  }
  if (!image.palette) throw new InputError(`A .${format} file holds a palette, so give \`colours\` or \`palette\`.`);
  const colours = image.palette.colours.map((colour) => [colour >> 16, (colour >> 8) & 255, colour & 255]);
  return (await import("@bluenoise/dither")).encodePalette(colours, format);
}

/** The file in chunks. A `look` that the user gave wins over the points' own. */
export async function pointFileOf(
  points: PointsFromFile,
  format: PointFileFormat,
  { name, onMessage, look }: Writing & { look: DotOptions },
): Promise<Iterable<Uint8Array>> {
  if (points.verbatim) {
    if (/^(csv|txt|psa)$/.test(format) || !formatsFor("points", "drawing").includes(format)) return [points.verbatim];
    throw new InputError(
      `\`verbatim\` writes the table as it is, and not as .${format}; leave it out to convert.`,
      "verbatim",
    );
  }
  const chunks = (await import("@bluenoise/core/files")).encodePoints(points, format, {
    name,
    onMessage,
    ...points.look,
    ...look,
  });
  for (const note of [leftOutNote(points, format), unitNote(look)]) if (note) onMessage?.(note);
  return chunks;
}

/** A .csv holds the radial spectrum of the first. */
export async function reportFileOf(all: NamedAnalysis[], format: ReportFormat): Promise<Uint8Array> {
  if (format === "csv") {
    const curve = (await import("@bluenoise/analysis")).radialSpectrum(all[0].analysis);
    if (curve.length === 0)
      throw new InputError(`${all[0].name} has no spectrum to write; only 2D and 3D points have one.`);
    return (await import("@bluenoise/core/formats")).encodeSpectrumCsv(curve);
  }
  const { reportHtml, reportSvg } = await import("@bluenoise/analysis/report");
  return new TextEncoder().encode(format === "html" ? reportHtml(all) : reportSvg(all));
}
