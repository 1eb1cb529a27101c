import { defineTool } from "@bluenoise/core";
import { thin, thinOptions } from "@bluenoise/thin";
import type { Entry } from "../entry.js";
import { cloudInput } from "../inputs/cloud.js";
import { sampleRecords, sampleScan } from "../inputs/sample-clouds.js";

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
};
