// The plugins and verbs. The worker runs them; the page gets only their descriptions, from the build.

import { bestCandidatePlugin } from "@bluenoise/best-candidate";
import { createRegistry, describeOptions, type OptionInfo, type OptionSchemas } from "@bluenoise/core";
import { ditherOptions } from "@bluenoise/dither";
import { poissonDiskPlugin } from "@bluenoise/poisson-disk";
import { progressivePlugin } from "@bluenoise/progressive";
import { spectrumMatchingPlugin, stippleOptions } from "@bluenoise/spectrum-matching";
import { voidAndClusterPlugin } from "@bluenoise/void-and-cluster";
import { INPUT, type Tool } from "./tool.js";

export const registry = createRegistry([
  voidAndClusterPlugin,
  poissonDiskPlugin,
  bestCandidatePlugin,
  progressivePlugin,
  spectrumMatchingPlugin,
]);

const EXAMPLES: Partial<Record<string, Tool["example"]>> = {
  "void-and-cluster": { size: "128" },
  "poisson-disk": { size: "200", radius: "4" },
};

function toolOf(name: string, summary: string, schemas: OptionSchemas, inputHelp?: string): Tool {
  const input: OptionInfo[] = inputHelp
    ? [{ name: INPUT, form: "image", help: `${inputHelp}. You can also drop it on the page`, required: false }]
    : [];
  return {
    name,
    summary,
    options: [...input, ...describeOptions(schemas).filter(({ form }) => form !== "code")],
    example: EXAMPLES[name] ?? {},
  };
}

export const catalogue = [
  ...registry.list().map(({ name, summary, options }) => toolOf(name, summary, options)),
  toolOf(
    "dither",
    "Reduces a picture to a few levels or to a palette",
    ditherOptions,
    "A PNG, JPEG, PGM or PPM picture",
  ),
  toolOf("stipple", "Draws a picture in dots", stippleOptions, "A PNG, JPEG, PGM or PPM picture"),
  toolOf(
    "analyze",
    "Measures any mask, point set or progressive image",
    {},
    "An image, .npy, .raw, KTX2, JSON or a table of points",
  ),
];
