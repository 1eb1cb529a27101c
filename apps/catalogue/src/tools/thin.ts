import { defineTool, pointCount, type PointSet } from "@bluenoise/core";
import { thin, thinOptions } from "@bluenoise/thin";
import type { Entry } from "../entry.js";
import { cloudInput } from "../inputs/cloud.js";
import { sampleRecords, sampleScan } from "../inputs/sample-clouds.js";
import type { Suit, Texts } from "../page.js";

/** A table keeps its rows as they are, and a count that would keep every point is lowered. */
const suitCloud: Suit = async ({ name, texts, read }): Promise<Texts> => {
  const verbatim = /\.(csv|tsv|tab|txt)$/i.test(name) ? "true" : "";
  const count = texts.count ? pointCount((await read({ verbatim })) as PointSet) : Infinity;
  return count <= Number(texts.count) ? { verbatim, count: String(Math.ceil(count / 4)) } : { verbatim };
};

export const thinTool: Entry = {
  ...defineTool({
    name: "thin",
    summary: "Keep an evenly spread subset of a point cloud, or of places on a map",
    input: cloudInput,
    options: thinOptions,
    examples: [
      {
        about: "Records that lie at least 10 km apart, each row as it was",
        input: "records.csv",
        options: { radius: "10km", verbatim: "true" },
        output: "thinned.csv",
      },
      {
        about: "A scan, with its colours and normals",
        input: "scan.ply",
        options: { radius: "0.01" },
        output: "thinned.ply",
      },
    ],
    gives: "points",
    apply({ unreadColumns, copyRows, ...points }, options, run) {
      const kept = thin(points, options, run);
      return { ...kept, unreadColumns, ...(copyRows && { verbatim: copyRows(kept.indices) }) };
    },
  }),
  samples: [sampleScan, sampleRecords],
  call: "thinCloud",
  page: {
    card: "surface",
    title: "Thin a cloud",
    label: "Thin a cloud",
    about:
      "Keeps an even part of the points that you have: records on a map, each row as it was, or a scan with its colours.",
    example: "count=4000",
    groups: { "Your cloud": ["file", "verbatim"], "What to keep": ["count", "radius", "geographic", "seed"] },
    starters: [
      ["Few", "count=500", "Enough to place markers", "count=150"],
      ["Some", "count=4000", "Enough to see the shape", "count=700"],
      ["Many", "count=12000", "Enough for a viewer", "count=2000"],
    ],
    takes: { file: ["cloud", "table", "model", "other"] },
    ranks: { model: 2, cloud: 1, table: 2 },
    suits: { file: suitCloud },
  },
};
