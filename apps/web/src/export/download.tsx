import { formatNamed } from "@bluenoise/catalogue/file-formats";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Page } from "../page.js";
import { Runner } from "../runner.js";
import { Picker, Slider, Toggle } from "../views/view-controls.js";
import { withLabels } from "../words.js";
import type { Work } from "../work.js";
import type { Failure, Saved } from "../worker/protocol.js";
import { callFor, shaderFor } from "./code.js";
import { neededFiles } from "./command.js";
import { bitsFor, FRAMES, PAPERS, planFor, SHIFTS, spreadsFor, type Setting } from "./plan.js";
import { Snippet } from "./snippet.js";

const [encoder, supplier] = [new Runner("encode"), new Runner("supply")];

function nameOf(format: string): string {
  if (format === "html") return "Report";
  if (formatNamed(format).holds.includes("palette")) return `Palette, .${format}`;
  return format.startsWith("function.") ? `${format.split(".")[1].toUpperCase()} for the frames` : `.${format}`;
}

/** The Download button, and the command that writes the same file. Neither is offered for an outdated result. */
export function DownloadBar({ page, work }: { page: Page; work: Work }): VNode {
  const { shown, status } = work;
  const [isBusy, setBusy] = useState(false);
  const [note, setNote] = useState({ command: "", text: "" });
  const plan = planFor(page, work);
  const { command = "" } = plan ?? {};
  const save = async (making: Promise<Saved>): Promise<void> => {
    try {
      const { name, blob, notes = [] } = await making;
      const href = URL.createObjectURL(blob);
      Object.assign(document.createElement("a"), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      setNote({ command, text: notes.join(" ") });
    } catch (failure) {
      setNote({ command, text: (failure as Failure).message });
    }
  };
  const download = async (): Promise<void> => {
    if (!shown || !plan) return;
    setBusy(true);
    await save(encoder.run({ result: shown.result, request: plan.request, settings: plan.settings }));
    setBusy(false);
  };
  const isStale = status === "cancelled" || status === "failed";
  const needed = shown && plan && !isStale ? neededFiles(shown.request) : [];
  return (
    <>
      <div class="download">
        {plan && (
          <select
            aria-label="Format"
            value={plan.settings.format}
            onChange={({ currentTarget }) => page.set({ format: currentTarget.value })}
          >
            {plan.formats.map((format) => (
              <option value={format}>{nameOf(format)}</option>
            ))}
          </select>
        )}
        <button type="button" class="primary" disabled={!plan || status !== "done" || isBusy} onClick={download}>
          {isBusy ? "Encoding…" : "Download"}
        </button>
      </div>
      <p class="error wide" role="alert">
        {note.command === command && withLabels(note.text, page.tool)}
      </p>
      <div class="command wide">
        <Snippet id="command" what="command" text={isStale ? "" : command} />
        {needed.length > 0 && (
          <p class="help">
            It reads{" "}
            {needed.map((name) => (
              <button
                type="button"
                class="link"
                aria-label={`Save ${name}`}
                onClick={() => shown && save(supplier.run({ request: shown.request, name }))}
              >
                {name}
              </button>
            ))}
          </p>
        )}
      </div>
    </>
  );
}

/** How the file is written, and the code that gives the same result. */
export function FileOptions({ page, work }: { page: Page; work: Work }): VNode | null {
  const { shown, status } = work;
  if (!shown) return null;
  const { offered = [], settings } = planFor(page, work) ?? {};
  const controls: Record<Setting, VNode> = {
    bits: <Picker page={page} name="bits" label="Bits for each value" choices={bitsFor(shown.stored)} />,
    values: <Picker page={page} name="values" label="Spread of the values" choices={spreadsFor(shown.stored)} />,
    frames: <Slider page={page} name="frames" label="Frames of animation" range={FRAMES} />,
    shifts: <Picker page={page} name="shifts" label="Steps between frames" choices={SHIFTS} />,
    atlas: <Toggle page={page} name="atlas" label="All frames in one picture" />,
    "pad-to-rgba": <Toggle page={page} name="pad-to-rgba" label="Fill up to four channels" />,
    "y-up": <Toggle page={page} name="y-up" label="Draw with y going up" />,
    paper: <Picker page={page} name="paper" label="Paper for a plotter" choices={PAPERS} />,
    strokes: <Toggle page={page} name="strokes" label="Strokes for a pen" />,
    "dot-size": (
      <label class="control">
        Dot size
        <input
          type="text"
          placeholder="auto"
          value={page.text("dot-size")}
          onInput={({ currentTarget }) => page.set({ "dot-size": currentTarget.value })}
        />
      </label>
    ),
  };
  const codes = [
    ["shader", "A shader that reads the file", "GLSL", settings && shaderFor(shown, settings)],
    ["call", "The same in TypeScript", "TypeScript", callFor(shown, settings)],
  ] as const;
  return (
    <>
      {offered.length > 0 && (
        <details class="file-options">
          <summary>File options</summary>
          {offered.map((key) => controls[key])}
        </details>
      )}
      {codes.map(
        ([id, heading, what, text]) =>
          text &&
          (status === "done" || status === "working") && (
            <details key={id}>
              <summary>{heading}</summary>
              <Snippet {...{ id, what, text }} />
            </details>
          ),
      )}
    </>
  );
}
