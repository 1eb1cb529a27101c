import { InputError, option, withHints, type ToolInput } from "@bluenoise/core";
import type { DecodedPoints } from "@bluenoise/core/formats";
import { ON_TABLE, ON_UNREAD, type CopyRows } from "@bluenoise/internal/reading-hooks";
import type { PointsFromFile } from "../left-out.js";
import { columnsOptions } from "./columns.js";
import { verticesInstead, type AppFile } from "./mesh-vertices.js";
import { noiseOptions, withDomain } from "./noise.js";

const { size, origin, wrap } = noiseOptions;
const verbatim = option.flag("Write a table's header and kept rows exactly as they are in the file", {
  default: false,
});
export const cloudOptions = withHints(
  { verbatim, ...columnsOptions, size, origin, wrap },
  {
    verbatim: { label: "Keep rows as they are" },
    size: { label: "Domain", advanced: true },
    origin: { advanced: true },
    wrap: { label: "Tiles", advanced: true },
  },
);

/** Points with every column that their file has. They do not tile unless the file or `wrap` says so. */
export const cloudInput: ToolInput<PointsFromFile & { copyRows?: CopyRows }, typeof cloudOptions> = {
  name: "points",
  help: "A PLY, .xyz, .npy, CSV, JSON or GeoJSON file, or a mesh for its vertices",
  options: cloudOptions,
  async read({ bytes, readBeside }: AppFile, { columns, verbatim, ...domain }, onMessage) {
    const { decodePoints } = await import("@bluenoise/core/files");
    const found: { unreadColumns?: string[]; copyRows?: CopyRows } = {};
    const hooks = {
      [ON_UNREAD]: (names: string[]) => (found.unreadColumns = names),
      [ON_TABLE]: verbatim ? (copyRows: CopyRows) => (found.copyRows = copyRows) : undefined,
    };
    let decoded: DecodedPoints;
    try {
      decoded = decodePoints(bytes, { columns, attributes: true, onMessage, ...hooks });
    } catch (error) {
      decoded = await verticesInstead(error, bytes, { columns, onMessage, readBeside });
    }
    if (verbatim && !found.copyRows)
      throw new InputError(
        "`verbatim` copies the rows of a table, and this file is no table; leave it out.",
        "verbatim",
      );
    const wraps = domain.wrap ?? (decoded.isDomainAssumed ? false : undefined);
    const { points, assumption } = withDomain(decoded, { ...domain, wrap: wraps });
    // A guessed domain changes no distance unless it wraps.
    if (assumption && points.domain.wrap.includes(true)) onMessage(assumption);
    return { ...points, ...found };
  },
};
