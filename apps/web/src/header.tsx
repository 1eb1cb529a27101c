import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { hrefOfJob, JOBS, type Job } from "./jobs.js";

/** With a `current` job, it lists them all. */
export function Header({ current }: { current?: Job }): VNode {
  const nav = useRef<HTMLElement>(null);
  useEffect(() => {
    const link = nav.current?.querySelector<HTMLElement>("[aria-current]");
    if (link) nav.current?.scrollTo(link.offsetLeft - (nav.current.clientWidth - link.clientWidth) / 2, 0);
  }, [current]);
  return (
    <header>
      <a class="brand" href="#" aria-label="bluenoise, the first screen">
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d="M3 4h0M10 2h0M8 8h0M14 9h0M3 12h0M10 14h0" />
        </svg>
        <span>bluenoise</span>
      </a>
      {current && (
        <nav aria-label="Jobs" ref={nav}>
          {JOBS.map((job) => (
            <a href={hrefOfJob(job)} title={job.title} aria-current={job === current ? "page" : undefined}>
              {job.short}
            </a>
          ))}
        </nav>
      )}
      <a class="to-manual" href="manual/README.html">
        Manual
      </a>
    </header>
  );
}
