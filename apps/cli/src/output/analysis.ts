import type { DitherAnalysis } from "@bluenoise/analysis";
import type { NamedAnalysis } from "@bluenoise/analysis/report";
import { reportFileOf, type AnalysisResult } from "@bluenoise/catalogue";
import { InputError, option, parseOptions } from "@bluenoise/core";
import { addFlags, readFlags } from "../flags/flags.js";
import { addOutputFlags, checkDestination, destinationOf, writeFiles, type Destination } from "./destination.js";
import { joinNumbered, type NamedFrames } from "./frames.js";
import type { Output } from "./output.js";
import { writeStandardOutput } from "./standard-output.js";
import { tableText, wrapped } from "./table-text.js";

const FORMATS = ["html", "svg", "png", "csv"] as const;
const MAX_SIDE_BY_SIDE = 16;
const MAX_QUICK_TEXELS = 2 ** 21;

const options = {
  average: option.flag("Average the files, in place of comparing them", { default: false }),
  json: option.flag("Print every figure as JSON", { default: false }),
};

/** Prints the figures side by side, and writes a report where one is asked for. */
export const analysisOutput: Output<AnalysisResult> = {
  takesSeveral: "always",
  addFlags(command) {
    addFlags(command, options);
    addOutputFlags(command, FORMATS);
    command.addHelpText("after", "\nA .csv holds the radial spectrum, as frequency,power.");
  },
  async write(command, jobs) {
    const { output, format } = command.opts<{ output?: string; format?: string }>();
    const { average, json } = parseOptions(options, await readFlags(command, options));
    const destination = output === undefined && format === undefined ? undefined : destinationOf(command, FORMATS);
    if (destination) checkReport(destination, average ? 1 : jobs.length, json);

    const { analyzeFrames, averageAnalyses, explainVerdict, summarize, summarizeDither, summarizeFrames } =
      await import("@bluenoise/analysis");
    let all: NamedAnalysis[] = [];
    const pictures: DitherAnalysis[] = [];
    const animations: NamedFrames[] = [];
    for (const { path, make } of jobs) {
      const { analysis, frames } = await make();
      // Beside a mask's own figures, those of its frames are given where that is quick.
      if (frames && (!analysis || (!average && frames.data.length / frames.channels <= MAX_QUICK_TEXELS)))
        animations.push({ name: path, frames });
      if (analysis && analysis.kind !== "dither") all.push({ name: path, analysis });
      else if (destination || average)
        throw new InputError(
          "The figures of frames, and of `against`, are printed; they take neither -o nor `average`.",
        );
      else if (analysis) pictures.push(analysis);
    }
    const overTime = joinNumbered(animations).map(({ name, frames }) => ({ name, analysis: analyzeFrames(frames) }));
    const analyses = (): NamedAnalysis["analysis"][] => all.map(({ analysis }) => analysis);
    if (average) all = [{ name: `mean of ${jobs.length}`, analysis: averageAnalyses(analyses()) }];

    const dithered = pictures.map((analysis, at) => ({ name: jobs[at].path, analysis }));
    const tables = [
      all.length > 0 && tableText(namesOf(all), summarize(analyses())),
      dithered.length > 0 && tableText(namesOf(dithered), summarizeDither(pictures)),
      overTime.length > 0 && tableText(namesOf(overTime), summarizeFrames(overTime.map(({ analysis }) => analysis))),
      ...all.map(({ name, analysis }) =>
        wrapped(`${all.length > 1 ? `${name}: ` : ""}${explainVerdict(analysis)}`.replace(/\p{Cc}/gu, " ")),
      ),
    ];
    if (destination?.path !== "-")
      await writeStandardOutput(
        `${json ? jsonText(all, [...dithered, ...overTime]) : tables.filter(Boolean).join("\n\n")}\n`,
      );
    if (destination) {
      const bytes = await reportBytes(all, destination.format);
      const summary = destination.format === "csv" ? "the radial spectrum" : "the report";
      await writeFiles(destination, [{ suffix: "", bytes }], summary);
    }
  },
};

const namesOf = (files: { name: string }[]): string[] => files.map(({ name }) => name);

function checkReport(destination: Destination, columns: number, isJson: boolean): void {
  checkDestination(destination);
  if (destination.path === "-" && isJson)
    throw new InputError("--json and -o - both want standard output; name a file.");
  const most = destination.format === "csv" ? 1 : MAX_SIDE_BY_SIDE;
  if (columns > most)
    throw new InputError(`A .${destination.format} report takes ${most} file(s), not ${columns}; add --average.`);
}

/** A record for each file. The figures of a mask's frames join its own. */
function jsonText(
  all: NamedAnalysis[],
  others: { name: string; analysis: { kind: string; figures: object } }[],
): string {
  const records: object[] = all.map(({ name, analysis }) => {
    const { kind, verdict, figures, curves } = analysis;
    return {
      file: name,
      kind,
      verdict: analysis.kind === "mask" && analysis.isPicture ? "not a mask" : verdict,
      ...(analysis.kind !== "progressive" && { bands: analysis.bands }),
      ...(analysis.kind === "mask" && { colour: analysis.colour, judged: analysis.judged }),
      ...others.find((other) => other.name === name)?.analysis.figures,
      ...figures,
      curves,
    };
  });
  for (const { name, analysis } of others)
    if (!all.some((own) => own.name === name)) records.push({ file: name, kind: analysis.kind, ...analysis.figures });
  return JSON.stringify(records.length > 1 ? records : records[0]);
}

async function reportBytes(all: NamedAnalysis[], format: (typeof FORMATS)[number]): Promise<Uint8Array> {
  if (format !== "png") return reportFileOf(all, format);
  return (await import("./rasterize.js")).rasterize(new TextDecoder().decode(await reportFileOf(all, "svg")));
}
