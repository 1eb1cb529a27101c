import { likelyTools, linkOfTool } from "../jobs.js";
import type { Dropped, Visit } from "../link.js";
import { Runner } from "../runner.js";
import { MAX_FILE_BYTES } from "../tool.js";

/** `field` is the option whose field the files fell on. */
type Take = (dropped: Dropped, field?: string) => void | Promise<void>;

const sorter = new Runner("kindOf");
let take: Take;
let arriving = Promise.resolve();

/** Takes over the files that are chosen in a field, or dropped anywhere on the window. */
export function onDrop(taker: Take): void {
  take = taker;
  window.ondragover = (event) => event.preventDefault();
  window.ondrop = (event) => {
    event.preventDefault();
    const field = (event.target as Element).closest?.("[data-takes]")?.getAttribute("data-takes") ?? undefined;
    receive([...(event.dataTransfer?.files ?? [])], field);
  };
}

/** Files are taken in the order in which they came, however long each takes to read. */
export function receive(originals: File[], field?: string): void {
  if (originals.length === 0) return;
  const copies = Promise.all(originals.map((file) => copyOf(file).catch(() => file)));
  arriving = arriving.catch(reportError).then(async () => {
    const files = await copies;
    await take({ files, kind: field ? "other" : await sorter.run(files).catch(() => "other") }, field);
  });
}

/** A browser can no longer read a file once that is saved again or renamed. */
async function copyOf(file: File): Promise<File> {
  return file.size > MAX_FILE_BYTES ? file : new File([await file.arrayBuffer()], file.name);
}

/** Opens a tool with the files. The default is the likeliest. */
export function visitWith(dropped: Dropped, tool = likelyTools(dropped.kind)[0]): Visit {
  return { link: linkOfTool(tool), dropped };
}
