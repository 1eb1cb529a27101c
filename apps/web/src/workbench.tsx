import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { DownloadBar, FileOptions } from "./export/download.js";
import { Form } from "./form/form.js";
import { Header } from "./header.js";
import { hrefOfWay, JOBS, manualHref, placeOf } from "./jobs.js";
import type { Visit } from "./link.js";
import { Page } from "./page.js";
import { Quality } from "./quality.js";
import { Status } from "./status.js";
import { tools } from "./tools.js";
import { ResultView } from "./views/result.js";
import { Work } from "./work.js";

/** One tool: its options in a panel that scrolls, and its result on a stage that stays in sight. */
export function Workbench({ visit, open }: { visit: Visit; open(visit: Visit): void }): VNode {
  const [, setRenders] = useState(0);
  const refresh = (): void => setRenders((count) => count + 1);
  const [page, work] = useMemo(() => [Page.open(visit), new Work(refresh)] as const, [visit]);
  const { tool } = page;
  const { job, way } = placeOf(tool.name) ?? {};
  const title = job?.title ?? tool.name;

  useLayoutEffect(() => {
    document.title = `${title} · bluenoise`;
    page.onChange = ({ remakes, isTyping }) => (remakes ? work.make(page.request, isTyping) : refresh());
    page.write();
    work.make(page.request);
    return () => {
      page.close();
      work.cancel();
    };
  }, [page]);

  useEffect(() => {
    window.ondrop = (event) => {
      event.preventDefault();
      const dropped = [...(event.dataTransfer?.files ?? [])];
      const option = (event.target as Element).closest?.("[data-takes]")?.getAttribute("data-takes") ?? page.mainFile;
      if (dropped.length === 0) return;
      if (option) page.take(dropped, option);
      else open({ link: `tool=${tools.find(({ showsInput }) => showsInput)?.name}`, dropped });
    };
  }, [page]);

  const quality = <Quality page={page} work={work} open={open} />;
  return (
    <div class={tool.showsInput ? "workbench reporting" : "workbench"}>
      <Header current={job ?? JOBS[0]} />
      <main key={page}>
        <section id="result" class={`stage ${work.status}`} aria-label="Result" aria-busy={work.status === "working"}>
          <ResultView page={page} work={work} />
          <div class="stage-foot">
            <Status page={page} work={work} />
            <DownloadBar page={page} work={work} />
          </div>
        </section>
        <div class="panel">
          <h1>{title}</h1>
          {job && job.ways.length > 1 && (
            <nav class="segments" aria-label="Ways to do it">
              {job.ways.map((each) => (
                <a href={hrefOfWay(each)} aria-current={each === way ? "page" : undefined}>
                  {each.label}
                </a>
              ))}
            </nav>
          )}
          <p class="about">
            {way?.about ?? `${tool.summary}.`}{" "}
            {way && (
              <a href={manualHref(way.manual)} target="_blank">
                Read the manual
              </a>
            )}
          </p>
          <Form page={page} work={work} afterBasics={tool.showsInput && quality} />
          <FileOptions page={page} work={work} />
          {!tool.showsInput && quality}
        </div>
      </main>
    </div>
  );
}
