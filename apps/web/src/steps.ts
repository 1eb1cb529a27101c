// Undo and redo. Each change of an option or a file is an entry in the browser's history, and a change of the view is not.
// An entry also says whether there are steps before and after it, so that a reload forgets neither.

import type { Saved } from "./link.js";

/** Changes of one option that come sooner than this after each other, as in a drag or in typing, are one step. */
const SAME_STEP_MS = 600;
/** Browsers limit how often the address may change, and a drag changes it at every frame. */
const WRITE_EVERY_MS = 150;

let last = { subject: "", at: 0 };
let unwritten: Saved | undefined;
let timer: number | undefined;

export type Direction = "undo" | "redo";

export const canGo = (direction: Direction): boolean => history.state?.[direction] === true;

export function go(direction: Direction): void {
  write();
  if (canGo(direction)) history.go(direction === "undo" ? -1 : 1);
}

/** A change of `subject` is a step. Without one, the present step is only brought up to date. */
export function record(saved: Saved, subject?: string): void {
  const isNew = subject !== undefined && (subject !== last.subject || Date.now() - last.at > SAME_STEP_MS);
  if (subject !== undefined) last = { subject, at: Date.now() };
  if (isNew) {
    write({ redo: true });
    history.pushState({ ...saved, undo: true }, "", `#${saved.link}`);
  } else {
    unwritten = saved;
    timer ??= window.setTimeout(() => write(), WRITE_EVERY_MS);
  }
}

export function write(marks = {}): void {
  history.replaceState({ ...history.state, ...unwritten, ...marks }, "", unwritten && `#${unwritten.link}`);
  clearTimeout(timer);
  timer = unwritten = undefined;
}

// What is unwritten belongs to the entry that has just been left.
addEventListener("popstate", () => {
  clearTimeout(timer);
  timer = unwritten = undefined;
  last.subject = "";
});
