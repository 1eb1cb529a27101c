// The page gets only these descriptions, from the build. The worker runs what they describe.

import { framesOptions, loadCatalogue, noiseOptions, readingOptionsFor, type Entry } from "@bluenoise/catalogue";
import { describeOptions, type OptionInfo, type OptionSchemas } from "@bluenoise/core";
import { INPUT, type Tool } from "./tool.js";

function describe(entry: Entry): Tool {
  const { name, summary, examples, sample } = entry;
  const tool = entry.kind === "tool" ? entry : undefined;
  const showsInput = tool?.gives === "analysis";
  const input: OptionInfo[] = tool
    ? [{ name: INPUT, form: "image", help: `${tool.input.help}. You can also drop it on the page`, required: false }]
    : [];
  const schemas = showsInput
    ? { ...noiseOptions, ...framesOptions }
    : { ...entry.options, ...readingOptionsFor(entry.options) };
  const own = describeOptions(schemas as OptionSchemas);
  return {
    name,
    summary,
    options: [...input, ...own.filter(({ form, hints }) => form !== "code" || hints?.file)],
    example: { ...examples?.[0].options },
    needsFile: Boolean(tool && !sample),
    sample: sample && { name: sample.name, command: sample.command },
    showsInput,
  };
}

export const descriptions = (await loadCatalogue()).map(describe);
