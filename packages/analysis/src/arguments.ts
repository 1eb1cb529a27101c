import { InputError } from "@bluenoise/core";

export function checkAnalysis(analysis: unknown): void {
  const { kind, figures, curves } = (analysis ?? {}) as Record<string, unknown>;
  if (!["mask", "points", "progressive"].includes(kind as string) || !figures || !curves)
    throw new InputError("An analysis must be what analyzeMask, analyzePoints or analyzeProgressive gives.");
}

export function checkAnalyses(analyses: readonly unknown[]): void {
  if (!Array.isArray(analyses)) throw new InputError("The analyses must be a list, even of one.");
  analyses.forEach(checkAnalysis);
}

export function checkNamedAnalyses(all: readonly { name: string; analysis: unknown }[]): void {
  if (!Array.isArray(all) || !all.every((each) => typeof each?.name === "string"))
    throw new InputError("The analyses must be a list of { name, analysis }.");
  checkAnalyses(all.map(({ analysis }) => analysis));
}
