import type { DitherAnalysis, SummaryRow } from "@bluenoise/analysis";
import type { NamedAnalysis } from "@bluenoise/analysis/report";
import type { AnalysisResult } from "@bluenoise/catalogue";
import { InputError, option, parseOptions } from "@bluenoise/core";
import { addFlags, readFlags } from "../flags/flags.js";
import { addOutputFlags, checkDestination, destinationOf, writeFiles, type Destination } from "./destination.js";
import type { Output } from "./output.js";

const FORMATS = ["html", "svg", "png", "csv"] as const;
const MAX_SIDE_BY_SIDE = 16;

const options = {
  average: option.flag("Average the files, in place of comparing them", { default: false }),
  json: option.flag("Print every figure as JSON", { default: false }),
};

/** Prints the figures side by side, and writes a report where one is asked for. */
export const analysisOutput: Output<AnalysisResult> = {
  takesSeveral: "always",
  addFlags(command) {
    addFlags(command, options);
    addOutputFlags(command, ".html, .svg, .png or .csv");
    command.addHelpText("after", "\nA .csv holds the radial spectrum, as frequency,power.");
  },
  async write(command, jobs) {
    const { output, format } = command.opts<{ output?: string; format?: string }>();
    const { average, json } = parseOptions(options, await readFlags(command, options));
    const destination = output === undefined && format === undefined ? undefined : destinationOf(command, FORMATS);
    if (destination) checkReport(destination, average ? 1 : jobs.length, json);

    const { averageAnalyses, summarize, summarizeDither } = await import("@bluenoise/analysis");
    let all: NamedAnalysis[] = [];
    const pictures: DitherAnalysis[] = [];
    for (const { path, make } of jobs) {
      const { analysis } = await make();
      if (analysis.kind !== "dither") all.push({ name: path, analysis });
      else if (destination || average)
        throw new InputError("`against` prints its figures, and takes neither -o nor `average`.");
      else pictures.push(analysis);
    }
    if (pictures.length > 0) {
      const records = pictures.map(({ kind, figures }, at) => ({ file: jobs[at].path, kind, ...figures }));
      process.stdout.write(
        `${
          json
            ? jsonOf(records)
            : tableText(
                records.map(({ file }) => file),
                summarizeDither(pictures),
              )
        }\n`,
      );
      return;
    }
    const analyses = (): NamedAnalysis["analysis"][] => all.map(({ analysis }) => analysis);
    if (average) all = [{ name: `mean of ${jobs.length}`, analysis: averageAnalyses(analyses()) }];

    if (destination?.path !== "-") {
      const names = all.map(({ name }) => name);
      process.stdout.write(`${json ? jsonText(all) : tableText(names, summarize(analyses()))}\n`);
    }
    if (destination) {
      const bytes = await reportBytes(all, destination.format);
      const summary = destination.format === "csv" ? "the radial spectrum" : "the report";
      await writeFiles(destination, [{ suffix: "", bytes }], summary);
    }
  },
};

function checkReport(destination: Destination, columns: number, isJson: boolean): void {
  checkDestination(destination);
  if (destination.path === "-" && isJson)
    throw new InputError("--json and -o - both want standard output; name a file.");
  const most = destination.format === "csv" ? 1 : MAX_SIDE_BY_SIDE;
  if (columns > most)
    throw new InputError(`A .${destination.format} report takes ${most} file(s), not ${columns}; add --average.`);
}

function jsonText(all: NamedAnalysis[]): string {
  const records = all.map(({ name, analysis: { kind, verdict, figures, curves } }) => {
    return { file: name, kind, verdict, ...figures, curves };
  });
  return jsonOf(records);
}

function jsonOf(records: object[]): string {
  return JSON.stringify(records.length > 1 ? records : records[0]);
}

function tableText(names: string[], rows: SummaryRow[]): string {
  const lines = [
    ["", ...names.map((name) => name.replace(/\p{Cc}/gu, " ")), ""],
    ...rows.map(({ label, values, hint }) => [label, ...values, hint]),
  ];
  const widths = lines[0].map((_, column) => Math.max(...lines.map((cells) => cells[column].length)));
  return lines
    .map((cells) =>
      cells
        .map((cell, column) => cell.padEnd(widths[column]))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

async function reportBytes(all: NamedAnalysis[], format: (typeof FORMATS)[number]): Promise<Uint8Array> {
  if (format === "csv") {
    const curve = (await import("@bluenoise/analysis")).radialSpectrum(all[0].analysis);
    if (curve.length === 0)
      throw new InputError(`${all[0].name} has no spectrum to write; only 2D and 3D points have one.`);
    return (await import("@bluenoise/core/formats")).encodeSpectrumCsv(curve);
  }
  const { reportHtml, reportSvg } = await import("@bluenoise/analysis/report");
  if (format === "png") return (await import("./rasterize.js")).rasterize(reportSvg(all));
  return new TextEncoder().encode(format === "html" ? reportHtml(all) : reportSvg(all));
}
