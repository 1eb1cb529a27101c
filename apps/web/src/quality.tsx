import type { VNode } from "preact";
import { analyzeCommand } from "./export/command.js";
import { Snippet } from "./export/snippet.js";
import { visitWith } from "./files/drop.js";
import { placeOf } from "./jobs.js";
import type { Visit } from "./link.js";
import type { Page } from "./page.js";
import { INPUT, manualHref } from "./tool.js";
import { tools } from "./tools.js";
import { Pixels } from "./views/pixels.js";
import { plotFigure } from "./views/plot.js";
import { withLabels } from "./words.js";
import type { Work } from "./work.js";
import type { Report } from "./worker/protocol.js";

const PLOTS_IN_SIGHT = 2;

/** The verdict first, and then the figures and plots behind it. */
export function Quality({ page, work, open }: { page: Page; work: Work; open(visit: Visit): void }): VNode | null {
  const { report, status, measured } = work;
  const isStale = status === "cancelled" || (status === "failed" && !page.tool.showsInput);
  if (isStale || (typeof report === "object" && report.verdicts.length === 0)) return null;
  const photo = [page.files.get(INPUT), ...page.more][
    typeof report === "object" ? report.verdicts.findIndex(({ isPicture }) => isPicture) : -1
  ];
  return (
    <section id="figures" aria-labelledby="quality">
      <h2 id="quality">How good is it?</h2>
      {typeof report !== "object" ? (
        <p class="help">{withLabels(report ?? "Measuring…", page.tool)}</p>
      ) : (
        <>
          {report.verdicts.map(({ name, text, isGood }) => (
            <p class={isGood ? "verdict good" : "verdict"}>
              {name && <b>{name}</b>}
              {text}
            </p>
          ))}
          {photo && (
            <p class="row">
              {tools
                .filter(({ takesPhoto }) => takesPhoto)
                .map(({ name }) => (
                  <button type="button" onClick={() => open(visitWith({ files: [photo], kind: "photo" }, name))}>
                    {placeOf(name).way.label} it instead
                  </button>
                ))}
            </p>
          )}
          {report.tables.length > 0 && <Figures report={report} />}
          {measured && <Snippet what="command that prints these figures" text={analyzeCommand(measured)} />}
        </>
      )}
    </section>
  );
}

function Figures({ report: { tables, footnote, plots, pictures } }: { report: Report }): VNode {
  return (
    <>
      {pictures.length > 0 && (
        <>
          <div class="thumbnails">
            {pictures.map(({ image, title }) => (
              <figure>
                <Pixels image={image} label={`Spectrum: ${title}`} />
                <figcaption>{title}</figcaption>
              </figure>
            ))}
          </div>
          <p class="help">In a spectrum, a dark middle means few clumps, and bright spots mean a pattern.</p>
        </>
      )}
      <div class="plots">{plots.slice(0, PLOTS_IN_SIGHT).map(plotFigure)}</div>
      {tables.map(({ names, rows }) => (
        <div class="scroll" tabIndex={0} role="group" aria-label="Figures">
          <table>
            <thead hidden={names.length < 2}>
              <tr>
                <td />
                {names.map((name) => (
                  <th scope="col">{name}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(({ label, values, hint }) => (
                <tr>
                  <th scope="row" class={label.startsWith(" ") ? "continued" : undefined}>
                    {label}
                    {hint && <small>{hint}</small>}
                  </th>
                  {values.map((value) => (
                    <td>{value}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      ))}
      <p class="help">
        {footnote}{" "}
        <a href={manualHref("analysis#figures")} target="_blank">
          What the figures mean
        </a>
      </p>
      {plots.length > PLOTS_IN_SIGHT && (
        <details>
          <summary>More plots</summary>
          <div class="plots">{plots.slice(PLOTS_IN_SIGHT).map(plotFigure)}</div>
        </details>
      )}
    </>
  );
}
