// The jobs, and the link that opens each of their tools.

import type { FileKind } from "@bluenoise/catalogue/page";
import { unlessRefused } from "./files/kept.js";
import type { Saved } from "./link.js";
import type { Job, Way } from "./tool.js";

/** `jobs` from build-steps/catalogue.ts, which the build puts here as data. */
declare const CATALOGUE_JOBS: Job[];
export const JOBS = CATALOGUE_JOBS;

const places = JOBS.flatMap((job) => job.ways.map((way) => ({ job, way })));

export function placeOf(tool: string): { job: Job; way: Way } {
  return places.filter(({ way }) => way.tool === tool)[0];
}

/** The tools that suit a kind of file, with the likeliest first. */
export function likelyTools(kind: FileKind): string[] {
  const ranked = places.map(({ way }) => ({ tool: way.tool, rank: way.ranks?.[kind] ?? 0 })).filter(({ rank }) => rank);
  return ranked.sort((a, b) => a.rank - b.rank).map(({ tool }) => tool);
}

/** Each tool that has been open in this tab, as it was left. The last one used comes last. */
export const visited = new Map<string, Saved>();
const STORED = "bluenoise-visited";
void unlessRefused(() => {
  for (const [tool, saved] of JSON.parse(sessionStorage.getItem(STORED) ?? "[]")) visited.set(tool, saved);
});

export function remember(tool: string, saved: Saved): Saved {
  visited.delete(tool);
  visited.set(tool, saved);
  void unlessRefused(() => sessionStorage.setItem(STORED, JSON.stringify([...visited])));
  return saved;
}

/** The link of a tool as it was left, or else that of its example. */
export function linkOfTool(tool: string): string {
  return visited.get(tool)?.link ?? placeOf(tool).way.link;
}

export function hrefOfJob({ ways }: Job): string {
  const last = [...visited.keys()].findLast((tool) => ways.some((way) => way.tool === tool));
  return `#${linkOfTool(last ?? ways[0].tool)}`;
}
