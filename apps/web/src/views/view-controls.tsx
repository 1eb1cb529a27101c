// Controls for the parts of the view, which the link holds under their names.

import type { ComponentChildren, VNode } from "preact";
import type { Page } from "../page.js";
import type { Shown } from "../work.js";
import { WHOLE } from "./camera.js";

export interface ViewProps {
  page: Page;
  shown: Shown;
  /** What goes first in its toolbar. */
  lead?: VNode;
}

type Named = { page: Page; name: string; label: string };

/** The least, the most, the step and the usual value. */
export type Range = [number, number, number, number];

export function valueIn(page: Page, name: string, [min, max, step, usual]: Range): number {
  const value = page.number(name, usual, min, max);
  return step === 1 ? Math.round(value) : value;
}

export function Slider({ page, name, label, range, shown }: Named & { range: Range; shown?: string }): VNode | null {
  const [min, max, step] = range;
  const value = valueIn(page, name, range);
  if (min >= max) return null;
  return (
    <label class="control">
      {label}
      <input
        type="range"
        {...{ min, max, step }}
        value={value}
        aria-label={label}
        onInput={({ currentTarget }) => page.set({ [name]: currentTarget.value })}
      />
      <output aria-hidden="true">{shown ?? value}</output>
    </label>
  );
}

export function Toggle({ page, name, label }: Named): VNode {
  return (
    <label class="control">
      {label}
      <input
        type="checkbox"
        checked={page.text(name) !== ""}
        onChange={({ currentTarget }) => page.set({ [name]: currentTarget.checked ? 1 : "" })}
      />
    </label>
  );
}

/** A button for each choice. `words` are what they are called, where that differs. */
export function buttonsFor(
  choices: readonly string[],
  chosen: unknown,
  pick: (choice: string) => void,
  words = choices,
): VNode[] {
  return choices.map((choice, index) => (
    <button type="button" aria-pressed={choice === chosen} onClick={() => pick(choice)}>
      {words[index]}
    </button>
  ));
}

/** `words` are what the choices are called, where that differs. A new view starts with its whole picture in sight. */
export function Picker({
  page,
  name,
  label,
  choices,
  words,
}: Named & { choices: readonly string[]; words?: readonly string[] }): VNode | null {
  const chosen = page.choice(name, choices);
  if (choices.length < 2) return null;
  const pick = (choice: string): void => page.set({ [name]: choice, ...(name === "view" && WHOLE) });
  return (
    <div class="control" role="group" aria-label={label}>
      {!words && label}
      <span class="segments">{buttonsFor(choices, chosen, pick, words)}</span>
    </div>
  );
}

export function Toolbar({ children }: { children: ComponentChildren }): VNode {
  return <div class="toolbar">{children}</div>;
}
