import type { VNode } from "preact";
import { inputNames } from "./export/command.js";
import type { Page } from "./page.js";
import { INPUT } from "./tool.js";
import { counted, withLabels } from "./words.js";
import type { Shown, Work } from "./work.js";

/** What the stage shows, or why it is not what the form says. */
export function Status({ page, work }: { page: Page; work: Work }): VNode {
  const { status, shown, failure, fraction } = work;
  const earlier = shown ? " This is the earlier result." : "";
  const texts = {
    working: "Working…",
    cancelled: `Cancelled.${earlier}`,
    failed: earlier,
    done: shown && [described(shown, page), ...shown.messages].join(" "),
  };
  const alert = [page.notice, status === "failed" && failure?.message].filter(Boolean).join(" ");
  return (
    <div class="status">
      <div class="status-text" tabIndex={0}>
        <p id="alert" class="error" role="alert">
          {withLabels(alert, page.tool)}
        </p>
        <p id="status" role="status">
          <b>{withLabels(page.note, page.tool)}</b> {withLabels(texts[status] ?? "", page.tool)}
        </p>
      </div>
      {status === "working" && (
        <span class="while-slow">
          <progress aria-label="Progress" value={fraction} />
          <button type="button" onClick={() => work.cancel()}>
            Cancel
          </button>
        </span>
      )}
      {status === "cancelled" && (
        <button type="button" onClick={() => work.make(page.request)}>
          Run again
        </button>
      )}
    </div>
  );
}

function described({ result, request, milliseconds, threads, settled }: Shown, page: Page): string {
  const what =
    result.kind === "points"
      ? `${counted(result.coordinates.length / result.domain.size.length)} ${result.classes && !result.surface ? "objects" : "points"}`
      : `${(result.kind === "image" ? [result.width, result.height] : result.shape).join(" × ")} pixels`;
  const file = page.tool.showsInput ? inputNames(request)[request.shown] : request.files.get(INPUT)?.name;
  const means = settled?.backend ? "the GPU" : threads > 1 ? `${threads} threads` : "1 thread";
  return `${file ? `${file}: ` : ""}${what} in ${milliseconds} ms on ${means}.`;
}
