import type { VNode } from "preact";
import { hrefOfJob, JOBS } from "./jobs.js";
import type { Job } from "./tool.js";

/** With a `current` job, it lists them all: in a row, or in a menu where the screen is narrow. */
export function Header({ current }: { current?: Job }): VNode {
  return (
    <header>
      <a class="brand" href="#" aria-label="bluenoise, the first screen">
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d="M3 4h0M10 2h0M8 8h0M14 9h0M3 12h0M10 14h0" />
        </svg>
        <span>bluenoise</span>
      </a>
      {current && (
        <nav aria-label="Jobs">
          {JOBS.map((job) => (
            <a href={hrefOfJob(job)} title={job.title} aria-current={job === current ? "page" : undefined}>
              {job.short}
            </a>
          ))}
        </nav>
      )}
      {current && (
        <select
          aria-label="Job"
          onChange={({ currentTarget }) => (location.hash = hrefOfJob(JOBS[currentTarget.selectedIndex]))}
        >
          {JOBS.map((job) => (
            <option selected={job === current}>{job.short}</option>
          ))}
        </select>
      )}
      <a class="to-manual" href="manual/README.html">
        Manual
      </a>
    </header>
  );
}
