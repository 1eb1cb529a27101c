import type { VNode } from "preact";
import { likelyTools, placeOf } from "../jobs.js";
import type { Visit } from "../link.js";
import type { Page } from "../page.js";
import { visitWith } from "./drop.js";

/** The page has guessed at the job for a dropped file, so this offers the others. */
export function OtherUses({ page, open }: { page: Page; open(visit: Visit): void }): VNode | null {
  const { arrived } = page;
  const others = arrived ? likelyTools(arrived.kind).filter((tool) => tool !== page.tool.name) : [];
  if (!arrived || others.length === 0) return null;
  return (
    <div class="other-uses" role="group" aria-label="Other uses of the file">
      <span>Other jobs for this file:</span>
      {others.map((tool) => (
        <button type="button" onClick={() => open(visitWith(arrived, tool))}>
          {placeOf(tool).way.title}
        </button>
      ))}
    </div>
  );
}
