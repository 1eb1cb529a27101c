import type { Analysis, SummaryRow } from "@bluenoise/analysis";
import type { NamedAnalysis } from "@bluenoise/analysis/report";
import { InputError, option, parseOptions, type ParsedOptions } from "@bluenoise/core";
import type { Command } from "commander";
import { addDomainFlags, withDomainFlags } from "../domain-flags.js";
import { addFlags, readFlags } from "../flags.js";
import { inFile, readInput } from "../input.js";
import { progressBar, warn } from "../messages.js";
import { addOutputFlags, checkDestination, destinationOf, writeFiles, type Destination } from "../output.js";
import { kindOptions } from "./convert.js";

const FORMATS = ["html", "svg", "png", "csv"] as const;
const MAX_SIDE_BY_SIDE = 16;

const options = {
  ...kindOptions,
  average: option.flag("Average the files, in place of comparing them", { default: false }),
  json: option.flag("Print every figure as JSON", { default: false }),
  channel: option.number("The channel of a mask to measure", { integer: true, min: 0, max: 3, default: 0 }),
  layer: option.number("The layer of an array to measure", { integer: true, min: 0, default: 0 }),
};

export function addAnalyzeCommand(program: Command): void {
  const command = program
    .command("analyze")
    .alias("analyse")
    .description("Measure masks, point sets and progressive images, ours or anyone's")
    .argument("<files...>", "Images, .npy, .raw, KTX2, JSON or tables of points")
    .addHelpText("after", "\nA .csv holds the radial spectrum, as frequency,power.");
  addFlags(command, options, "Options:");
  addDomainFlags(command);
  addOutputFlags(command, ".html, .svg, .png or .csv");
  command.action(async (paths: string[], { output, format }: { output?: string; format?: string }) => {
    const flags = parseOptions(options, await readFlags(command, options));
    const destination = output === undefined && format === undefined ? undefined : destinationOf(command, FORMATS);
    if (destination) checkReport(destination, flags.average ? 1 : paths.length, flags.json);

    const { averageAnalyses, summarize } = await import("@bluenoise/analysis");
    let all: NamedAnalysis[] = [];
    for (const path of paths) all.push({ name: path, analysis: await analyzeFile(command, path, flags) });
    if (flags.average)
      all = [{ name: `mean of ${paths.length}`, analysis: averageAnalyses(all.map(({ analysis }) => analysis)) }];

    if (destination?.path !== "-") {
      const records = all.map(({ name, analysis: { kind, verdict, figures, curves } }) => ({
        file: name,
        kind,
        verdict,
        ...figures,
        curves,
      }));
      const table = (): string =>
        tableText(
          all.map(({ name }) => name),
          summarize(all.map(({ analysis }) => analysis)),
        );
      process.stdout.write(`${flags.json ? JSON.stringify(records.length > 1 ? records : records[0]) : table()}\n`);
    }
    if (destination) {
      const bytes = await reportBytes(all, destination.format);
      await writeFiles(
        destination,
        [{ suffix: "", bytes }],
        destination.format === "csv" ? "the radial spectrum" : "the report",
      );
    }
  });
}

function checkReport(destination: Destination, columns: number, isJson: boolean): void {
  checkDestination(destination);
  if (destination.path === "-" && isJson)
    throw new InputError("--json and -o - both want standard output; name a file.");
  const most = destination.format === "csv" ? 1 : MAX_SIDE_BY_SIDE;
  if (columns > most)
    throw new InputError(`A .${destination.format} report takes ${most} file(s), not ${columns}; add --average.`);
}

async function analyzeFile(
  command: Command,
  path: string,
  { as, channel, layer }: ParsedOptions<typeof options>,
): Promise<Analysis> {
  const { analyzeMask, analyzePoints, analyzeProgressive } = await import("@bluenoise/analysis");
  const { decodeFile } = await import("@bluenoise/core/files");
  const file = await readInput(path, (bytes) => decodeFile(bytes, as));
  const run = { onProgress: progressBar("analyze") };
  if (file.kind === "mask")
    return inFile(path, () => analyzeMask(file.texture, { values: file.values, channel, layer }, run));
  const { points, assumption } = await withDomainFlags(command, file.points);
  if (assumption) warn(`${path}: ${assumption}`);
  return inFile(path, () => (file.kind === "points" ? analyzePoints(points, run) : analyzeProgressive(points, run)));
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
    if (curve.length === 0) throw new InputError(`${all[0].name} has no spectrum to write; only 2D points have one.`);
    return (await import("@bluenoise/core/formats")).encodeSpectrumCsv(curve);
  }
  const { reportHtml, reportSvg } = await import("@bluenoise/analysis/report");
  if (format === "png") return (await import("../rasterize.js")).rasterize(reportSvg(all));
  return new TextEncoder().encode(format === "html" ? reportHtml(all) : reportSvg(all));
}
