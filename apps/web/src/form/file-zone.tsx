import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { receive } from "../files/drop.js";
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
  const names = !file ? [] : isCompared ? [file, ...page.more].map((each) => each.name) : [file.name];
  const samples = tool.samples.map((sample) => sample.name);
  const [first, further] = isCompared
    ? ["Choose files", "Add files to compare"]
    : [isAlone ? "Choose a file" : "Or choose a file", "Choose another"];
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
      {name === "mesh" && file && page.more.length > 0 && (
        <p class="help">With {page.more.map((each) => each.name).join(", ")}</p>
      )}
      <label
        class={isHovered ? "zone hovered" : "zone"}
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
            receive([...(currentTarget.files ?? [])], name);
            currentTarget.value = "";
          }}
        />
        <span>
          <b>{file ? further : first}</b>, or drop {isCompared ? "them" : "it"} here
        </span>
      </label>
      {isInput && !file && samples.length > 1 && !isCompared && (
        <div class="row samples" role="group" aria-label="Samples">
          <small>Or try</small>
          <span class="segments">{buttonsFor(samples, page.request.sample, (sample) => page.set({ sample }))}</span>
        </div>
      )}
    </>
  );
}
