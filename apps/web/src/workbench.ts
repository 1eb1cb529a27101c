import { pointCount, type Image, type Plane } from "@bluenoise/core";
import { byId, withLabels } from "./dom.js";
import { showExports } from "./export/exports.js";
import { showFigures, showFiguresNote } from "./figures.js";
import { showError } from "./form/form.js";
import { Runner } from "./runner.js";
import type { State } from "./state.js";
import { INPUT, toolNamed } from "./tools.js";
import { pointView, type PointView } from "./views/points.js";
import { resultView } from "./views/result.js";
import type { Made, News, Request } from "./worker/protocol.js";

/** Larger results are not measured unasked: it would take long, and much memory. */
const MOST_ANALYSED = 2 ** 22;
const [maker, analyst] = [new Runner("make"), new Runner("analyze")];

export function cancel(status = ""): void {
  maker.cancel();
  analyst.cancel();
  showStatus(status, false);
}

export function clearResult(): void {
  for (const id of ["view", "exports", "figures"]) byId(id).replaceChildren();
}

function showStatus(text: string, isBusy: boolean): void {
  byId("status").textContent = text;
  byId("progress").hidden = byId("cancel").hidden = !isBusy;
  byId("result").ariaBusy = String(isBusy);
}

/** Makes what the request asks for, and shows it. Whatever was under way is dropped. */
export async function make(request: Request, state: State): Promise<void> {
  cancel();
  showStatus("Working…", true);
  const start = performance.now();
  const heard = { errors: [] as number[], messages: [] as string[], target: undefined as News["target"] };
  const analyze = (result: Made["result"], plane?: Plane, before?: Image): void => {
    const size =
      result.kind === "texture"
        ? result.ranks.length / result.channels / result.layers
        : result.kind === "image"
          ? result.width * result.height
          : result.kind === "vectors"
            ? result.data.length / result.channels
            : result.coordinates.length;
    if (size > MOST_ANALYSED) return showFiguresNote("This is too large to measure here; use bluenoise analyze.");
    analyst.run({ result, before, plane, target: heard.target }).then(
      (figures) => showFigures(figures, heard.errors),
      ({ message }) => showFiguresNote(message),
    );
  };

  let live: PointView | undefined;
  const onNews = ({ fraction, error, points, message, target }: News): void => {
    if (fraction !== undefined) byId<HTMLProgressElement>("progress").value = fraction;
    if (error !== undefined) heard.errors.push(error);
    if (message) heard.messages.push(withLabels(message));
    if (message) showStatus(`Working… ${heard.messages.join(" ")}`, true);
    heard.target ??= target;
    if (!points) return;
    if (live) live.update(points);
    else {
      byId("exports").replaceChildren();
      byId("view").replaceChildren((live = pointView(points, state)).node);
    }
    if (heard.target && !analyst.isBusy) analyze(points);
  };

  try {
    const made = await maker.run(request, onNews);
    const { result } = made;
    analyst.cancel();
    if (!live) showFiguresNote(made.after ? "" : "Measuring…");
    byId("view").replaceChildren(
      resultView(made, state, (plane) => analyze(result, plane, made.before ?? made.density)),
    );
    showExports(made, request, state);
    const hasBackend = toolNamed(request.tool).options.some(({ name }) => name === "backend");
    const backend =
      hasBackend && !heard.messages.some((message) => message.includes("gpu.js")) ? ["Backend: the CPU."] : [];
    const file = request.files.get(INPUT)?.name;
    const time = `${file ? `${file}: ` : ""}${described(result)} in ${Math.round(performance.now() - start)} ms.`;
    showStatus([time, ...backend, ...heard.messages].join(" "), false);
  } catch (error) {
    const { message, option } = error as { message: string; option?: string };
    showStatus(byId("view").firstChild ? "Showing the last result, as the options need mending." : "", false);
    showError(message, option);
  }
}

function described(result: Made["result"]): string {
  if (result.kind === "points") return `${pointCount(result).toLocaleString("en")} points`;
  return result.kind === "image" ? `${result.width} × ${result.height} pixels` : `${result.shape.join(" × ")} texels`;
}
