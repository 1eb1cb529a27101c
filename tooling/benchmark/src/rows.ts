// The kinds of row that several tables have.

import { analyzeDither } from "@bluenoise/analysis";
import type { ImageInput } from "@bluenoise/core/kit";
import { bestOf, inSeconds, type Row } from "./measure.js";

export type Job = () => unknown;

export function row(job: string, time: number, figure: string): Row {
  return { job, measured: inSeconds(time), figure };
}

/** All contenders write the same file, and `figure` measures it after each. */
export function contenderRows(job: string, contenders: Record<string, Job | undefined>, figure: () => string): Row[] {
  return Object.entries(contenders).map(([name, run]) => ({
    job: `${job}: ${name}`,
    measured: run ? inSeconds(bestOf(3, run)[0]) : "",
    figure: run ? figure() : "not installed",
  }));
}

/** `blurs` are in pixels. */
export function ditherError(dithered: ImageInput, original: ImageInput, blurs = ["0.7", "1", "2"]): string {
  const { error } = analyzeDither(dithered, original).figures;
  return `error ${blurs.map((blur) => error[blur as keyof typeof error].toFixed(2)).join(" / ")}`;
}
