import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Page } from "../page.js";
import { INPUT } from "../tool.js";
import { buttonsFor } from "../views/view-controls.js";
import type { Control } from "./controls.js";

/** Takes an option's file by a click or a drop, and lists what it has. `isAlone`: the option has no other control. */
export function FileZone({
  info: { name, hints },
  label,
  marks,
  page,
  isAlone,
}: Control & { page: Page; isAlone: boolean }): VNode {
  const [isHovered, setHovered] = useState(false);
  const { tool, files } = page;
  const isInput = name === INPUT;
  const isCompared = isInput && tool.showsInput;
  const file = files.get(name);
  const names = !file ? [] : isCompared ? page.inputNames : [file.name];
  const samples = tool.samples.map((sample) => sample.name);
  const prompt = isCompared
    ? file
      ? "Add files to compare"
      : "Choose files"
    : file
      ? "Choose another"
      : isAlone
        ? "Choose a file"
        : "Or choose a file";
  // Without a file, an option that has nothing else would be an error.
  const remove = (index: number): void =>
    isCompared ? page.remove(index) : page.edit(name, name === page.mainFile ? (hints?.examples?.[0] ?? "") : "");
  return (
    <>
      {names.length > 0 && (
        <ul class="files">
          {names.map((each, index) => (
            <li>
              <span>{each}</span>
              <button type="button" aria-label={`Remove ${each}`} onClick={() => remove(index)}>
                ×
              </button>
            </li>
          ))}
        </ul>
      )}
      <label
        class={`zone${isInput && !file ? " large" : ""}${isHovered ? " hovered" : ""}`}
        onDragEnter={() => setHovered(true)}
        onDragLeave={() => setHovered(false)}
        onDrop={() => setHovered(false)}
      >
        <input
          {...(isAlone && marks)}
          type="file"
          aria-label={isAlone ? label : `${label} from a file`}
          multiple={isCompared || name === "mesh"}
          onChange={({ currentTarget }) => {
            const chosen = [...(currentTarget.files ?? [])];
            currentTarget.value = "";
            if (chosen.length > 0) page.take(chosen, name);
          }}
        />
        <span>
          <b>{prompt}</b>, or drop {isCompared ? "them" : "it"} here
        </span>
      </label>
      {isInput && !file && samples.length > 1 && !isCompared && (
        <div class="row samples" role="group" aria-label="Samples">
          Or try
          <span class="segments">{buttonsFor(samples, page.request.sample, (sample) => page.set({ sample }))}</span>
        </div>
      )}
    </>
  );
}
