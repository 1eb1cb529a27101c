import { likelyTools, linkOfTool } from "../jobs.js";
import type { Dropped, Visit } from "../link.js";
import { kindOf } from "./kinds.js";

/** Takes over the files that are dropped anywhere on the window. `field` is the option whose field they fell on. */
export function onDrop(take: (dropped: Dropped, field?: string) => void): void {
  window.ondragover = (event) => event.preventDefault();
  window.ondrop = async (event) => {
    event.preventDefault();
    const files = [...(event.dataTransfer?.files ?? [])];
    const field = (event.target as Element).closest?.("[data-takes]")?.getAttribute("data-takes") ?? undefined;
    if (files.length > 0) take({ files, kind: await kindOf(files) }, field);
  };
}

/** Opens a tool with the files. The default is the likeliest. */
export function visitWith(dropped: Dropped, tool = likelyTools(dropped.kind)[0]): Visit {
  return { link: linkOfTool(tool), dropped };
}
