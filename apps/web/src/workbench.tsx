import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { DownloadBar, FileOptions } from "./export/download.js";
import { onDrop, visitWith } from "./files/drop.js";
import { OtherUses } from "./files/other-uses.js";
import { Form } from "./form/form.js";
import { Header } from "./header.js";
import { linkOfTool, placeOf } from "./jobs.js";
import type { Visit } from "./link.js";
import { Page } from "./page.js";
import { Quality } from "./quality.js";
import { Status } from "./status.js";
import { Undo, undoByKey } from "./undo.js";
import { ResultView } from "./views/result.js";
import { keyOf, Work } from "./work.js";

/** One tool: its options in a panel that scrolls, and its result on a stage that stays in sight. */
export function Workbench({ visit, open }: { visit: Visit; open(visit: Visit): void }): VNode {
  const [, setRenders] = useState(0);
  const refresh = (): void => setRenders((count) => count + 1);
  const page = useMemo(() => Page.open(visit), [visit]);
  // It outlasts undo and redo, so that the last result stays in sight while the next is made.
  const work = useMemo(() => new Work(refresh), [page.tool]);
  const { tool } = page;
  const { job, way } = placeOf(tool.name);

  useLayoutEffect(() => {
    document.title = `${way.title} · bluenoise`;
    page.onChange = ({ remakes, isTyping }) => (remakes ? work.make(page.request, isTyping) : refresh());
    work.onSuited = (texts) => page.suit(texts);
    // Undoing a file option leaves the result as it is.
    if (work.status !== "done" || keyOf(work.shown?.request) !== keyOf(page.request)) work.make(page.request);
    window.onkeydown = undoByKey;
    onDrop(async (dropped, field) => {
      const option = field ?? (await page.optionFor(dropped));
      if (option) page.take(dropped.files, option, !field);
      else open(visitWith(dropped));
    });
  }, [page]);
  useLayoutEffect(() => () => work.cancel(), [work]);

  const quality = <Quality page={page} work={work} open={open} />;
  return (
    <div class={tool.showsInput ? "workbench reporting" : "workbench"}>
      <Header current={job} />
      <main key={tool.name}>
        <section id="result" class={`stage ${work.status}`} aria-label="Result" aria-busy={work.status === "working"}>
          <OtherUses page={page} open={open} />
          <ResultView page={page} work={work} />
          <div class="stage-foot">
            <Status page={page} work={work} />
            <DownloadBar page={page} work={work} />
          </div>
        </section>
        <div class="panel">
          <div class="title">
            <h1>{way.title}</h1>
            <Undo />
          </div>
          {job.ways.length > 1 && (
            <nav class="segments" aria-label="Ways to do it">
              {job.ways.map((each) => (
                <a href={`#${linkOfTool(each.tool)}`} aria-current={each === way ? "page" : undefined}>
                  {each.label}
                </a>
              ))}
            </nav>
          )}
          <p class="about">
            {way.about}{" "}
            {way.manual && (
              <a href={way.manual} target="_blank">
                Read the manual
              </a>
            )}
          </p>
          <Form page={page} work={work} afterGroups={tool.showsInput && quality} />
          <FileOptions page={page} work={work} />
          {!tool.showsInput && quality}
        </div>
      </main>
    </div>
  );
}
